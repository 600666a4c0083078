#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);

static int32_t function_L000(int32_t irx_room, int32_t fp0) {
    int32_t fp1 = 0;
    if (irx_too_deep(irx_room -= 256)) return 0;
    int32_t fp2 = fp0;
    if (fp2 > 1) {
        int32_t fp3 = fp2 - 1;
        int32_t fp4 = function_L000(irx_room, fp3);
        fp2 = fp0;
        fp4 = (int32_t)((uint32_t)fp4 * (uint32_t)fp2);
        fp1 = fp4;
    } else {
        fp1 = 1;
    }
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 2;
    int32_t sb1 = function_L000(irx_stack_room(), 5);
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int32_t irx_stack_room(void) { ... }
static inline int irx_too_deep(int32_t room) { ... }
