#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static uint16_t eda(int16_t in1, int16_t in2) {
    uint16_t width = in1 < 0 ? -in1 : in1;
    uint16_t height = in2 < 0 ? -in2 : in2;
    uint16_t longer = width > height ? width : height;
    uint16_t shorter = width < height ? width : height;
    uint16_t eighth = longer >> 3;
    uint16_t out1 = shorter >> 1;
    out1 += longer;
    out1 -= eighth;
    return out1 > longer ? out1 : longer;
}

int main(void) {
    int64_t t1 = irx_read();
    if (t1 < -32768 || t1 > 32767) irx_trap("bad-value");
    int16_t in1 = t1;
    t1 = irx_read();
    if (t1 < -32768 || t1 > 32767) irx_trap("bad-value");
    int16_t in2 = t1;
    uint16_t out1 = eda(in1, in2);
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
