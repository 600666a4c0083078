#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_sub32(int32_t a, int32_t b);

int main(void) {
    int32_t t1 = 0;
    (void)t1;
    int64_t x = -3;
    printf("%d\n", -3);
    x = -3;
    printf("%d\n", -3);
    x = 8;
    printf("%d\n", 8);
    x = 10;
    printf("%d\n", 10);
    x = 2147483648;
    x = (int32_t)x;
    printf("%lld\n", (long long)x);
    x = irx_sub32(x, 1);
    printf("%lld\n", (long long)x);
    t1 = -3;
    printf("%d\n", 7);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_sub32 ...
