#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t x;

static void last(void) {
    x = 3;
}

int main(void) {
    last();
    printf("%d\n", x);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
