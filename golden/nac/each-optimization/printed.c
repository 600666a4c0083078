#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t main_2(int32_t n) {
    int64_t scratch = (int64_t)n * n;
    int64_t again = scratch;
    return (int32_t)((uint32_t)scratch + (uint32_t)again);
}

int main(void) {
    int64_t t1 = irx_read();
    if (t1 < 0 || t1 > 15) irx_trap("bad-value");
    int32_t t0 = main_2(t1);
    printf("%d\n", t0);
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
