#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline void irx_may_hang(void);

static int32_t stack[1048576];

static int32_t ends(int32_t arg1, int32_t arg1_tag, int32_t arg4, int32_t arg4_tag) {
    if (arg4_tag == 6) irx_trap("out-of-bounds");
    int32_t a = arg4;
    if (arg1_tag == 6) irx_trap("out-of-bounds");
    int32_t b = arg1;
    int32_t s = a - b;
    return s;
}

int main(void) {
    int32_t i = 0;
    int32_t stack_height = 0;
    do {
        irx_may_hang();
        i += 1;
        int32_t t = i * i;
        if (stack_height >= 1048576) irx_trap("limit");
        if (stack_height < 0) irx_trap("out-of-bounds");
        stack[stack_height] = t;
        stack_height += 1;
    } while (i < 4);
    int32_t t2 = stack_height - 4;
    int32_t t3 = t2 > 0 ? t2 : 0;
    int32_t t4 = stack[t3];
    int32_t t5 = t2 < 0 ? 6 : 0;
    int32_t t14 = stack_height - 1;
    int32_t t15 = t14 > 0 ? t14 : 0;
    int32_t t16 = stack[t15];
    int32_t r = ends(t4, t5, t16, 0);
    if (stack_height < 4) irx_trap("out-of-bounds");
    printf("%d\n", r);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
