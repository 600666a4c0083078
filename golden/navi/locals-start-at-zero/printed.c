#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void p(void) {
    printf("%d\n", 0);
}

int main(void) {
    p();
    p();
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
