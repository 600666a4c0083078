#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory[2] = {1, 2};

static void swap(int32_t arg1, int32_t arg2) {
    int32_t a = arg2;
    int32_t b = arg1;
    int32_t t1 = a % 33554432;
    if (t1 >= 2) irx_trap("out-of-bounds");
    int32_t t = memory[t1];
    t1 = b % 33554432;
    if (t1 >= 2) irx_trap("out-of-bounds");
    int32_t t2 = memory[t1];
    int32_t t3 = a % 33554432;
    if (t3 >= 2) irx_trap("out-of-bounds");
    memory[t3] = t2;
    t1 = b % 33554432;
    if (t1 >= 2) irx_trap("out-of-bounds");
    memory[t1] = t;
}

int main(void) {
    swap(33554433, 0);
    int32_t param1_int = memory[0];
    printf("%d\n", param1_int);
    param1_int = memory[1];
    printf("%d\n", param1_int);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
