#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t read_s32(void);

static int32_t stack[2000];
static int32_t top;

static void p(void) {
    int32_t base = top;
    int32_t t1 = read_s32();
    if (top < 0 || top >= 2000) irx_trap("out-of-bounds");
    stack[top] = t1;
    top += 1;
    t1 = read_s32();
    if (top < 0 || top >= 2000) irx_trap("out-of-bounds");
    stack[top] = t1;
    top += 1;
    if (top <= base) top = 0;
    top -= 1;
    if (top < 0) irx_trap("out-of-bounds");
    t1 = stack[top];
    printf("%d\n", t1);
    top = base;
}

int main(void) {
    int32_t base_2 = top;
    int32_t t1 = read_s32();
    if (top < 0 || top >= 2000) irx_trap("out-of-bounds");
    stack[top] = t1;
    top += 1;
    p();
    if (top <= base_2) top = 0;
    top -= 1;
    if (top < 0 || top >= 2000) irx_trap("out-of-bounds");
    t1 = stack[top];
    printf("%d\n", t1);
    if (top <= base_2) top = 0;
    top -= 1;
    if (top < 0) irx_trap("out-of-bounds");
    t1 = stack[top];
    printf("%d\n", t1);
    top = base_2;
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
