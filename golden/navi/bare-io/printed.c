#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_s32(void);

static int32_t stack[2000];

int main(void) {
    int32_t t1 = read_s32();
    stack[0] = t1;
    t1 = read_s32();
    stack[1] = t1;
    t1 = read_s32();
    stack[2] = t1;
    t1 = stack[2];
    printf("%d\n", t1);
    t1 = stack[1];
    printf("%d\n", t1);
    t1 = stack[0];
    printf("%d\n", t1);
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
