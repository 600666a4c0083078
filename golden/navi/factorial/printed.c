#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_sub32(int32_t a, int32_t b);
static inline int32_t irx_mul32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t n;
static int32_t result;

static void descend(int32_t irx_room) {
    if (irx_too_deep(irx_room -= 256)) return;
    int32_t kept = n;
    n = irx_sub32(n, 1);
    if (n > 0) {
        descend(irx_room);
    } else {
        result = 1;
    }
    result = irx_mul32(result, kept);
}

int main(void) {
    n = read_s32();
    descend(irx_stack_room());
    printf("%d\n", result);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_sub32 ...
// irx_mul32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
