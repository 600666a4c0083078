#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_u8(void);

static int64_t square(int32_t a) {
    int64_t r = (int64_t)a * a;
    return r;
}

int main(void) {
    int32_t a = read_u8();
    int64_t r = square(a);
    printf("%lld\n", (long long)r);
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
