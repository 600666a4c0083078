#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static int32_t number_read(int32_t point, int64_t fraction, int32_t low, int32_t high);
static int32_t input_remains(void);

static int32_t largest;

static int32_t watch(int32_t x) {
    if (largest <= x) largest = x;
    int32_t y = largest;
    return y;
}

static void once(void) {
    int32_t t1 = number_read(0, 0, -128, 127);
    int32_t x = (int8_t)t1;
    int32_t y = watch(x);
    printf("%d\n", y);
}

int main(void) {
    int32_t t2 = 0;
    largest = -128;
    do {
        once();
        t2 = input_remains();
    } while ((t2 & 1) != 0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_shl ...
// irx_shr ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// number_read ...
// word_first ...
// word_ends ...
// word_next ...
// input_remains ...
// input_take ...
