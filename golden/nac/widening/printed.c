#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static uint32_t sb5;

static int32_t function_L002(uint32_t fp0) {
    int32_t fp6 = 0;
    (void)fp6;
    uint32_t fp3 = 3435973837;
    int64_t fp4 = (int64_t)((uint64_t)fp3 * (uint64_t)fp0);
    int64_t fp5 = fp4;
    fp6 = 35;
    int32_t fp8 = fp5 >> 35;
    int32_t fp7 = (int32_t)((uint32_t)fp8 & 536870911u);
    fp4 = fp7;
    uint32_t fp1 = fp4;
    uint32_t fp2 = fp3 * fp0;
    sb5 = fp2;
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 6;
    int64_t sb4 = irx_read();
    if (sb4 < 0 || sb4 > 4294967295) irx_trap("bad-value");
    uint32_t sb1 = sb4;
    int32_t sb2 = function_L002(sb1);
    uint32_t sb3 = sb5;
    printf("%lld\n", (long long)sb2);
    printf("%lld\n", (long long)sb3);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
