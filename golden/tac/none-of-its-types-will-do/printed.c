#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb4 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    (void)sb4;
    (void)sb2;
    (void)sb3;
    sb0 = 5;
    sb4 = 5;
    sb2 = 8;
    sb4 = 0;
    sb3 = 1;
    sb4 = 2;
    irx_trap("bad-value");
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
