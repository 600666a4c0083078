#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory[18];

int main(void) {
    int32_t sb0 = 0;
    int32_t sb7 = 0;
    int32_t sb8 = 0;
    int32_t sb6 = 0;
    (void)sb0;
    (void)sb7;
    (void)sb8;
    (void)sb6;
    sb0 = 18;
    memory[16] = 4;
    memory[17] = 5;
    memory[14] = 1;
    sb7 = 33554436;
    int32_t sb2 = memory[14];
    int32_t sb3 = (int32_t)((uint32_t)sb2 + 4u);
    int32_t sb4 = 33554436 % 33554432;
    if (sb4 >= 5) irx_trap("out-of-bounds");
    memory[sb4 + 10] = sb3;
    sb8 = 0;
    sb4 = 0;
    memory[10] = 10;
    sb4 = 0;
    int32_t sb5 = 0;
    sb5 = 3;
    sb2 = memory[15];
    if (3 < sb2) irx_trap("out-of-bounds");
    sb4 = 1;
    sb3 = memory[16];
    if (3 >= sb3) irx_trap("out-of-bounds");
    sb4 = 2;
    sb6 = 3;
    sb8 = 3;
    sb4 = 33554436 % 33554432;
    if (sb4 >= 5) irx_trap("out-of-bounds");
    sb2 = memory[sb4 + 10];
    sb3 = (int32_t)((uint32_t)sb2 * 2u);
    sb5 = 3 % 33554432;
    memory[sb5 + 10] = sb3;
    sb4 = 0;
    sb5 = 3 % 33554432;
    sb5 = sb5 - 1;
    sb2 = memory[15];
    if (sb5 < sb2) irx_trap("out-of-bounds");
    sb4 = 1;
    sb3 = memory[16];
    if (sb5 >= sb3) irx_trap("out-of-bounds");
    sb4 = 2;
    sb6 = 2;
    sb8 = 2;
    sb4 = 2 % 33554432;
    memory[sb4 + 10] = 7;
    sb2 = memory[13];
    sb3 = memory[12];
    int32_t sb9 = (int32_t)((uint32_t)sb2 + (uint32_t)sb3);
    sb2 = memory[14];
    int32_t sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    printf("%lld\n", (long long)sb9);
    sb2 = memory[10];
    sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    sb4 = 0;
    sb5 = 2 % 33554432;
    sb5 = sb5 + 2;
    sb2 = memory[15];
    if (sb5 < sb2) irx_trap("out-of-bounds");
    sb4 = 1;
    sb3 = memory[16];
    if (sb5 >= sb3) irx_trap("out-of-bounds");
    sb4 = 2;
    sb6 = 4;
    sb8 = 4;
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
