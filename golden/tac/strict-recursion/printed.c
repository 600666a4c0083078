#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static int64_t irx_read(void);

static int32_t sb4;
static int32_t sb3;

static void function_L003(int32_t irx_room, int32_t fp0) {
    if (irx_too_deep(irx_room -= 256)) return;
    int32_t fp1 = fp0;
    if (fp1 != 0) {
        sb3 = fp1;
        sb4 = 0;
        fp1 = (int32_t)((uint32_t)fp1 - 1u);
        function_L003(irx_room, fp1);
    }
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 5;
    sb4 = 5;
    int64_t sb2 = irx_read();
    if (sb2 < INT32_MIN || sb2 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb2;
    function_L003(irx_stack_room(), sb1);
    if (sb4 == 5) irx_trap("bad-value");
    printf("%lld\n", (long long)sb3);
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
