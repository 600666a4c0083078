#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div32(int32_t a, int32_t b);
static int64_t irx_read(void);

static int32_t function_L004(int32_t fp0, int32_t fp1) {
    int32_t fp3 = fp1;
    int32_t fp4 = fp0;
    int32_t fp5 = fp3;
    while (1) {
        int32_t fp6 = (int32_t)(uint32_t)irx_div32(fp5, fp4);
        fp6 = (int32_t)((uint32_t)fp6 * (uint32_t)fp4);
        if (fp6 == fp5) break;
        fp5 = (int32_t)((uint32_t)fp5 + (uint32_t)fp3);
    }
    int32_t fp2 = fp5;
    return fp2;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 5;
    int64_t sb4 = irx_read();
    if (sb4 < INT32_MIN || sb4 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb4;
    sb4 = irx_read();
    if (sb4 < INT32_MIN || sb4 > 2147483647) irx_trap("bad-value");
    int32_t sb2 = sb4;
    int32_t sb3 = function_L004(sb2, sb1);
    printf("%s", "lcm is ");
    printf("%lld\n", (long long)sb3);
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
