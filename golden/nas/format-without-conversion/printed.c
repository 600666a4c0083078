#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    fputs("plain\n", stdout);
    printf("%d\n", 5);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
