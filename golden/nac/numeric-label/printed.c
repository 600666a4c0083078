#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);

static uint8_t main_3(void) {
    uint8_t r = 0;
    do {
        irx_may_hang();
        r += 1;
    } while (r < 3);
    return r;
}

int main(void) {
    uint8_t r = main_3();
    printf("%d\n", r);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_may_hang ...
