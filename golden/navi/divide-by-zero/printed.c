#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_div32(int32_t a, int32_t b);

int main(void) {
    printf("%d\n", 0);
    irx_div32(1, 0);
    printf("%d\n", 0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_neg32 ...
// irx_div32 ...
