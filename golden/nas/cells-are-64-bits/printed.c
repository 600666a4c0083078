#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    printf("%lld\n", (long long)4294967296000);
    printf("%d\n", -3);
    printf("%d\n", -1);
    printf("%d\n", -5);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
