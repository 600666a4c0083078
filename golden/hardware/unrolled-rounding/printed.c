#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline void irx_may_hang(void);
static int32_t read_q4_2s(void);
static void print_q3_1s(int32_t value);
static int32_t input_remains(void);

static int32_t memory_s6[4];

static int32_t mean(int32_t samples) {
    uint32_t t9 = 0 + samples;
    if (t9 >= 4) irx_trap("out-of-bounds");
    int32_t sample = memory_s6[t9];
    int32_t sum = (int8_t)(0 + sample);
    t9 = (int64_t)1 + samples;
    if (t9 >= 4) irx_trap("out-of-bounds");
    sample = memory_s6[t9];
    sum = (int8_t)((uint32_t)sum + sample);
    t9 = (int64_t)2 + samples;
    if (t9 >= 4) irx_trap("out-of-bounds");
    sample = memory_s6[t9];
    sum = (int8_t)((uint32_t)sum + sample);
    t9 = (int64_t)3 + samples;
    if (t9 >= 4) irx_trap("out-of-bounds");
    sample = memory_s6[3];
    sum = (int8_t)((uint32_t)sum + sample);
    int32_t quarter = sum;
    int32_t t1 = quarter;
    int32_t t6 = (t1 + (((t1 >> 3) & 1) + 3)) >> 3;
    int32_t t7 = t6 > -8 ? t6 : -8;
    int32_t result = t7 < 7 ? t7 : 7;
    return result;
}

static void once(void) {
    int32_t t3 = 0;
    do {
        irx_may_hang();
        memory_s6[t3] = 0;
        t3 += 1;
    } while (t3 < 4);
    int32_t t2 = read_q4_2s();
    memory_s6[0] = t2;
    t2 = read_q4_2s();
    memory_s6[1] = t2;
    t2 = read_q4_2s();
    memory_s6[2] = t2;
    t2 = read_q4_2s();
    memory_s6[3] = t2;
    int32_t result = mean(0);
    print_q3_1s(result);
    putchar('\n');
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
// read_q4_2s ...
// number_read ...
// word_first ...
// word_ends ...
// word_next ...
// print_q3_1s ...
// number_print ...
// input_remains ...
// input_take ...
