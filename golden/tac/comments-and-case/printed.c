#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);

int main(void) {
    int32_t x = 0;
    (void)x;
    x = 2147483647;
    int32_t X = irx_add32(2147483647, 1);
    printf("%d\n", X);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add32 ...
