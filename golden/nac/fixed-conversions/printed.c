#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_signed(uint64_t a, int bits);
static int32_t read_s8(void);
static int32_t number_read(int32_t point, int64_t fraction, int32_t low, int32_t high);
static void number_print(int32_t point, int32_t fraction, int64_t raw);

static int32_t result2;
static int32_t result3;
static int32_t result4;

static int64_t main_2(int32_t n, int32_t x) {
    int64_t wide = (int64_t)n * 16;
    int32_t t1 = x;
    int32_t t2 = t1 < 0 ? 255 : 0;
    int32_t whole = irx_signed((int64_t)t1 + t2, 13) >> 8;
    t1 = x;
    t2 = (t1 >> 7) & 1;
    int32_t t6 = irx_signed((int64_t)t1 + (t2 + 63), 13) >> 7;
    int32_t t7 = t6 > -4 ? t6 : -4;
    int32_t small = t7 < 3 ? t7 : 3;
    result2 = whole;
    result3 = small;
    result4 = 26;
    return wide;
}

int main(void) {
    int32_t n = read_s8();
    int32_t t1 = number_read(1, 8, -2048, 2047);
    int32_t x = irx_signed(t1, 12);
    int64_t wide = main_2(n, x);
    int32_t whole = result2;
    int32_t small = result3;
    int32_t tenth = result4;
    number_print(1, 4, wide);
    putchar('\n');
    printf("%d\n", whole);
    number_print(1, 1, small);
    putchar('\n');
    number_print(1, 8, tenth);
    putchar('\n');
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_sub ...
// irx_mul ...
// irx_neg ...
// irx_shl ...
// irx_shr ...
// irx_signed ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s8 ...
// number_read ...
// word_first ...
// word_ends ...
// word_next ...
// number_print ...
