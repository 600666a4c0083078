#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t x = 0;
    int32_t X = 0;
    (void)x;
    (void)X;
    x = 2147483647;
    X = INT32_MIN;
    printf("%d\n", INT32_MIN);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
