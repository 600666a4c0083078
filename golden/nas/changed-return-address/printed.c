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

static int64_t irx_sb;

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

static void irx_call_nas(int64_t count, int64_t address) {
    irx_push((int64_t)((uint64_t)irx_sp - (uint64_t)count));
    irx_push(irx_fp);
    irx_push(address);
    irx_fp = irx_sp;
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

/* Follows a return to a place that no call comes before, and gives the address of the next return.
 * Each instruction is a letter and two numbers. */
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size) {
    while (at < code_size) {
        int64_t letter = code[3 * at], first = code[3 * at + 1], second = code[3 * at + 2];
        at++;
        if (letter == 'r') return irx_return(links, code_size);
        if (letter == 'e') perform(first, second);
        if (letter == 'c') irx_call_nas(second, at);
        if (letter == 'C') irx_call_nas2(code[3 * first + 1], code[3 * first + 2], at);
        if (letter == 'j' || letter == 'c' || letter == 'C') at = first;
        if (letter == '?' && (irx_pop() != 0) == second) at = first;
    }
    return at;
}

static const int64_t instructions[] = {'c', 17, 0, 'e', 0, 111, 'e', 1, 0, 'e', 1, 0, 'e', 0, 3,
    'e', 2, 9, 'e', 3, 9, 'e', 1, 0, 'e', 3, 9, 'e', 0, 1, 'e', 4, 0, 'e', 2, 9, 'e', 3, 9, '?', 6,
    1, 'c', 23, 0, 'e', 1, 0, 'j', 25, 0, 'e', 5, -1, 'e', 0, 2, 'e', 6, 0, 'e', 7, -1, 'e', 0, 7,
    'r', 0, 0, 'e', 0, 9, 'r', 0, 0};

static void perform(int64_t effect, int64_t number) {
    int64_t a;
    int64_t b;
    switch (effect) {
    case 0: goto effect0;
    case 1: goto effect1;
    case 2: goto effect2;
    case 3: goto effect3;
    case 4: goto effect4;
    case 5: goto effect5;
    case 6: goto effect6;
    case 7: goto effect7;
    }
effect0:
    irx_push(number);
    return;
effect1:
    printf("%lld\n", (long long)irx_pop());
    return;
effect2:
    a = irx_pop();
    *irx_cell(irx_sb, number) = a;
    return;
effect3:
    irx_push(*irx_cell(irx_sb, number));
    return;
effect4:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
    return;
effect5:
    irx_push(*irx_cell(irx_fp, number));
    return;
effect6:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
    return;
effect7:
    a = irx_pop();
    *irx_cell(irx_fp, number) = a;
    return;
}

int main(void) {
    int64_t a;
    int64_t b;
    irx_call_nas(0, 1);
    goto at17;
at1:
    irx_push(111);
    printf("%lld\n", (long long)irx_pop());
    printf("%lld\n", (long long)irx_pop());
    irx_push(3);
    a = irx_pop();
    *irx_cell(irx_sb, 9) = a;
at6:
    irx_push(*irx_cell(irx_sb, 9));
    printf("%lld\n", (long long)irx_pop());
    irx_push(*irx_cell(irx_sb, 9));
    irx_push(1);
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
    a = irx_pop();
    *irx_cell(irx_sb, 9) = a;
    irx_push(*irx_cell(irx_sb, 9));
    if (irx_pop() != 0) goto at6;
    irx_call_nas(0, 15);
    goto at23;
at15:
    printf("%lld\n", (long long)irx_pop());
    return irx_finish();
at17:
    irx_push(*irx_cell(irx_fp, -1));
    irx_push(2);
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
    a = irx_pop();
    *irx_cell(irx_fp, -1) = a;
    irx_push(7);
    goto returned;
at23:
    irx_push(9);
    goto returned;
at25:
    return irx_finish();
returned:
    a = irx_return(3, 25);
resume:
    switch (a) {
    case 1: goto at1;
    case 15: goto at15;
    case 25: goto at25;
    }
    a = irx_stray(instructions, perform, a, 3, 25);
    goto resume;
}
