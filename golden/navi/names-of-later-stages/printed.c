#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);

static int32_t goto_2;
static int32_t in;
static int32_t add;
static int32_t t1;
static int32_t L001;
static int32_t true_2;
static int32_t printf_2;
static int32_t main_3;

static void main_2(void) {
    main_3 = irx_add32(irx_add32(irx_add32(irx_add32(irx_add32(irx_add32(goto_2, in), add), t1), L001), true_2), printf_2);
}

int main(void) {
    goto_2 = 1;
    in = 2;
    add = 3;
    t1 = 4;
    L001 = 5;
    true_2 = 6;
    printf_2 = 7;
    main_2();
    printf("%d\n", main_3);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add32 ...
