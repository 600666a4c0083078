#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);
static inline void irx_may_hang(void);
static inline int32_t irx_add32(int32_t a, int32_t b);

static int32_t squares[40];

int main(void) {
    int32_t i = 0;
    do {
        irx_may_hang();
        int32_t at = i * 4;
        int32_t t2 = i * i;
        squares[at] = t2;
        i += 1;
    } while (i < 10);
    int32_t t2 = squares[36];
    int32_t x = irx_add32(t2, squares[8]);
    printf("%d\n", x);
    irx_trap("out-of-bounds");
}

/* ---- support ---- */
// irx_flush ...
// irx_trap ...
// irx_may_hang ...
// irx_add32 ...
