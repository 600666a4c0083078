#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t sb1;

static void function_L000(void);
static void function_L001(void);
static void function_L002(void);

static void function_L000(void) {
    sb1 = (int32_t)((uint32_t)sb1 + 1u);
    sb1 = (int32_t)((uint32_t)sb1 * 10u);
    sb1 = (int32_t)((uint32_t)sb1 + 2u);
}

static void function_L001(void) {
    sb1 = (int32_t)((uint32_t)sb1 * 10u);
    sb1 = (int32_t)((uint32_t)sb1 + 2u);
}

static void function_L002(void) {
    sb1 = (int32_t)((uint32_t)sb1 - 3u);
    sb1 = (int32_t)((uint32_t)sb1 + 2u);
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 2;
    sb1 = 0;
    function_L000();
    function_L001();
    function_L002();
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
