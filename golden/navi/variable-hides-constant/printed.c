#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void p(void) {
    int32_t k_2 = 0;
    (void)k_2;
    k_2 = 5;
    printf("%d\n", 5);
}

static void q(void) {
    int32_t k = 0;
    int32_t m = 0;
    (void)k;
    (void)m;
    k = 6;
    m = 6;
    printf("%d\n", 6);
}

int main(void) {
    p();
    q();
    printf("%d\n", 1);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
