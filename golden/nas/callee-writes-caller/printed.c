/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_add(int64_t a, int64_t b);
static inline int64_t irx_mul(int64_t a, int64_t b);
static int64_t irx_fp;
static int64_t irx_sb;
static int64_t irx_in;
static inline int64_t *irx_cell(int64_t base, int64_t offset);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address);
static int64_t irx_return(int64_t links, int64_t code_size);
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size);
static void perform(int64_t effect, int64_t number);

static const int64_t instructions[] = {'e', 0, 0, 'C', 4, 0, 'e', 1, 0, 'j', 23, 0, 'v', 1, 1, 'e',
    0, 5, 'e', 2, 1, 'e', 3, 0, 'e', 0, 1, 'e', 4, 0, 'C', 14, 0, 'e', 5, 0, 'e', 6, 1, 'r', 0, 0,
    'v', 1, 0, 'e', 6, 0, 'e', 5, 0, 'e', 7, 0, 'e', 0, 8, 'e', 8, 0, 'e', 9, 0, 'e', 0, 0, 'r', 0,
    0};

int main(void) {
    int64_t a;
    int64_t b;
    irx_push(0);
    irx_call_nas2(1, 1, 2);
    goto at4;
at2:
    printf("%lld\n", (long long)irx_pop());
    return irx_finish();
at4:
    irx_push(5);
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
    irx_push(irx_fp);
    irx_push(1);
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_add(a, b));
    irx_call_nas2(1, 0, 11);
    goto at14;
at11:
    a = irx_pop();
    irx_in = a;
    irx_push(*irx_cell(irx_fp, 1));
    goto returned;
at14:
    irx_push(*irx_cell(irx_fp, 0));
    a = irx_pop();
    irx_in = a;
    irx_push(*irx_cell(irx_sb, irx_in));
    irx_push(8);
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_mul(a, b));
    a = irx_pop();
    *irx_cell(irx_sb, irx_in) = a;
    irx_push(0);
    goto returned;
at23:
    return irx_finish();
returned:
    a = irx_return(2, 23);
resume:
    switch (a) {
    case 2: goto at2;
    case 11: goto at11;
    case 23: goto at23;
    }
    a = irx_stray(instructions, perform, a, 2, 23);
    goto resume;
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add ...
// irx_mul ...
// irx_cell ...
// irx_push ...
// irx_pop ...
// irx_call_nas ...
// irx_call_nas2 ...
// irx_return ...
// irx_stray ...
// perform ...
