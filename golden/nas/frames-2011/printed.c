#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static int64_t irx_read(void);

static int64_t function_L010(int32_t irx_room, int64_t fp_5, int64_t fp_4) {
    if (irx_too_deep(irx_room -= 256)) return 0;
    if (fp_4 == 0) {
        return 1;
    }
    int64_t t0 = fp_5;
    int64_t t1 = function_L010(irx_room, fp_5, (int64_t)((uint64_t)fp_4 - UINT64_C(1)));
    return (int64_t)((uint64_t)t0 * (uint64_t)t1);
}

int main(void) {
    int64_t t0 = irx_read();
    int64_t t1 = irx_read();
    t0 = function_L010(irx_stack_room(), t0, t1);
    printf("%lld\n", (long long)t0);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int32_t irx_stack_room(void) { ... }
static inline int irx_too_deep(int32_t room) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
