#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static int64_t irx_read(void);

static int32_t sb2;
static int32_t sb3;

static void function_L002(int32_t irx_room) {
    if (irx_too_deep(irx_room -= 256)) return;
    int32_t fp0 = 0;
    fp0 = 0;
    if (sb2 > 1) {
        fp0 = sb2;
        sb2 = sb2 - 1;
        function_L002(irx_room);
        sb3 = (int32_t)((uint32_t)sb3 * (uint32_t)fp0);
    }
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 4;
    sb2 = 0;
    sb3 = 0;
    int64_t sb1 = irx_read();
    if (sb1 < INT32_MIN || sb1 > 2147483647) irx_trap("bad-value");
    sb2 = sb1;
    sb2 = sb2 + 0;
    sb3 = 1;
    function_L002(irx_stack_room());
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
