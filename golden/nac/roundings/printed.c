#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_signed(uint64_t a, int bits);
static void print_q4_4s(int32_t value);

static int32_t values[4] = {40, -40, 56, -4};

int main(void) {
    int32_t i = 0;
    do {
        int32_t x = values[i];
        int32_t t2 = irx_signed((int64_t)x + 15, 9);
        int32_t y = (int8_t)((t2 >> 4) * 16);
        print_q4_4s(y);
        putchar('\n');
        int32_t t1 = x;
        t2 = t1 < 0 ? 15 : 0;
        y = (int8_t)((irx_signed((int64_t)t1 + t2, 9) >> 4) * 16);
        print_q4_4s(y);
        putchar('\n');
        t2 = x + 0;
        y = (int8_t)(irx_signed(t2 >> 4, 9) * 16);
        print_q4_4s(y);
        putchar('\n');
        t1 = x;
        t2 = t1 < 0 ? 7 : 8;
        y = (int8_t)((irx_signed((int64_t)t1 + t2, 9) >> 4) * 16);
        print_q4_4s(y);
        putchar('\n');
        y = (int8_t)((irx_signed((int64_t)x + 8, 9) >> 4) * 16);
        print_q4_4s(y);
        putchar('\n');
        t1 = x;
        t2 = (t1 >> 4) & 1;
        y = (int8_t)((irx_signed((int64_t)t1 + (t2 + 7), 9) >> 4) * 16);
        print_q4_4s(y);
        putchar('\n');
        i += 1;
    } while (i < 4);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_sub ...
// irx_mul ...
// irx_neg ...
// irx_shl ...
// irx_shr ...
// irx_signed ...
// print_q4_4s ...
// number_print ...
