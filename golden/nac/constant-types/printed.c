#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[308];
static int32_t sb308;
static int32_t sb309;
static int32_t sb310;
static int32_t sb311;

static uint32_t function_L002(int32_t fp0) {
    int32_t fp6 = 0;
    int32_t fp8 = 0;
    int32_t fp4 = 0;
    int32_t fp5 = 0;
    (void)fp6;
    (void)fp8;
    (void)fp4;
    (void)fp5;
    uint32_t fp1 = (int64_t)fp0 + 255;
    int32_t fp2 = fp0 < 255;
    memory[307] = 15;
    int32_t fp7 = memory[307];
    int32_t fp3 = fp7;
    fp6 = 3;
    fp8 = 256;
    fp4 = 768;
    fp5 = -5;
    sb308 = fp2;
    sb309 = fp3;
    sb310 = 768;
    sb311 = -5;
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 312;
    int64_t sb7 = irx_read();
    if (sb7 < 0 || sb7 > 255) irx_trap("bad-value");
    int32_t sb1 = sb7;
    uint32_t sb2 = function_L002(sb1);
    int32_t sb3 = sb308;
    int32_t sb4 = sb309;
    int32_t sb5 = sb310;
    int32_t sb6 = sb311;
    printf("%lld\n", (long long)sb2);
    printf("%lld\n", (long long)sb3);
    printf("%lld\n", (long long)sb4);
    printf("%lld\n", (long long)sb5);
    printf("%lld\n", (long long)sb6);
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
