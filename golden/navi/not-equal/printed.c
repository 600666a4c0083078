#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 2;
    sb1 = 0;
    sb1 = 4;
    printf("%lld\n", (long long)4);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
