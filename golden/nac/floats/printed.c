#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div(int64_t a, int64_t b);
static inline int64_t irx_rem(int64_t a, int64_t b);
static inline uint64_t irx_shl(uint64_t a, uint64_t amount);
static inline int64_t irx_shr(int64_t a, uint64_t amount);
static int64_t irx_read(void);

static int32_t sb4;
static int64_t sb5;
static int32_t sb6;

static int32_t function_L002(int32_t fp0);
static int64_t function_L013(int64_t fp0, int64_t fp1, int64_t fp2, int32_t fp3);
static int64_t function_L027(int64_t fp0, int64_t fp1, int32_t fp2);
static int32_t function_L037(int64_t fp0);
static int64_t function_L020(int64_t fp0);
static int64_t function_L025(int64_t fp0, int64_t fp1, int32_t fp2);
static int64_t function_L035(int64_t fp0);
static int64_t function_L041(int64_t fp0, int32_t fp1);
static int64_t function_L044(int64_t fp0, int64_t fp1);

static int32_t function_L002(int32_t fp0) {
    int32_t fp5 = 0;
    int64_t fp10 = 0;
    int32_t fp3 = fp0;
    int64_t fp4 = fp3 < 0;
    if (fp3 < 0) {
        fp5 = (uint16_t)-(uint32_t)fp3;
    } else {
        fp5 = (uint16_t)(uint32_t)fp3;
    }
    int32_t fp6 = 0;
    int64_t fp7 = fp5;
    int64_t fp8 = function_L013(fp4, fp7, 0, 10510);
    int64_t fp2 = fp8;
    fp4 = function_L027(fp2, 4607182418800017408, 10510);
    fp2 = fp4;
    fp4 = function_L037(fp2);
    fp6 = sb4;
    fp7 = sb5;
    fp8 = sb6;
    if (fp6 != 0) irx_trap("bad-value");
    fp8 = (int32_t)fp8 + 0;
    if ((int32_t)fp8 >= 0) {
        fp5 = (uint16_t)(uint32_t)fp8;
        fp10 = (int64_t)irx_shl((uint64_t)fp7, (uint64_t)fp5);
        fp3 = (int16_t)(uint32_t)fp10;
    } else {
        int32_t fp9 = (uint16_t)-(uint32_t)fp8;
        fp10 = irx_shr(fp7, (uint64_t)fp9);
        fp3 = (int16_t)(uint32_t)fp10;
    }
    if ((int32_t)fp4 != 0) fp3 = (int16_t)-(uint32_t)fp3;
    int32_t fp1 = fp3;
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 7;
    int64_t sb3 = irx_read();
    if (sb3 < -32768 || sb3 > 32767) irx_trap("bad-value");
    int32_t sb1 = sb3;
    int32_t sb2 = function_L002(sb1);
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}

/* ---- support ---- */
static int64_t function_L013(int64_t fp0, int64_t fp1, int64_t fp2, int32_t fp3) { ... }
static int64_t function_L027(int64_t fp0, int64_t fp1, int32_t fp2) { ... }
static int32_t function_L037(int64_t fp0) { ... }
static int64_t function_L020(int64_t fp0) { ... }
static int64_t function_L025(int64_t fp0, int64_t fp1, int32_t fp2) { ... }
static int64_t function_L035(int64_t fp0) { ... }
static int64_t function_L041(int64_t fp0, int32_t fp1) { ... }
static int64_t function_L044(int64_t fp0, int64_t fp1) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div(int64_t a, int64_t b) { ... }
static inline int64_t irx_rem(int64_t a, int64_t b) { ... }
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) { ... }
static inline int64_t irx_shr(int64_t a, uint64_t amount) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
