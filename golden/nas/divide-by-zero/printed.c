#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_rem32(int32_t a, int32_t b);

int main(void) {
    printf("%d\n", 1);
    printf("%d\n", irx_rem32(1, 0));
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_rem32 ...
