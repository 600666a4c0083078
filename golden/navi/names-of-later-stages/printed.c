#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t sb1;
static int32_t sb2;
static int32_t sb3;
static int32_t sb4;
static int32_t sb5;
static int32_t sb6;
static int32_t sb7;
static int32_t sb8;

static void function_L000(void) {
    int32_t fp0 = (int32_t)((uint32_t)sb2 + (uint32_t)sb3);
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)sb4);
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)sb5);
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)sb6);
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)sb7);
    sb1 = (int32_t)((uint32_t)fp0 + (uint32_t)sb8);
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 9;
    sb1 = 0;
    sb2 = 0;
    sb3 = 0;
    sb4 = 0;
    sb5 = 0;
    sb6 = 0;
    sb7 = 0;
    sb8 = 0;
    sb2 = 1;
    sb3 = 2;
    sb4 = 3;
    sb5 = 4;
    sb6 = 5;
    sb7 = 6;
    sb8 = 7;
    function_L000();
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
