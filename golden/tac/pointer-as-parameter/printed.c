#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory[7];

static void function_L000(int32_t fp0, int32_t fp1) {
    int32_t fp5 = fp1;
    int32_t fp6 = fp0;
    int32_t fp2 = fp5 % 33554432;
    if (fp2 >= 2) irx_trap("out-of-bounds");
    int32_t fp3 = memory[fp2 + 5];
    int32_t fp7 = fp3;
    fp2 = fp6 % 33554432;
    if (fp2 >= 2) irx_trap("out-of-bounds");
    fp3 = memory[fp2 + 5];
    int32_t fp4 = fp5 % 33554432;
    if (fp4 >= 2) irx_trap("out-of-bounds");
    memory[fp4 + 5] = fp3;
    fp2 = fp6 % 33554432;
    if (fp2 >= 2) irx_trap("out-of-bounds");
    memory[fp2 + 5] = fp7;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb3 = 0;
    int32_t sb4 = 0;
    (void)sb0;
    (void)sb3;
    (void)sb4;
    sb0 = 7;
    memory[5] = 1;
    memory[6] = 2;
    sb3 = 0;
    sb4 = 33554433;
    function_L000(33554433, 0);
    int32_t sb2 = memory[5];
    int32_t sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    sb2 = memory[6];
    sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
