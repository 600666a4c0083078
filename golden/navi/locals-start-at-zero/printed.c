#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void p(void) {
    int32_t a = 0;
    (void)a;
    a = 0;
    printf("%d\n", 0);
    a = 9;
}

int main(void) {
    p();
    p();
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
