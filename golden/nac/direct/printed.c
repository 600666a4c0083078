#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

void eda(int16_t in1, int16_t in2, uint16_t *out1) {
    uint16_t width = in1 < 0 ? (uint16_t)-(uint32_t)in1 : (uint16_t)(uint32_t)in1;
    uint16_t height = in2 < 0 ? (uint16_t)-(uint32_t)in2 : (uint16_t)(uint32_t)in2;
    uint16_t longer = width > height ? (uint16_t)width : (uint16_t)height;
    uint16_t shorter = width < height ? (uint16_t)width : (uint16_t)height;
    uint16_t eighth = longer >> 3;
    uint16_t out1_value = shorter >> 1;
    out1_value = (uint16_t)((uint32_t)out1_value + (uint32_t)longer);
    out1_value = (uint16_t)((uint32_t)out1_value - (uint32_t)eighth);
    out1_value = out1_value > longer ? (uint16_t)out1_value : (uint16_t)longer;
    *out1 = out1_value;
}

int main(void) {
    uint16_t out1 = 0;
    int64_t t1 = irx_read();
    if (t1 < -32768 || t1 > 32767) irx_trap("bad-value");
    int16_t in1 = (int16_t)(uint32_t)t1;
    t1 = irx_read();
    if (t1 < -32768 || t1 > 32767) irx_trap("bad-value");
    int16_t in2 = (int16_t)(uint32_t)t1;
    eda(in1, in2, &out1);
    printf("%lld\n", (long long)out1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
