#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class) {
    fflush(stdout);
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];

static int64_t irx_sp;

static int64_t irx_fp;

static int64_t irx_sb;

static int64_t irx_in;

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

/* Leaves a frame with two or three links under it, and gives the return address. */
static int64_t irx_return(int64_t links, int64_t code_size) {
    int64_t result = irx_pop();
    if (irx_fp < links) irx_trap("out-of-bounds");
    irx_sp = links == 3 ? *irx_cell(irx_fp, -3) : irx_fp - 2;
    int64_t caller = *irx_cell(irx_fp, -2), address = *irx_cell(irx_fp, -1);
    if (address < 0 || address > code_size) irx_trap("out-of-bounds");
    irx_fp = caller;
    irx_push(result);
    return address;
}

int main(void) {
    int64_t a;
    int64_t b;
at0:
    irx_push(0);
at1:
    irx_call_nas2(1, 1, 2);
    goto at4;
at2:
    printf("%lld\n", (long long)irx_pop());
at3:
    return 0;
at4:
at5:
    irx_push(5);
at6:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at7:
    irx_push(irx_fp);
at8:
    irx_push(1);
at9:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at10:
    irx_call_nas2(1, 0, 11);
    goto at14;
at11:
    a = irx_pop();
    irx_in = a;
at12:
    irx_push(*irx_cell(irx_fp, 1));
at13:
    goto returned;
at14:
at15:
    irx_push(*irx_cell(irx_fp, 0));
at16:
    a = irx_pop();
    irx_in = a;
at17:
    irx_push(*irx_cell(irx_sb, irx_in));
at18:
    irx_push(8);
at19:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at20:
    a = irx_pop();
    *irx_cell(irx_sb, irx_in) = a;
at21:
    irx_push(0);
at22:
    goto returned;
at23:
    return 0;
returned:
    switch (irx_return(2, 23)) {
    case 0: goto at0;
    case 1: goto at1;
    case 2: goto at2;
    case 3: goto at3;
    case 4: goto at4;
    case 5: goto at5;
    case 6: goto at6;
    case 7: goto at7;
    case 8: goto at8;
    case 9: goto at9;
    case 10: goto at10;
    case 11: goto at11;
    case 12: goto at12;
    case 13: goto at13;
    case 14: goto at14;
    case 15: goto at15;
    case 16: goto at16;
    case 17: goto at17;
    case 18: goto at18;
    case 19: goto at19;
    case 20: goto at20;
    case 21: goto at21;
    case 22: goto at22;
    case 23: goto at23;
    }
}
