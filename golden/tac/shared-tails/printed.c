#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_sub32(int32_t a, int32_t b);
static inline int32_t irx_mul32(int32_t a, int32_t b);

static int32_t x;

static void first(void) {
    x = irx_add32(x, 1);
    x = irx_mul32(x, 10);
    x = irx_add32(x, 2);
}

static void second(void) {
    x = irx_mul32(x, 10);
    x = irx_add32(x, 2);
}

static void third(void) {
    x = irx_sub32(x, 3);
    x = irx_add32(x, 2);
}

int main(void) {
    first();
    second();
    third();
    printf("%d\n", x);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add32 ...
// irx_sub32 ...
// irx_mul32 ...
