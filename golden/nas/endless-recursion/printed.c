#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

static int irx_finish(void) {
    irx_flush();
    return 0;
}

static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];

static int64_t irx_sp;

static int64_t irx_fp;

static inline int64_t *irx_cell(int64_t base, int64_t offset) {
    uint64_t address = (uint64_t)base + (uint64_t)offset;
    if (address >= 1 << 24) irx_trap(address >> 63 ? "out-of-bounds" : "limit");
    return &irx_stack[address];
}

static inline void irx_push(int64_t value) {
    *irx_cell(irx_sp, 0) = value;
    irx_sp++;
}

static inline int64_t irx_pop(void) {
    if (irx_sp <= 0) irx_trap("out-of-bounds");
    return *irx_cell(--irx_sp, 0);
}

static void irx_call_nas2(int64_t params, int64_t locals, int64_t address) {
    if (irx_sp < params) irx_trap("out-of-bounds");
    irx_cell(irx_sp, irx_sp < INT64_MAX);
    int64_t base = irx_sp - params;
    for (int64_t i = irx_sp - 1; i >= base; i--) *irx_cell(i, 2) = *irx_cell(i, 0);
    *irx_cell(base, 0) = irx_fp;
    *irx_cell(base, 1) = address;
    irx_fp = base + 2;
    irx_sp += 2 + locals;
}

int main(void) {
    irx_push(1);
    printf("%lld\n", (long long)irx_pop());
at2:
    irx_call_nas2(0, 0, 4);
    goto at2;
    return irx_finish();
}
