#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    printf("%lld\n", (long long)4294967296000);
    printf("%lld\n", (long long)-3);
    printf("%lld\n", (long long)-1);
    printf("%lld\n", (long long)-5);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
