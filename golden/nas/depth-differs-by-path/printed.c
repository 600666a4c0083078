/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static inline int64_t irx_add(int64_t a, int64_t b);
static inline int64_t irx_sub(int64_t a, int64_t b);
static int64_t irx_read(void);
/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];
static inline uint64_t irx_check(uint64_t address);
static inline void irx_check_pop(uint64_t address);

int main(void) {
    uint64_t sp = 0;
    int64_t a = irx_read();
    irx_check(sp);
    irx_stack[sp] = a;
    uint64_t in = irx_stack[sp];
    do {
        irx_may_hang();
        irx_check(sp);
        irx_stack[sp] = in;
        irx_check(sp + 1);
        irx_stack[sp + 1] = in;
        irx_check(sp + 2);
        irx_stack[sp + 2] = 1;
        irx_stack[sp + 1] = irx_sub(irx_stack[sp + 1], irx_stack[sp + 2]);
        in = irx_stack[sp + 1];
        irx_stack[sp + 1] = in;
        sp += 1;
    } while (irx_stack[sp] != 0);
    do {
        irx_may_hang();
        irx_check_pop(sp - 1);
        irx_check_pop(sp - 2);
        irx_stack[sp - 2] = irx_add(irx_stack[sp - 2], irx_stack[sp - 1]);
        irx_stack[sp - 1] = sp - 1;
        irx_check(sp);
        irx_stack[sp] = 1;
        irx_stack[sp - 1] = irx_stack[sp - 1] > irx_stack[sp];
        sp -= 1;
    } while (irx_stack[sp] != 0);
    printf("%lld\n", (long long)irx_stack[sp - 1]);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
// irx_add ...
// irx_sub ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// irx_check ...
// irx_check_pop ...
