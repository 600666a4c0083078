#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void inner(void) {
}

int main(void) {
    inner();
    puts("done");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
