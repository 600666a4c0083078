#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_s8(void);
static int32_t read_u20(void);

static int32_t result2;

static int32_t ones(int32_t small, int32_t large) {
    int32_t t1 = (uint8_t)small;
    int32_t t3 = (t1 & 85) + ((t1 / 2) & 85);
    int32_t t5 = (t3 & 51) + ((t3 / 4) & 51);
    int32_t few = ((t5 & 15) + t5 / 16) & 15;
    int32_t t9 = (large & 349525) + ((large / 2) & 349525);
    int32_t t11 = (t9 & 209715) + ((t9 / 4) & 209715);
    int32_t t13 = (t11 & 986895) + ((t11 / 16) & 986895);
    int32_t t15 = (t13 & 983295) + ((t13 / 256) & 983295);
    int32_t many = ((uint16_t)t15 + t15 / 65536) & 31;
    result2 = many;
    return few;
}

int main(void) {
    int32_t small = read_s8();
    int32_t large = read_u20();
    int32_t few = ones(small, large);
    int32_t many = result2;
    printf("%d\n", few);
    printf("%d\n", many);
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
// read_s8 ...
// read_u20 ...
