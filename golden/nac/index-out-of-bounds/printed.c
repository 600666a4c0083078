#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t read_s32(void);

static int32_t a[3] = {1, 2, 3};

static int32_t main_2(int32_t i) {
    if (i < 0 || i >= 3) irx_trap("out-of-bounds");
    int32_t v = a[i];
    return v;
}

int main(void) {
    int32_t i = read_s32();
    int32_t v = main_2(i);
    printf("%d\n", v);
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
