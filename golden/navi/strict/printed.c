#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_mul32(int32_t a, int32_t b);
static inline int32_t irx_div32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t n;
static int32_t divisor;

static void strip(void) {
    while (irx_mul32(irx_div32(n, divisor), divisor) == n) {
        printf("%d\n", divisor);
        n = irx_div32(n, divisor);
    }
}

int main(void) {
    n = read_s32();
    divisor = 2;
    while (divisor <= irx_div32(n, divisor)) {
        irx_may_hang();
        strip();
        divisor = irx_add32(divisor, 1);
    }
    if (n > 1) {
        printf("%d\n", n);
    }
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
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
