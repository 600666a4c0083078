#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t t1 = 0;
    int64_t x = 0;
    (void)t1;
    (void)x;
    x = -3;
    printf("%d\n", -3);
    x = -3;
    printf("%d\n", -3);
    x = 8;
    printf("%d\n", 8);
    x = 10;
    printf("%d\n", 10);
    x = 2147483648;
    x = INT32_MIN;
    printf("%d\n", INT32_MIN);
    x = 2147483647;
    printf("%d\n", 2147483647);
    t1 = -3;
    printf("%d\n", 7);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
