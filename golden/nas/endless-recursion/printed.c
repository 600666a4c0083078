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
    while (1) {
        irx_call_nas2(0, 0, 4);
    }
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int64_t irx_stack[1 << 24];
static int64_t irx_sp;
static int64_t irx_fp;
static inline int64_t *irx_cell(int64_t base, int64_t offset) { ... }
static inline void irx_push(int64_t value) { ... }
static inline int64_t irx_pop(void) { ... }
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address) { ... }
