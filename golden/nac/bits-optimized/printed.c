#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int irx_getc(void);

static uint32_t memory[258];

static uint32_t function_L005(void);
static void function_L000(void);

static uint32_t function_L005(void) {
    uint32_t fp0 = 0;
    function_L000();
    fp0 = -fp0 - 1u;
    while (1) {
        int32_t fp1 = irx_getc();
        if (fp1 < 0) break;
        if (fp1 == 10) break;
        uint32_t fp3 = memory[(uint8_t)(fp0 ^ (uint32_t)fp1) + 2];
        fp0 = fp0 / 256u;
        fp0 = fp0 ^ fp3;
    }
    fp0 = -fp0 - 1u;
    return fp0;
}

static void function_L000(void) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    while (1) {
        uint32_t fp0 = fp1;
        while (1) {
            int32_t fp3 = (int32_t)(fp0 & 1u);
            fp0 = fp0 / 2u;
            if (fp3 != 0) {
                fp0 = fp0 ^ 3988292384u;
            }
            fp2 = (int32_t)(((uint32_t)fp2 + 1u) & 7u);
            if (fp2 == 0) break;
        }
        memory[fp1 + 2] = fp0;
        fp1 = (uint8_t)((uint32_t)fp1 + 1u);
        if (fp1 == 0) break;
    }
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 258;
    uint32_t t0 = function_L005();
    printf("%lld\n", (long long)t0);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
