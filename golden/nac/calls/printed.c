#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div32(int32_t a, int32_t b);
static inline int32_t irx_rem32(int32_t a, int32_t b);
static int64_t irx_read(void);

static int32_t sb7;
static int32_t sb8;
static int32_t sb6;

static int32_t function_L004(int32_t fp0);
static int32_t function_L002(int32_t fp0, int32_t fp1);
static void function_L003(void);

static int32_t function_L004(int32_t fp0) {
    int32_t fp1 = function_L002(fp0, 5);
    int32_t fp2 = sb7;
    fp1 = function_L002(fp1, fp2);
    fp2 = sb7;
    function_L003();
    int32_t fp3 = sb6;
    sb7 = fp2;
    sb8 = fp3;
    return fp1;
}

static int32_t function_L002(int32_t fp0, int32_t fp1) {
    int32_t fp4 = irx_rem32(fp0, fp1);
    int32_t fp2 = (int32_t)(uint32_t)irx_div32(fp0, fp1);
    int32_t fp3 = fp4;
    function_L003();
    sb7 = fp3;
    return fp2;
}

static void function_L003(void) {
    sb6 = (int32_t)((uint32_t)sb6 + 1u);
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 9;
    int64_t sb5 = irx_read();
    if (sb5 < INT32_MIN || sb5 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb5;
    int32_t sb2 = function_L004(sb1);
    int32_t sb3 = sb7;
    int32_t sb4 = sb8;
    printf("%lld\n", (long long)sb2);
    printf("%lld\n", (long long)sb3);
    printf("%lld\n", (long long)sb4);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div32(int32_t a, int32_t b) { ... }
static inline int32_t irx_rem32(int32_t a, int32_t b) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
