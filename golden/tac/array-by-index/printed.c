#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

static int32_t memory[43];

int main(void) {
    int32_t sb0 = 0;
    int32_t sb4 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    sb0 = 46;
    int32_t sb3 = 0;
    while (1) {
        sb4 = sb3 * 4;
        sb1 = sb3 * sb3;
        memory[sb4 + 6] = sb1;
        sb3 = sb3 + 1;
        if (sb3 >= 10) break;
    }
    sb1 = memory[42];
    int32_t sb2 = memory[14];
    int32_t sb5 = (int32_t)((uint32_t)sb1 + (uint32_t)sb2);
    printf("%lld\n", (long long)sb5);
    sb4 = 40;
    irx_trap("out-of-bounds");
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
