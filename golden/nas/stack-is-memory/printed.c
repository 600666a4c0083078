#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);

static int64_t memory[1] = {22};

int main(void) {
    int64_t sb3 = memory[0];
    printf("%lld\n", (long long)sb3);
    printf("%d\n", 33);
    printf("%lld\n", (long long)memory[0]);
    printf("%d\n", 99);
    printf("%d\n", 7);
    memory[0] = 2;
    memory[0] = irx_add(memory[0], 7);
    int64_t sb0 = irx_add(1, memory[0]);
    printf("%lld\n", (long long)sb0);
    printf("%d\n", 4);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add ...
