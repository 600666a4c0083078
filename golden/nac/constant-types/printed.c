#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t read_u8(void);

static int32_t table[300];
static int32_t result2;
static int32_t result3;
static int32_t result4;
static int32_t result5;

static uint32_t main_2(int32_t a) {
    uint32_t sum = (int64_t)a + 255;
    int32_t below = a < 255;
    table[299] = 15;
    int32_t stored = table[299];
    result2 = below;
    result3 = stored;
    result4 = 768;
    result5 = -5;
    return sum;
}

int main(void) {
    int32_t a = read_u8();
    uint32_t sum = main_2(a);
    int32_t below = result2;
    int32_t stored = result3;
    int32_t shifted = result4;
    int32_t spaced = result5;
    printf("%u\n", sum);
    printf("%d\n", below);
    printf("%d\n", stored);
    printf("%d\n", shifted);
    printf("%d\n", spaced);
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
