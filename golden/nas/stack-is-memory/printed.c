#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);

static int64_t memory[1] = {22};

int main(void) {
    int32_t sb2 = 0;
    int32_t sb4 = 0;
    int32_t sb19999 = 0;
    (void)sb2;
    (void)sb4;
    (void)sb19999;
    int64_t sb0 = 11;
    sb2 = 33;
    int64_t sb3 = 3;
    sb4 = 2;
    sb3 = 1;
    sb3 = memory[0];
    printf("%lld\n", (long long)sb3);
    sb3 = 99;
    sb0 = 99;
    sb3 = 7;
    sb19999 = 7;
    printf("%d\n", 33);
    printf("%lld\n", (long long)memory[0]);
    printf("%d\n", 99);
    sb0 = 7;
    printf("%d\n", 7);
    sb0 = 1;
    memory[0] = 2;
    sb2 = 3;
    sb3 = 4;
    sb2 = 7;
    memory[0] = irx_add(memory[0], 7);
    sb0 = irx_add(1, memory[0]);
    printf("%lld\n", (long long)sb0);
    sb0 = 4;
    printf("%d\n", 4);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add ...
