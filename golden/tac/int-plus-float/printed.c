#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 2;
    sb1 = 1;
    printf("%lld\n", (long long)1);
    irx_trap("bad-value");
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
