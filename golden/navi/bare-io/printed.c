#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[9];

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    (void)sb2;
    (void)sb3;
    sb0 = 2006;
    sb2 = 0;
    sb3 = 0;
    int64_t sb5 = irx_read();
    if (sb5 < INT32_MIN || sb5 > 2147483647) irx_trap("bad-value");
    int32_t sb4 = sb5;
    int32_t sb1 = sb4 + 0;
    memory[6] = sb1;
    sb2 = 1;
    sb5 = irx_read();
    if (sb5 < INT32_MIN || sb5 > 2147483647) irx_trap("bad-value");
    sb4 = sb5;
    sb1 = sb4 + 0;
    memory[7] = sb1;
    sb2 = 2;
    sb5 = irx_read();
    if (sb5 < INT32_MIN || sb5 > 2147483647) irx_trap("bad-value");
    sb4 = sb5;
    sb1 = sb4 + 0;
    memory[8] = sb1;
    sb2 = 3;
    sb2 = 2;
    sb1 = memory[8];
    sb4 = sb1;
    printf("%lld\n", (long long)sb4);
    sb2 = 1;
    sb1 = memory[7];
    sb4 = sb1;
    printf("%lld\n", (long long)sb4);
    sb2 = 0;
    sb1 = memory[6];
    sb4 = sb1;
    printf("%lld\n", (long long)sb4);
    sb2 = 0;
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
