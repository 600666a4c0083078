/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_sub(int64_t a, int64_t b);
/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];
static int64_t irx_sp;
static int64_t irx_fp;
static int64_t irx_sb;
static int64_t irx_in;
static inline uint64_t irx_check(uint64_t address);
static inline void irx_check_pop(uint64_t address);
static inline int64_t irx_open_frame(int64_t sp, int64_t params, int64_t fp, int64_t address);
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size);
static void perform(int64_t effect, int64_t number);

static const int64_t instructions[] = {'e', 0, 20, 'e', 0, 3, 'C', 7, 0, 'e', 1, 0, 'e', 2, 0, 'e',
    1, 0, 'j', 20, 0, 'v', 2, 1, 'e', 3, 0, 'e', 3, 1, 'e', 4, 0, 'e', 5, 2, 'e', 3, -2, 'e', 1, 0,
    'e', 6, 0, 'e', 1, 0, 'e', 2, 0, 'e', 1, 0, 'e', 3, 2, 'r', 0, 0};

int main(void) {
    uint64_t sb = 0;
    uint64_t fp = 0;
    uint64_t in = 0;
    uint64_t sp = 0;
    int64_t a;
    uint64_t address;
    irx_check(sp);
    irx_stack[sp] = 20;
    irx_check(sp + 1);
    irx_stack[sp + 1] = 3;
    fp = irx_open_frame(sp + 2, 2, fp, 3);
    sp += 5;
    goto at7;
at3:
    irx_check_pop(sp - 1);
    printf("%lld\n", (long long)irx_stack[sp - 1]);
    irx_stack[sp - 1] = sp - 1;
    printf("%lld\n", (long long)irx_stack[sp - 1]);
    return irx_finish();
    sp -= 1;
at7:
    a = irx_stack[irx_check(fp)];
    irx_check(sp);
    irx_stack[sp] = a;
    a = irx_stack[irx_check(fp + 1)];
    irx_check(sp + 1);
    irx_stack[sp + 1] = a;
    irx_stack[sp] = irx_sub(irx_stack[sp], irx_stack[sp + 1]);
    irx_stack[irx_check(fp + 2)] = irx_stack[sp];
    irx_stack[sp] = irx_stack[irx_check(fp - 2)];
    printf("%lld\n", (long long)irx_stack[sp]);
    irx_stack[sp] = fp;
    printf("%lld\n", (long long)irx_stack[sp]);
    irx_stack[sp] = sp;
    printf("%lld\n", (long long)irx_stack[sp]);
    irx_stack[sp] = irx_stack[irx_check(fp + 2)];
    sp += 1;
    goto returned;
at20:
    return irx_finish();
returned:
    irx_check_pop(sp - 1);
    a = irx_stack[sp - 1];
    if ((int64_t)fp < 2) irx_trap("out-of-bounds");
    address = irx_stack[irx_check(fp - 1)];
    if (address > 20) irx_trap("out-of-bounds");
    sp = fp - 2;
    fp = irx_stack[fp - 2];
    irx_check(sp);
    irx_stack[sp] = a;
    sp += 1;
resume:
    switch (address) {
    case 3: goto at3;
    case 20: goto at20;
    }
    irx_sb = sb;
    irx_fp = fp;
    irx_in = in;
    irx_sp = sp;
    address = irx_stray(instructions, perform, address, 2, 20);
    sb = irx_sb;
    fp = irx_fp;
    in = irx_in;
    sp = irx_sp;
    goto resume;
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_sub ...
// irx_check ...
// irx_check_pop ...
// irx_cell ...
// irx_push ...
// irx_pop ...
// irx_call_nas ...
// irx_open_frame ...
// irx_call_nas2 ...
// irx_return ...
// irx_stray ...
// perform ...
