#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

int main(void) {
    printf("%d\n", 1);
    irx_trap("bad-value");
}

/* ---- support ---- */
// irx_flush ...
// irx_trap ...
