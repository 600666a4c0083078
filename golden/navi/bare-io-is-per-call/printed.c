#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[2006];
static int32_t sb5;

static void function_L010(void) {
    int32_t fp1 = sb5;
    int64_t fp3 = irx_read();
    if (fp3 < INT32_MIN || fp3 > 2147483647) irx_trap("bad-value");
    int32_t fp2 = fp3;
    int32_t fp0 = fp2 + 0;
    if (sb5 < 0 || sb5 >= 2000) irx_trap("out-of-bounds");
    memory[sb5 + 6] = fp0;
    sb5 = sb5 + 1;
    fp3 = irx_read();
    if (fp3 < INT32_MIN || fp3 > 2147483647) irx_trap("bad-value");
    fp2 = fp3;
    fp0 = fp2 + 0;
    if (sb5 >= 2000) irx_trap("out-of-bounds");
    memory[sb5 + 6] = fp0;
    sb5 = sb5 + 1;
    if (sb5 <= fp1) sb5 = 0;
    sb5 = sb5 - 1;
    if (sb5 < 0) irx_trap("out-of-bounds");
    fp0 = memory[sb5 + 6];
    fp2 = fp0;
    printf("%lld\n", (long long)fp2);
    sb5 = fp1;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    (void)sb2;
    sb0 = 2006;
    sb5 = 0;
    sb2 = 0;
    int64_t sb4 = irx_read();
    if (sb4 < INT32_MIN || sb4 > 2147483647) irx_trap("bad-value");
    int32_t sb3 = sb4;
    int32_t sb1 = sb3 + 0;
    memory[6] = sb1;
    sb5 = 1;
    function_L010();
    if (sb5 <= 0) sb5 = 0;
    sb5 = sb5 - 1;
    if (sb5 < 0 || sb5 >= 2000) irx_trap("out-of-bounds");
    sb1 = memory[sb5 + 6];
    sb3 = sb1;
    printf("%lld\n", (long long)sb3);
    if (sb5 <= 0) sb5 = 0;
    sb5 = sb5 - 1;
    if (sb5 < 0) irx_trap("out-of-bounds");
    sb1 = memory[sb5 + 6];
    sb3 = sb1;
    printf("%lld\n", (long long)sb3);
    sb5 = 0;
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
