#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline uint64_t irx_shl(uint64_t a, uint64_t amount);
static inline int64_t irx_shr(int64_t a, uint64_t amount);
static int irx_getc(void);

static int32_t memory[70];
static int32_t sb3;
static int32_t sb4;
static int32_t sb5;

static void function_L004(void);
static int32_t function_L001(int32_t fp0);
static int32_t function_L032(void);
static int32_t function_L005(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3);
static int32_t function_L035(void);
static int32_t function_L038(int32_t fp0);
static int32_t function_L025(void);
static int32_t function_L030(void);
static int32_t function_L028(int32_t fp0);

static void function_L004(void) {
    int32_t fp2 = function_L005(0, 0, -128, 127);
    int32_t fp0 = (int8_t)(uint32_t)fp2;
    int32_t fp1 = function_L001(fp0);
    printf("%lld\n", (long long)fp1);
}

static int32_t function_L001(int32_t fp0) {
    if (sb3 <= fp0) sb3 = fp0;
    int32_t fp1 = sb3;
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 70;
    sb3 = -128;
    while (1) {
        function_L004();
        int32_t sb2 = function_L032();
        int32_t sb1 = (int32_t)((uint32_t)sb2 & 1u);
        if (sb1 == 0) break;
    }
    return irx_finish();
}

/* ---- support ---- */
static int32_t function_L032(void) { ... }
static int32_t function_L005(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3) { ... }
static int32_t function_L035(void) { ... }
static int32_t function_L038(int32_t fp0) { ... }
static int32_t function_L025(void) { ... }
static int32_t function_L030(void) { ... }
static int32_t function_L028(int32_t fp0) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) { ... }
static inline int64_t irx_shr(int64_t a, uint64_t amount) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
