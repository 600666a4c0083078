#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline void irx_may_hang(void);
static inline int32_t irx_div32(int32_t a, int32_t b);
static int32_t read_u3(void);
static int32_t read_u8(void);
static int32_t input_remains(void);

static int32_t counts[6];
static int32_t memory_u3[3];

static int32_t bump(int32_t value) {
    if (value >= 6) irx_trap("out-of-bounds");
    int32_t count = counts[value];
    count = (uint8_t)(count + 1u);
    counts[value] = count;
    return count;
}

static int32_t tally(int32_t total, int32_t values) {
    int32_t share;
    int32_t i = 0;
    do {
        irx_may_hang();
        uint32_t t1 = (int64_t)i + values;
        if (t1 >= 3) irx_trap("out-of-bounds");
        int32_t value = memory_u3[t1];
        share = bump(value);
        i += 1;
    } while (i < 3);
    share = irx_div32(total, share);
    return share;
}

static void once(void) {
    int32_t t3 = 0;
    do {
        irx_may_hang();
        memory_u3[t3] = 0;
        t3 += 1;
    } while (t3 < 3);
    int32_t t1 = 0;
    do {
        irx_may_hang();
        int32_t t2 = read_u3();
        memory_u3[t1] = t2;
        t1 += 1;
    } while (t1 < 3);
    int32_t total = read_u8();
    int32_t share = tally(total, 0);
    printf("%d\n", share);
}

int main(void) {
    int32_t t2;
    do {
        irx_may_hang();
        once();
        t2 = input_remains();
    } while ((t2 & 1) != 0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
// irx_neg32 ...
// irx_div32 ...
// irx_add ...
// irx_shl ...
// irx_shr ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// read_u3 ...
// number_read ...
// word_first ...
// word_ends ...
// word_next ...
// read_u8 ...
// input_remains ...
// input_take ...
