#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);

static int32_t sb1;
static int32_t sb2;

static void function_L001(int32_t irx_room, int32_t fp0);
static void function_L000(void);

static void function_L001(int32_t irx_room, int32_t fp0) {
    if (irx_too_deep(irx_room -= 256)) return;
    sb2 = 0;
    sb2 = sb1;
    sb1 = (int32_t)((uint32_t)sb1 - 1u);
    function_L000();
    if (sb1 > 0) {
        function_L001(irx_room, sb2);
    }
    function_L000();
    sb2 = fp0;
}

static void function_L000(void) {
    sb2 = (int32_t)((uint32_t)sb2 + 100u);
    printf("%lld\n", (long long)sb2);
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 3;
    sb1 = 0;
    sb2 = 0;
    sb1 = 3;
    function_L001(irx_stack_room(), 0);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int32_t irx_stack_room(void) { ... }
static inline int irx_too_deep(int32_t room) { ... }
