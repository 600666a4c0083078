#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 6;
    return 6;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 2;
    int32_t sb1 = function_L000();
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
