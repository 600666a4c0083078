#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_sub32(int32_t a, int32_t b);

static int32_t depth;
static int32_t mine;

static void inner(void) {
    mine = irx_add32(mine, 100);
    printf("%d\n", mine);
}

static void outer(int32_t irx_room, int32_t arg1) {
    if (irx_too_deep(irx_room -= 256)) return;
    mine = 0;
    mine = depth;
    depth = irx_sub32(depth, 1);
    inner();
    if (depth > 0) {
        outer(irx_room, mine);
    }
    inner();
    mine = arg1;
}

int main(void) {
    depth = 3;
    outer(irx_stack_room(), 0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_add32 ...
// irx_sub32 ...
