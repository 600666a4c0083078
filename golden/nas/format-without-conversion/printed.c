#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t t0 = 0;
    (void)t0;
    t0 = 5;
    (void)4;
    printf("%s", "plain\n");
    printf("%lld\n", (long long)5);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
