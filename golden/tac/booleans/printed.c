#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t a = 0;
    int32_t b = 0;
    int32_t c = 0;
    int32_t d = 0;
    (void)a;
    (void)b;
    (void)c;
    (void)d;
    a = 1;
    b = 0;
    c = 0;
    d = 1;
    puts("false");
    puts("false");
    puts("true");
    puts("yes");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
