/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);
static inline int64_t irx_sub(int64_t a, int64_t b);
static int64_t irx_fp;
static int64_t irx_sb;
static inline int64_t *irx_cell(int64_t base, int64_t offset);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);
static void irx_call_nas(int64_t count, int64_t address);
static int64_t irx_return(int64_t links, int64_t code_size);
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size);
static void perform(int64_t effect, int64_t number);

static const int64_t instructions[] = {'c', 17, 0, 'e', 0, 111, 'e', 1, 0, 'e', 1, 0, 'e', 0, 3,
    'e', 2, 9, 'e', 3, 9, 'e', 1, 0, 'e', 3, 9, 'e', 0, 1, 'e', 4, 0, 'e', 2, 9, 'e', 3, 9, '?', 6,
    1, 'c', 23, 0, 'e', 1, 0, 'j', 25, 0, 'e', 5, -1, 'e', 0, 2, 'e', 6, 0, 'e', 7, -1, 'e', 0, 7,
    'r', 0, 0, 'e', 0, 9, 'r', 0, 0};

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
    irx_push(irx_sub(a, b));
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
    irx_push(irx_add(a, b));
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
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_sub ...
// irx_cell ...
// irx_push ...
// irx_pop ...
// irx_call_nas ...
// irx_call_nas2 ...
// irx_return ...
// irx_stray ...
// perform ...
