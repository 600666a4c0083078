#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_div32(int32_t a, int32_t b);
static inline int32_t irx_rem32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t result2;
static int32_t result3;
static int32_t calls;

static void count(void);

static int32_t split(int32_t a, int32_t b) {
    int32_t t1 = irx_rem32(a, b);
    int32_t q = irx_div32(a, b);
    int32_t r = t1;
    count();
    result2 = r;
    return q;
}

static void count(void) {
    calls = irx_add32(calls, 1);
}

static int32_t main_2(int32_t a) {
    int32_t q = split(a, 5);
    int32_t r = result2;
    q = split(q, r);
    r = result2;
    count();
    int32_t n = calls;
    result2 = r;
    result3 = n;
    return q;
}

int main(void) {
    int32_t a = read_s32();
    int32_t q = main_2(a);
    int32_t r = result2;
    int32_t n = result3;
    printf("%d\n", q);
    printf("%d\n", r);
    printf("%d\n", n);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add32 ...
// irx_neg32 ...
// irx_div32 ...
// irx_rem32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
