#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_mul32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t n;
static int32_t product;

static void factorial(int32_t irx_room) {
    if (irx_too_deep(irx_room -= 256)) return;
    if (n > 1) {
        int32_t k = n;
        n -= 1;
        factorial(irx_room);
        product = irx_mul32(product, k);
    }
}

int main(void) {
    n = read_s32();
    product = 1;
    factorial(irx_stack_room());
    printf("%d\n", product);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_mul32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
