#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div32(int32_t a, int32_t b);
static int64_t irx_read(void);

static int32_t sb3;
static int32_t sb4;

static void function_L005(void) {
    while (1) {
        int32_t fp0 = (int32_t)(uint32_t)irx_div32(sb3, sb4);
        fp0 = (int32_t)((uint32_t)fp0 * (uint32_t)sb4);
        if (fp0 != sb3) break;
        printf("%lld\n", (long long)sb4);
        sb3 = (int32_t)(uint32_t)irx_div32(sb3, sb4);
    }
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 5;
    sb3 = 0;
    sb4 = 0;
    int64_t sb2 = irx_read();
    if (sb2 < INT32_MIN || sb2 > 2147483647) irx_trap("bad-value");
    sb3 = sb2;
    sb3 = sb3 + 0;
    sb4 = 2;
    while (1) {
        int32_t sb1 = (int32_t)(uint32_t)irx_div32(sb3, sb4);
        if (sb4 > sb1) break;
        function_L005();
        sb4 = (int32_t)((uint32_t)sb4 + 1u);
    }
    if (sb3 > 1) {
        printf("%lld\n", (long long)sb3);
    }
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div32(int32_t a, int32_t b) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
