#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static int32_t read_u8(void);

static uint32_t fib(int32_t irx_room, int32_t n) {
    if (irx_too_deep(irx_room -= 256)) return 0;
    uint32_t f = n;
    if (n >= 2) {
        int32_t m = (uint8_t)(n - 1);
        uint32_t a = fib(irx_room, m);
        m = (uint8_t)(n - 2);
        uint32_t b = fib(irx_room, m);
        f = a + b;
    }
    return f;
}

int main(void) {
    int32_t n = read_u8();
    uint32_t f = fib(irx_stack_room(), n);
    printf("%u\n", f);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_u8 ...
