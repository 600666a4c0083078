/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address);

int main(void) {
    irx_push(1);
    printf("%lld\n", (long long)irx_pop());
    for (;;) {
        irx_call_nas2(0, 0, 4);
    }
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_cell ...
// irx_push ...
// irx_pop ...
// irx_call_nas2 ...
