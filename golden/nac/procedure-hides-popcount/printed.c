#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_u8(void);

static int32_t popcount(int32_t x) {
    int32_t y = (uint8_t)(x + 100u);
    return y;
}

static int32_t main_2(int32_t a) {
    int32_t r = popcount(a);
    return r;
}

int main(void) {
    int32_t a = read_u8();
    int32_t r = main_2(a);
    printf("%d\n", r);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_u8 ...
