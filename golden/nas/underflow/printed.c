#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);

int main(void) {
    irx_push(1);
    printf("%lld\n", (long long)irx_pop());
    int64_t b = irx_pop();
    int64_t a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int64_t irx_stack[1 << 24];
static int64_t irx_sp;
static inline int64_t *irx_cell(int64_t base, int64_t offset) { ... }
static inline void irx_push(int64_t value) { ... }
static inline int64_t irx_pop(void) { ... }
