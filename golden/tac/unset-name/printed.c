#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t read_s32(void);

int main(void) {
    int32_t x = 0;
    int32_t x_tag = 5;
    int32_t k = read_s32();
    if (k != 0) {
        x = 1;
        x_tag = 0;
    }
    printf("%d\n", k);
    if (x_tag == 5) irx_trap("bad-value");
    printf("%d\n", x);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
