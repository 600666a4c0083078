#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_s16(void);

static int32_t eda(int32_t in1, int32_t in2) {
    int32_t width = in1 < 0 ? (uint16_t)-(uint32_t)in1 : (uint16_t)in1;
    int32_t height = in2 < 0 ? (uint16_t)-(uint32_t)in2 : (uint16_t)in2;
    int32_t longer = width > height ? width : height;
    int32_t shorter = width < height ? width : height;
    int32_t eighth = longer / 8;
    int32_t out1 = shorter / 2;
    out1 = (uint16_t)(out1 + longer);
    out1 = (uint16_t)(out1 - eighth);
    if (out1 <= longer) out1 = longer;
    return out1;
}

int main(void) {
    int32_t in1 = read_s16();
    int32_t in2 = read_s16();
    int32_t out1 = eda(in1, in2);
    printf("%d\n", out1);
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
// read_s16 ...
