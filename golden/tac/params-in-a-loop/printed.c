#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t stack[1048576];

static int32_t ends(int32_t arg1, int32_t arg1_tag, int32_t arg2, int32_t arg2_tag, int32_t arg3,
    int32_t arg3_tag, int32_t arg4, int32_t arg4_tag) {
    (void)arg2;
    (void)arg2_tag;
    (void)arg3;
    (void)arg3_tag;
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
    int32_t param1 = 0;
    int32_t t17 = 0;
    (void)param1;
    (void)t17;
    do {
        i += 1;
        int32_t t = i * i;
        if (stack_height >= 1048576) irx_trap("limit");
        if (stack_height < 0) irx_trap("out-of-bounds");
        stack[stack_height] = t;
        stack_height += 1;
        param1 = t;
    } while (i < 4);
    int32_t t2 = stack_height - 4;
    int32_t t3 = t2 > 0 ? t2 : 0;
    int32_t t4 = stack[t3];
    int32_t t5 = t2 < 0 ? 6 : 0;
    int32_t t6 = stack_height - 3;
    int32_t t7 = t6 > 0 ? t6 : 0;
    int32_t t8 = stack[t7];
    int32_t t9 = t6 < 0 ? 6 : 0;
    int32_t t10 = stack_height - 2;
    int32_t t11 = t10 > 0 ? t10 : 0;
    int32_t t12 = stack[t11];
    int32_t t13 = t10 < 0 ? 6 : 0;
    int32_t t14 = stack_height - 1;
    int32_t t15 = t14 > 0 ? t14 : 0;
    int32_t t16 = stack[t15];
    t17 = 0;
    int32_t r = ends(t4, t5, t8, t9, t12, t13, t16, 0);
    if (stack_height < 4) irx_trap("out-of-bounds");
    stack_height -= 4;
    printf("%d\n", r);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
