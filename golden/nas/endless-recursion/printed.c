/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];
static inline uint64_t irx_check(uint64_t address);
static inline int64_t irx_open_frame(int64_t sp, int64_t params, int64_t fp, int64_t address);

int main(void) {
    uint64_t fp = 0;
    uint64_t sp = 0;
    irx_check(sp);
    irx_stack[sp] = 1;
    printf("%lld\n", (long long)irx_stack[sp]);
    for (;;) {
        fp = irx_open_frame(sp, 0, fp, 4);
        sp += 2;
    }
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_check ...
// irx_open_frame ...
