#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t x = 0;
    (void)x;
    x = 4;
    printf("%d\n", 4);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
