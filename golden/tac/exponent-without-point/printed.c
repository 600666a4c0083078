#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div(int64_t a, int64_t b);
static inline int64_t irx_rem(int64_t a, int64_t b);
static inline uint64_t irx_shl(uint64_t a, uint64_t amount);

static int64_t memory[450];
static int64_t sb450;
static int64_t sb451;
static int32_t sb452;
static int64_t sb2;
static int64_t sb3;
static int64_t sb4;
static int32_t sb6;
static int32_t sb5;

static void function_L000(int64_t fp0);
static int32_t function_L015(int64_t fp0);
static int32_t function_L019(int64_t fp0, int32_t fp1);
static void function_L061(int64_t fp0);
static void function_L075(int32_t fp0, int64_t fp1);
static int64_t function_L093(void);
static void function_L106(int64_t fp0);
static void function_L113(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3);
static void function_L121(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3);
static void function_L132(void);
static void function_L142(void);
static void function_L151(void);
static void function_L152(void);
static void function_L178(void);
static int64_t function_L096(void);
static void function_L156(void);
static void function_L062(void);
static void function_L084(int64_t fp0);
static int32_t function_L101(void);
static void function_L143(int32_t fp0);
static void function_L166(int64_t fp0, int64_t fp1, int64_t fp2);
static void function_L203(void);
static void function_L204(int64_t fp0, int32_t fp1);

int main(void) {
    int32_t sb0 = 0;
    int64_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 453;
    sb1 = 4652007308841189376;
    function_L000(4652007308841189376);
    printf("%c", (unsigned char)10);
    sb1 = 4582862980812216730;
    function_L000(4582862980812216730);
    printf("%c", (unsigned char)10);
    return irx_finish();
}

/* ---- support ---- */
static void function_L000(int64_t fp0) { ... }
static int32_t function_L015(int64_t fp0) { ... }
static int32_t function_L019(int64_t fp0, int32_t fp1) { ... }
static void function_L061(int64_t fp0) { ... }
static void function_L075(int32_t fp0, int64_t fp1) { ... }
static int64_t function_L093(void) { ... }
static void function_L106(int64_t fp0) { ... }
static void function_L113(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3) { ... }
static void function_L121(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3) { ... }
static void function_L132(void) { ... }
static void function_L142(void) { ... }
static void function_L151(void) { ... }
static void function_L152(void) { ... }
static void function_L178(void) { ... }
static int64_t function_L096(void) { ... }
static void function_L156(void) { ... }
static void function_L062(void) { ... }
static void function_L084(int64_t fp0) { ... }
static int32_t function_L101(void) { ... }
static void function_L143(int32_t fp0) { ... }
static void function_L166(int64_t fp0, int64_t fp1, int64_t fp2) { ... }
static void function_L203(void) { ... }
static void function_L204(int64_t fp0, int32_t fp1) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div(int64_t a, int64_t b) { ... }
static inline int64_t irx_rem(int64_t a, int64_t b) { ... }
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) { ... }
