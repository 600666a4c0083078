#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline uint64_t irx_shl(uint64_t a, uint64_t amount);
static inline int64_t irx_shr(int64_t a, uint64_t amount);
static inline int64_t irx_signed(uint64_t a, int bits);
static int irx_getc(void);
static int64_t irx_read(void);

static int32_t memory[72];
static int32_t sb72;
static int32_t sb73;
static int32_t sb74;

static int64_t function_L002(int32_t fp0, int32_t fp1);
static int32_t function_L009(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3);
static void function_L036(int32_t fp0, int32_t fp1, int64_t fp2);
static int32_t function_L029(void);
static int32_t function_L034(void);
static int32_t function_L032(int32_t fp0);

static int64_t function_L002(int32_t fp0, int32_t fp1) {
    int32_t fp7 = 0;
    int32_t fp12 = 0;
    int32_t fp13 = 0;
    int32_t fp5 = 0;
    (void)fp5;
    int64_t fp2 = (int64_t)fp0 * 16;
    int32_t fp6 = fp1;
    if (fp6 < 0) {
        fp7 = 255;
    } else {
        fp7 = 0;
    }
    int32_t fp8 = irx_signed((uint64_t)fp6 + (uint64_t)fp7, 13);
    int32_t fp14 = fp8 >> 8;
    int32_t fp9 = fp14;
    int32_t fp3 = fp9;
    fp6 = fp1;
    fp14 = fp6 >> 7;
    int32_t fp10 = (int32_t)((uint32_t)fp14 & 1u);
    fp7 = fp10;
    fp8 = fp7 + 63;
    fp9 = irx_signed((uint64_t)fp6 + (uint64_t)fp8, 13);
    fp14 = fp9 >> 7;
    int32_t fp11 = fp14;
    if (fp11 > -4) {
        fp12 = fp11;
    } else {
        fp12 = -4;
    }
    if (fp12 < 3) {
        fp13 = fp12;
    } else {
        fp13 = 3;
    }
    int32_t fp4 = fp13;
    fp5 = 26;
    sb72 = fp3;
    sb73 = fp4;
    sb74 = 26;
    return fp2;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 75;
    int64_t sb7 = irx_read();
    if (sb7 < -128 || sb7 > 127) irx_trap("bad-value");
    int32_t sb1 = sb7;
    sb7 = function_L009(1, 8, -2048, 2047);
    int32_t sb2 = irx_signed((uint64_t)sb7, 12);
    int64_t sb3 = function_L002(sb1, sb2);
    int32_t sb4 = sb72;
    int32_t sb5 = sb73;
    int32_t sb6 = sb74;
    sb7 = sb3;
    function_L036(1, 4, sb7);
    printf("%c", (unsigned char)10);
    printf("%lld\n", (long long)sb4);
    sb7 = sb5;
    function_L036(1, 1, sb7);
    printf("%c", (unsigned char)10);
    sb7 = sb6;
    function_L036(1, 8, sb7);
    printf("%c", (unsigned char)10);
    return irx_finish();
}

/* ---- support ---- */
static int32_t function_L009(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3) { ... }
static void function_L036(int32_t fp0, int32_t fp1, int64_t fp2) { ... }
static int32_t function_L029(void) { ... }
static int32_t function_L034(void) { ... }
static int32_t function_L032(int32_t fp0) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) { ... }
static inline int64_t irx_shr(int64_t a, uint64_t amount) { ... }
static inline int64_t irx_signed(uint64_t a, int bits) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
