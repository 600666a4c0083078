#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t sb1;

static void function_L000(void) {
    sb1 = 3;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 2;
    function_L000();
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
