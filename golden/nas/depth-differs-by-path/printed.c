#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int64_t irx_read(void);
static int64_t irx_sp;
static int64_t irx_in;
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);

int main(void) {
    int64_t b;
    irx_push(irx_read());
    int64_t a = irx_pop();
    irx_in = a;
    while (1) {
        irx_push(irx_in);
        irx_push(irx_in);
        irx_push(1);
        b = irx_pop();
        a = irx_pop();
        irx_push((int64_t)((uint64_t)a - (uint64_t)b));
        a = irx_pop();
        irx_in = a;
        irx_push(irx_in);
        if (irx_pop() == 0) break;
    }
    while (1) {
        b = irx_pop();
        a = irx_pop();
        irx_push((int64_t)((uint64_t)a + (uint64_t)b));
        irx_push(irx_sp);
        irx_push(1);
        b = irx_pop();
        a = irx_pop();
        irx_push(a > b);
        if (irx_pop() == 0) break;
    }
    printf("%lld\n", (long long)irx_pop());
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
static int64_t irx_stack[1 << 24];
static inline int64_t *irx_cell(int64_t base, int64_t offset) { ... }
static inline void irx_push(int64_t value) { ... }
static inline int64_t irx_pop(void) { ... }
