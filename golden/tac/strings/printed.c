#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int irx_getc(void);

static int32_t memory[4981597];
static int32_t sb12;
static int32_t sb13;
static int32_t sb4981597;
static int32_t sb4981598;
static int32_t sb4981599;
static int32_t sb10;
static int32_t sb11;
static int32_t sb14;
static int32_t sb15;
static int32_t sb16;
static int64_t sb17;
static int32_t sb18;
static int64_t sb19;
static int64_t sb20;

static int32_t function_L002(void);
static int32_t function_L059(int32_t fp0, int32_t fp1);
static int32_t function_L118(int32_t fp0, int32_t fp1);
static void function_L139(int32_t fp0);
static int32_t function_L008(int32_t fp0);
static void function_L073(void);
static int32_t function_L074(void);
static void function_L079(int32_t fp0);
static void function_L098(int32_t fp0, int32_t fp1);
static int32_t function_L077(int32_t fp0);
static int32_t function_L107(void);
static int32_t function_L110(void);
static void function_L123(int32_t fp0, int32_t fp1);
static int32_t function_L134(int32_t fp0, int32_t fp1);
static void function_L017(int32_t fp0, int32_t fp1);
static void function_L052(int32_t fp0, int32_t fp1, int32_t fp2);
static void function_L029(void);
static void function_L041(int32_t fp0, int32_t fp1);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb4 = 0;
    (void)sb0;
    (void)sb4;
    sb0 = 4981600;
    sb12 = 4;
    sb13 = 27;
    memory[262170] = 6;
    memory[262171] = 3;
    memory[262172] = 10;
    memory[524317] = 2;
    memory[524318] = 4;
    memory[524319] = 12;
    memory[524320] = 17;
    memory[786467] = 1;
    memory[786468] = 6;
    memory[786469] = 72;
    memory[786470] = 101;
    memory[786471] = 108;
    memory[786472] = 108;
    memory[786473] = 111;
    memory[786474] = 32;
    memory[786475] = 2;
    memory[786476] = 3;
    memory[786477] = 32;
    memory[786478] = 104;
    memory[786479] = 97;
    memory[786480] = 3;
    memory[786481] = 10;
    memory[786482] = 105;
    memory[786483] = 116;
    memory[786484] = 39;
    memory[786485] = 115;
    memory[786486] = 32;
    memory[786487] = 97;
    memory[786488] = 92;
    memory[786489] = 110;
    memory[786490] = 98;
    memory[786491] = 33;
    int32_t sb2 = function_L002();
    int32_t sb3 = sb4981597;
    sb4 = sb4981598;
    int32_t sb5 = sb4981599;
    if (sb2 != 3) irx_trap("bad-value");
    int32_t sb6 = function_L059(0, sb5);
    int32_t sb7 = sb6;
    sb3 = function_L059(0, 1);
    int32_t sb8 = sb3;
    sb3 = function_L118(sb8, sb7);
    sb5 = function_L059(sb8, sb3);
    sb8 = sb5;
    int32_t sb9 = 0;
    while (1) {
        sb3 = function_L118(sb8, 2);
        sb5 = function_L059(sb8, sb3);
        sb8 = sb5;
        sb9 = sb9 + 1;
        if (sb9 >= 3) break;
    }
    sb3 = function_L059(0, sb8);
    int32_t sb1 = sb3;
    function_L139(sb1);
    printf("%c", (unsigned char)10);
    sb3 = function_L059(sb1, 0);
    sb1 = sb3;
    printf("%s", "it's a");
    printf("%c", (unsigned char)92);
    printf("%s\n", "nb!");
    return irx_finish();
}

/* ---- support ---- */
static int32_t function_L002(void) { ... }
static int32_t function_L059(int32_t fp0, int32_t fp1) { ... }
static int32_t function_L118(int32_t fp0, int32_t fp1) { ... }
static void function_L139(int32_t fp0) { ... }
static int32_t function_L008(int32_t fp0) { ... }
static void function_L073(void) { ... }
static int32_t function_L074(void) { ... }
static void function_L079(int32_t fp0) { ... }
static void function_L098(int32_t fp0, int32_t fp1) { ... }
static int32_t function_L077(int32_t fp0) { ... }
static int32_t function_L107(void) { ... }
static int32_t function_L110(void) { ... }
static void function_L123(int32_t fp0, int32_t fp1) { ... }
static int32_t function_L134(int32_t fp0, int32_t fp1) { ... }
static void function_L017(int32_t fp0, int32_t fp1) { ... }
static void function_L052(int32_t fp0, int32_t fp1, int32_t fp2) { ... }
static void function_L029(void) { ... }
static void function_L041(int32_t fp0, int32_t fp1) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
