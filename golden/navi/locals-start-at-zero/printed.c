#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 0;
    printf("%lld\n", (long long)0);
    fp0 = 9;
}

int main(void) {
    function_L000();
    function_L000();
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
