#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_u8(void);

static int32_t main_2(int32_t a) {
    int32_t b = a;
    return b;
}

int main(void) {
    int32_t a = read_u8();
    int32_t b = main_2(a);
    printf("%d\n", b);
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
// read_u8 ...
