#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    printf("%d\n", -3);
    printf("%d\n", -3);
    printf("%d\n", 8);
    printf("%d\n", 10);
    printf("%d\n", INT32_MIN);
    printf("%d\n", 2147483647);
    printf("%d\n", 7);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
