/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);
/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];
static inline uint64_t irx_check(uint64_t address);
static inline void irx_check_pop(uint64_t address);

int main(void) {
    uint64_t sp = 0;
    irx_check(sp);
    irx_stack[sp] = 1;
    printf("%lld\n", (long long)irx_stack[sp]);
    irx_check_pop(sp - 1);
    irx_check_pop(sp - 2);
    irx_stack[sp - 2] = irx_add(irx_stack[sp - 2], irx_stack[sp - 1]);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_check ...
// irx_check_pop ...
