#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory[4];

static void function_L000(int32_t fp0, int32_t fp1, int32_t fp2) {
    uint32_t fp4 = (int64_t)1 + fp2;
    if (fp4 >= 2u) irx_trap("out-of-bounds");
    memory[3] = fp0;
    if (fp1 != 0) {
        fp4 = (int64_t)1 + fp2;
        if (fp4 >= 2u) irx_trap("out-of-bounds");
        int32_t fp3 = memory[3];
        printf("%lld\n", (long long)fp3);
    }
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 4;
    sb1 = 1;
    printf("%lld\n", (long long)1);
    function_L000(7, 1, 0);
    sb1 = 2;
    printf("%lld\n", (long long)2);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
