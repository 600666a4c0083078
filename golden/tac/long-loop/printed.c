#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static inline int32_t irx_add32(int32_t a, int32_t b);

int main(void) {
    int32_t s = 0;
    int32_t i = 0;
    do {
        irx_may_hang();
        s = irx_add32(s, i);
        i += 1;
    } while (i < 1000000);
    printf("%d\n", s);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_may_hang ...
// irx_add32 ...
