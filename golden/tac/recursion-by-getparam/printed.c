#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_mul32(int32_t a, int32_t b);

static int32_t fact(int32_t irx_room, int32_t arg1) {
    int32_t result;
    if (irx_too_deep(irx_room -= 256)) return 0;
    int32_t n = arg1;
    if (n > 1) {
        int32_t t = n - 1;
        int32_t r = fact(irx_room, t);
        n = arg1;
        r = irx_mul32(r, n);
        result = r;
    } else {
        result = 1;
    }
    return result;
}

int main(void) {
    int32_t x = fact(irx_stack_room(), 5);
    printf("%d\n", x);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_mul32 ...
