/* The exact tier: this program keeps NAS's stack in an array. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline int64_t irx_sub(int64_t a, int64_t b);
static int64_t irx_sp;
static int64_t irx_fp;
static inline int64_t *irx_cell(int64_t base, int64_t offset);
static inline void irx_push(int64_t value);
static inline int64_t irx_pop(void);
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address);
static int64_t irx_return(int64_t links, int64_t code_size);
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size);
static void perform(int64_t effect, int64_t number);

static const int64_t instructions[] = {'e', 0, 20, 'e', 0, 3, 'C', 7, 0, 'e', 1, 0, 'e', 2, 0, 'e',
    1, 0, 'j', 20, 0, 'v', 2, 1, 'e', 3, 0, 'e', 3, 1, 'e', 4, 0, 'e', 5, 2, 'e', 3, -2, 'e', 1, 0,
    'e', 6, 0, 'e', 1, 0, 'e', 2, 0, 'e', 1, 0, 'e', 3, 2, 'r', 0, 0};

int main(void) {
    int64_t a;
    int64_t b;
    irx_push(20);
    irx_push(3);
    irx_call_nas2(2, 1, 3);
    goto at7;
at3:
    printf("%lld\n", (long long)irx_pop());
    irx_push(irx_sp);
    printf("%lld\n", (long long)irx_pop());
    return irx_finish();
at7:
    irx_push(*irx_cell(irx_fp, 0));
    irx_push(*irx_cell(irx_fp, 1));
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_sub(a, b));
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
    irx_push(*irx_cell(irx_fp, -2));
    printf("%lld\n", (long long)irx_pop());
    irx_push(irx_fp);
    printf("%lld\n", (long long)irx_pop());
    irx_push(irx_sp);
    printf("%lld\n", (long long)irx_pop());
    irx_push(*irx_cell(irx_fp, 2));
    goto returned;
at20:
    return irx_finish();
returned:
    a = irx_return(2, 20);
resume:
    switch (a) {
    case 3: goto at3;
    case 20: goto at20;
    }
    a = irx_stray(instructions, perform, a, 2, 20);
    goto resume;
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_sub ...
// irx_cell ...
// irx_push ...
// irx_pop ...
// irx_call_nas ...
// irx_call_nas2 ...
// irx_return ...
// irx_stray ...
// perform ...
