/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);

int main(void) {
    irx_push(1);
    printf("%lld\n", (long long)irx_pop());
    int64_t b = irx_pop();
    int64_t a = irx_pop();
    irx_push(irx_add(a, b));
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_cell ...
// irx_push ...
// irx_pop ...
