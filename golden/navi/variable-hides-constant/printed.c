#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void p(void) {
    printf("%d\n", 5);
}

static void q(void) {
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
