#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_mul32(int32_t a, int32_t b);
static inline int32_t irx_div32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t lcm(int32_t arg1, int32_t arg2) {
    int32_t a = arg2;
    int32_t b = arg1;
    int32_t m = a;
    for (;;) {
        int32_t q = irx_div32(m, b);
        q = irx_mul32(q, b);
        if (q == m) break;
        m = irx_add32(m, a);
    }
    return m;
}

int main(void) {
    int32_t x = read_s32();
    int32_t y = read_s32();
    int32_t r = lcm(y, x);
    fputs("lcm is ", stdout);
    printf("%d\n", r);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add32 ...
// irx_mul32 ...
// irx_neg32 ...
// irx_div32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
