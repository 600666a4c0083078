#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory[1048598];

static int32_t function_L029(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3, int32_t fp4,
    int32_t fp5, int32_t fp6, int32_t fp7) {
    (void)fp2;
    (void)fp3;
    (void)fp4;
    (void)fp5;
    if (fp7 == 6) irx_trap("out-of-bounds");
    int32_t fp9 = fp6;
    if (fp1 == 6) irx_trap("out-of-bounds");
    int32_t fp10 = fp0;
    int32_t fp11 = fp9 - fp10;
    int32_t fp8 = fp11;
    return fp8;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb21 = 0;
    int32_t sb1 = 0;
    int32_t sb3 = 0;
    int32_t sb5 = 0;
    int32_t sb7 = 0;
    int32_t sb9 = 0;
    int32_t sb11 = 0;
    int32_t sb13 = 0;
    int32_t sb15 = 0;
    int32_t sb17 = 0;
    (void)sb0;
    (void)sb1;
    (void)sb17;
    sb0 = 1048598;
    int32_t sb18 = 0;
    while (1) {
        sb18 = sb18 + 1;
        int32_t sb19 = sb18 * sb18;
        if (sb21 >= 1048576) irx_trap("limit");
        if (sb21 < 0) irx_trap("out-of-bounds");
        memory[sb21 + 22] = sb19;
        sb21 = sb21 + 1;
        sb1 = sb19;
        if (sb18 >= 4) break;
    }
    int32_t sb2 = sb21 - 4;
    if (sb2 > 0) {
        sb3 = sb2;
    } else {
        sb3 = 0;
    }
    int32_t sb4 = memory[sb3 + 22];
    if (sb2 < 0) {
        sb5 = 6;
    } else {
        sb5 = 0;
    }
    int32_t sb6 = sb21 - 3;
    if (sb6 > 0) {
        sb7 = sb6;
    } else {
        sb7 = 0;
    }
    int32_t sb8 = memory[sb7 + 22];
    if (sb6 < 0) {
        sb9 = 6;
    } else {
        sb9 = 0;
    }
    int32_t sb10 = sb21 - 2;
    if (sb10 > 0) {
        sb11 = sb10;
    } else {
        sb11 = 0;
    }
    int32_t sb12 = memory[sb11 + 22];
    if (sb10 < 0) {
        sb13 = 6;
    } else {
        sb13 = 0;
    }
    int32_t sb14 = sb21 - 1;
    if (sb14 > 0) {
        sb15 = sb14;
    } else {
        sb15 = 0;
    }
    int32_t sb16 = memory[sb15 + 22];
    sb17 = 0;
    int32_t sb20 = function_L029(sb4, sb5, sb8, sb9, sb12, sb13, sb16, 0);
    if (sb21 < 4) irx_trap("out-of-bounds");
    sb21 = sb21 - 4;
    printf("%lld\n", (long long)sb20);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
