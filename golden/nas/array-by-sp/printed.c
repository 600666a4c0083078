#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static inline int64_t irx_add(int64_t a, int64_t b);

static int64_t memory[10] = {0, 10};

int main(void) {
    memory[0] = irx_add(memory[0], memory[1]);
    int32_t in = 0;
    do {
        irx_may_hang();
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
// irx_may_hang ...
// irx_add ...
