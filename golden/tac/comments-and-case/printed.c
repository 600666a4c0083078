#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 3;
    int32_t sb1 = 2147483647;
    int32_t sb2 = (int32_t)((uint32_t)sb1 + 1u);
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
