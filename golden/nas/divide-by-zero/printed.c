#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_rem32(int32_t a, int32_t b);

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%lld\n", (long long)irx_rem32(1, 0));
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int32_t irx_rem32(int32_t a, int32_t b) { ... }
