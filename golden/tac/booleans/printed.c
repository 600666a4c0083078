#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    puts("false");
    puts("false");
    puts("true");
    puts("yes");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
