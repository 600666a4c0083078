#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);

static int64_t memory[10] = {0, 10};

int main(void) {
    memory[0] = irx_add(memory[0], memory[1]);
    int32_t in = 0;
    do {
        memory[in] = in * in;
        in += 1;
    } while (in < 10);
    do {
        in -= 1;
        printf("%lld", (long long)memory[in]);
        putchar(32);
    } while (in != 0);
    puts("");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_add ...
