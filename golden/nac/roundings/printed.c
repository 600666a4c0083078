#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_signed(uint64_t a, int bits);
static void number_print(int32_t point, int32_t fraction, int64_t raw);

static int32_t values[4] = {40, -40, 56, -4};

int main(void) {
    int32_t i = 0;
    do {
        int32_t x = values[i];
        int32_t t3 = irx_signed((int64_t)x + 15, 9);
        int32_t y = (int8_t)((t3 >> 4) * 16);
        number_print(1, 4, y);
        putchar('\n');
        int32_t t2 = x;
        t3 = t2 < 0 ? 15 : 0;
        y = (int8_t)((irx_signed((int64_t)t2 + t3, 9) >> 4) * 16);
        number_print(1, 4, y);
        putchar('\n');
        t3 = x + 0;
        y = (int8_t)(irx_signed(t3 >> 4, 9) * 16);
        number_print(1, 4, y);
        putchar('\n');
        t2 = x;
        t3 = t2 < 0 ? 7 : 8;
        y = (int8_t)((irx_signed((int64_t)t2 + t3, 9) >> 4) * 16);
        number_print(1, 4, y);
        putchar('\n');
        y = (int8_t)((irx_signed((int64_t)x + 8, 9) >> 4) * 16);
        number_print(1, 4, y);
        putchar('\n');
        t2 = x;
        t3 = (t2 >> 4) & 1;
        y = (int8_t)((irx_signed((int64_t)t2 + (t3 + 7), 9) >> 4) * 16);
        number_print(1, 4, y);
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
// number_print ...
