#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static int64_t irx_read(void);

static uint32_t function_L002(int32_t irx_room, int32_t fp0) {
    if (irx_too_deep(irx_room -= 256)) return 0;
    uint32_t fp1 = fp0;
    if (fp0 >= 2) {
        int32_t fp2 = (uint8_t)((uint32_t)fp0 - 1u);
        uint32_t fp3 = function_L002(irx_room, fp2);
        fp2 = (uint8_t)((uint32_t)fp0 - 2u);
        uint32_t fp4 = function_L002(irx_room, fp2);
        fp1 = fp3 + fp4;
    }
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 4;
    int64_t sb3 = irx_read();
    if (sb3 < 0 || sb3 > 255) irx_trap("bad-value");
    int32_t sb1 = sb3;
    uint32_t sb2 = function_L002(irx_stack_room(), sb1);
    printf("%lld\n", (long long)sb2);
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
