#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int64_t irx_fp;
static int64_t irx_sb;
static inline int64_t *irx_cell(int64_t base, int64_t offset);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);
static void irx_call_nas(int64_t count, int64_t address);
static int64_t irx_return(int64_t links, int64_t code_size);
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size);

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

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int64_t irx_stack[1 << 24];
static int64_t irx_sp;
static inline int64_t *irx_cell(int64_t base, int64_t offset) { ... }
static inline void irx_push(int64_t value) { ... }
static inline int64_t irx_pop(void) { ... }
static void irx_call_nas(int64_t count, int64_t address) { ... }
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address) { ... }
static int64_t irx_return(int64_t links, int64_t code_size) { ... }
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at, ... }
