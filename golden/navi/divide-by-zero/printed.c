#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_div32(int32_t a, int32_t b);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    (void)sb1;
    (void)sb2;
    sb0 = 3;
    sb1 = 0;
    sb2 = 0;
    printf("%lld\n", (long long)0);
    sb2 = irx_div32(1, 0);
    printf("%lld\n", (long long)0);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div32(int32_t a, int32_t b) { ... }
