#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static int32_t read_u31(void);

static int32_t steps(int32_t n) {
    int32_t count = 0;
    int32_t x = n;
    while (x > 1) {
        irx_may_hang();
        count = (uint8_t)(count + 1u);
        int32_t low = x & 1;
        if (low != 0) {
            x = (x * 3u) & 2147483647;
            x = (x + 1u) & 2147483647;
        } else {
            x /= 2;
        }
    }
    return count;
}

int main(void) {
    int32_t n = read_u31();
    int32_t count = steps(n);
    printf("%d\n", count);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_u31 ...
