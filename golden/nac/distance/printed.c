#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t function_L004(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp5 = 0;
    int32_t fp6 = 0;
    if (fp0 < 0) {
        fp3 = (uint16_t)-(uint32_t)fp0;
    } else {
        fp3 = (uint16_t)(uint32_t)fp0;
    }
    if (fp1 < 0) {
        fp4 = (uint16_t)-(uint32_t)fp1;
    } else {
        fp4 = (uint16_t)(uint32_t)fp1;
    }
    if (fp3 > fp4) {
        fp5 = fp3;
    } else {
        fp5 = fp4;
    }
    if (fp3 < fp4) {
        fp6 = fp3;
    } else {
        fp6 = fp4;
    }
    int32_t fp7 = fp5 / 8;
    int32_t fp2 = fp6 / 2;
    fp2 = (uint16_t)((uint32_t)fp2 + (uint32_t)fp5);
    fp2 = (uint16_t)((uint32_t)fp2 - (uint32_t)fp7);
    if (fp2 <= fp5) fp2 = fp5;
    return fp2;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 5;
    int64_t sb4 = irx_read();
    if (sb4 < -32768 || sb4 > 32767) irx_trap("bad-value");
    int32_t sb1 = sb4;
    sb4 = irx_read();
    if (sb4 < -32768 || sb4 > 32767) irx_trap("bad-value");
    int32_t sb2 = sb4;
    int32_t sb3 = function_L004(sb1, sb2);
    printf("%lld\n", (long long)sb3);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
