#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void function_L000(void);
static void function_L001(void);

static void function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 0;
    fp0 = 5;
    printf("%lld\n", (long long)5);
}

static void function_L001(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    (void)fp0;
    (void)fp1;
    fp0 = 0;
    fp1 = 0;
    fp0 = 6;
    fp1 = 6;
    printf("%lld\n", (long long)6);
}

int main(void) {
    function_L000();
    function_L001();
    printf("%lld\n", (long long)1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
