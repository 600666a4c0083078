#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

int main(void) {
    printf("%lld\n", (long long)1);
    irx_trap("out-of-bounds");
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
