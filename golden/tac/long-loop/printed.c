#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 3;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    while (1) {
        sb2 = (int32_t)((uint32_t)sb2 + (uint32_t)sb1);
        sb1 = sb1 + 1;
        if (sb1 >= 1000000) break;
    }
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
