#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int64_t irx_sub(int64_t a, int64_t b);
static inline int64_t irx_mul(int64_t a, int64_t b);
static int64_t irx_read(void);

static int64_t function_L010(int32_t irx_room, int64_t fp_5, int64_t fp_4) {
    if (irx_too_deep(irx_room -= 256)) return 0;
    if (fp_4 == 0) {
        return 1;
    }
    int64_t t0 = fp_5;
    int64_t t1 = function_L010(irx_room, fp_5, irx_sub(fp_4, 1));
    return irx_mul(t0, t1);
}

int main(void) {
    int64_t t0 = irx_read();
    int64_t t1 = irx_read();
    t0 = function_L010(irx_stack_room(), t0, t1);
    printf("%lld\n", (long long)t0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_sub ...
// irx_mul ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
