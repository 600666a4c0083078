#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    (void)sb2;
    (void)sb3;
    sb0 = 4;
    int64_t sb1 = 0;
    sb2 = 3;
    sb1 = -3;
    printf("%lld\n", (long long)-3);
    sb2 = -2;
    sb1 = -3;
    printf("%lld\n", (long long)-3);
    sb2 = -2;
    sb3 = 15;
    sb2 = 13;
    sb2 = 9;
    sb1 = 8;
    printf("%lld\n", (long long)8);
    sb2 = 20;
    sb1 = 10;
    printf("%lld\n", (long long)10);
    sb1 = 2147483648;
    sb1 = (int32_t)(uint32_t)sb1;
    printf("%lld\n", (long long)sb1);
    sb1 = (int32_t)((uint32_t)sb1 - 1u);
    printf("%lld\n", (long long)sb1);
    sb2 = -3;
    sb3 = -1;
    sb3 = -2;
    printf("%lld\n", (long long)7);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
