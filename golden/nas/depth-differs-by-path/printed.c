/* The exact tier: this program keeps NAS's stack in an array. */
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
static inline int64_t irx_sub(int64_t a, int64_t b);
static int64_t irx_read(void);
static int64_t irx_sp;
static int64_t irx_in;
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);

int main(void) {
    irx_push(irx_read());
    int64_t a = irx_pop();
    irx_in = a;
    do {
        irx_push(irx_in);
        irx_push(irx_in);
        irx_push(1);
        int64_t b = irx_pop();
        a = irx_pop();
        irx_push(irx_sub(a, b));
        a = irx_pop();
        irx_in = a;
        irx_push(irx_in);
    } while (irx_pop() != 0);
    do {
        int64_t b = irx_pop();
        a = irx_pop();
        irx_push(irx_add(a, b));
        irx_push(irx_sp);
        irx_push(1);
        b = irx_pop();
        a = irx_pop();
        irx_push(a > b);
    } while (irx_pop() != 0);
    printf("%lld\n", (long long)irx_pop());
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_sub ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// irx_cell ...
// irx_push ...
// irx_pop ...
