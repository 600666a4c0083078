#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static inline int32_t irx_add32(int32_t a, int32_t b);

int main(void) {
    int32_t s = 0;
    int32_t i = 0;
    do {
        s = irx_add32(s, i);
        i += 1;
    } while (i < 1000000);
    printf("%d\n", s);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add32 ...
