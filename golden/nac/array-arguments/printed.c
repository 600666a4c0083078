#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[21];

static void function_L027(int32_t fp0, int32_t fp1, int32_t fp2);
static void function_L017(int32_t fp0, int32_t fp1);

static void function_L027(int32_t fp0, int32_t fp1, int32_t fp2) {
    function_L017(fp0, fp1);
    function_L017(0, fp2);
}

static void function_L017(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp4 = 3;
    while (1) {
        uint32_t fp5 = (int64_t)fp3 + fp0;
        if (fp5 >= 16u) irx_trap("out-of-bounds");
        int32_t fp2 = memory[(int32_t)fp5 + 5];
        if (fp4 < 0) irx_trap("out-of-bounds");
        fp5 = (int64_t)fp4 + fp1;
        if (fp5 >= 16u) irx_trap("out-of-bounds");
        memory[(int32_t)fp5 + 5] = fp2;
        fp3 = fp3 + 1;
        fp4 = fp4 - 1;
        if (fp3 >= 4) break;
    }
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb4 = 0;
    (void)sb0;
    sb0 = 21;
    memory[5] = -1;
    memory[6] = -2;
    memory[7] = -3;
    memory[8] = -4;
    int32_t sb1 = 0;
    do {
        int64_t sb3 = irx_read();
        if (sb3 < -32768 || sb3 > 32767) irx_trap("bad-value");
        sb2 = sb3;
        sb4 = sb1 + 4;
        memory[sb4 + 5] = sb2;
        sb1 = sb1 + 1;
    } while (sb1 < 4);
    function_L027(4, 8, 12);
    sb1 = 0;
    do {
        sb4 = sb1 + 8;
        sb2 = memory[sb4 + 5];
        printf("%lld\n", (long long)sb2);
        sb1 = sb1 + 1;
    } while (sb1 < 4);
    sb1 = 0;
    do {
        sb4 = sb1 + 12;
        sb2 = memory[sb4 + 5];
        printf("%lld\n", (long long)sb2);
        sb1 = sb1 + 1;
    } while (sb1 < 4);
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
