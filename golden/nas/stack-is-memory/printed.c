#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int64_t memory[2];

int main(void) {
    int32_t sb4 = 0;
    int32_t sb19999 = 0;
    (void)sb4;
    (void)sb19999;
    int64_t sb0 = 11;
    memory[1] = 22;
    int32_t sb2 = 33;
    int64_t sb3 = 3;
    sb4 = 2;
    sb3 = 1;
    sb3 = memory[1];
    printf("%lld\n", (long long)sb3);
    sb3 = 99;
    sb0 = 99;
    sb3 = 7;
    sb19999 = 7;
    printf("%lld\n", (long long)33);
    printf("%lld\n", (long long)memory[1]);
    printf("%lld\n", (long long)99);
    sb0 = 7;
    printf("%lld\n", (long long)7);
    sb0 = 1;
    memory[1] = 2;
    sb2 = 3;
    sb3 = 4;
    sb2 = 7;
    memory[1] = (int64_t)((uint64_t)memory[1] + (uint64_t)sb2);
    sb0 = (int64_t)((uint64_t)sb0 + (uint64_t)memory[1]);
    printf("%lld\n", (long long)sb0);
    sb0 = 4;
    printf("%lld\n", (long long)4);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
