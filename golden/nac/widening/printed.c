#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_mul(int64_t a, int64_t b);
static uint32_t read_u32(void);

static uint32_t result2;

static int32_t tenth(uint32_t n) {
    uint32_t magic = 3435973837;
    int64_t product = irx_mul(3435973837, n);
    int64_t t1 = product;
    product = (t1 >> 35) & 536870911;
    uint32_t q = product;
    uint32_t narrow = magic * n;
    result2 = narrow;
    return q;
}

int main(void) {
    uint32_t n = read_u32();
    int32_t q = tenth(n);
    uint32_t narrow = result2;
    printf("%d\n", q);
    printf("%u\n", narrow);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_mul ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_u32 ...
