#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[4980765];
static int32_t sb15;
static int32_t sb16;
static int32_t sb14;

static int32_t function_L008(int32_t fp0, int32_t fp1);
static void function_L089(int32_t fp0);
static int32_t function_L022(int32_t fp0, int32_t fp1);
static int32_t function_L027(int32_t fp0);
static void function_L078(int32_t fp0, int32_t fp1);
static void function_L036(int32_t fp0, int32_t fp1);
static void function_L071(int32_t fp0, int32_t fp1, int32_t fp2);
static void function_L048(void);
static void function_L060(int32_t fp0, int32_t fp1);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb7 = 0;
    int32_t sb8 = 0;
    int32_t sb4 = 0;
    int32_t sb10 = 0;
    int32_t sb11 = 0;
    (void)sb0;
    (void)sb7;
    sb0 = 4980765;
    int32_t sb9 = 5;
    int32_t sb12 = 5;
    sb15 = 2;
    sb16 = 6;
    memory[262163] = 2;
    memory[262164] = 4;
    memory[524310] = 2;
    memory[786457] = 1;
    memory[786458] = 2;
    memory[786459] = 97;
    memory[786460] = 98;
    int64_t sb13 = irx_read();
    if (sb13 < INT32_MIN || sb13 > 2147483647) irx_trap("bad-value");
    int32_t sb6 = sb13;
    sb7 = 21;
    sb9 = 0;
    if (sb6 != 0) {
        sb4 = function_L008(0, 1);
        sb8 = sb4;
        sb9 = 3;
    }
    if (sb9 == 0) {
        sb10 = 42;
        sb12 = 0;
    } else if (sb9 == 3) {
        sb4 = function_L022(sb8, sb8);
        int32_t sb5 = function_L008(0, sb4);
        sb11 = sb5;
        sb12 = 3;
    } else {
        irx_trap("bad-value");
    }
    int32_t sb1 = sb10;
    sb4 = function_L008(0, sb11);
    int32_t sb2 = sb4;
    int32_t sb3 = sb12;
    if (sb3 == 0) {
        printf("%lld\n", (long long)sb1);
    } else {
        function_L089(sb2);
        printf("%c", (unsigned char)10);
    }
    sb4 = function_L008(sb2, 0);
    sb2 = sb4;
    sb3 = 3;
    return irx_finish();
}

/* ---- support ---- */
static int32_t function_L008(int32_t fp0, int32_t fp1) { ... }
static void function_L089(int32_t fp0) { ... }
static int32_t function_L022(int32_t fp0, int32_t fp1) { ... }
static int32_t function_L027(int32_t fp0) { ... }
static void function_L078(int32_t fp0, int32_t fp1) { ... }
static void function_L036(int32_t fp0, int32_t fp1) { ... }
static void function_L071(int32_t fp0, int32_t fp1, int32_t fp2) { ... }
static void function_L048(void) { ... }
static void function_L060(int32_t fp0, int32_t fp1) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
