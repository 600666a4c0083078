#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_sub32(int32_t a, int32_t b);
static int32_t read_s32(void);

static int32_t seen_tag;
static int32_t seen;

static void down(int32_t irx_room, int32_t arg1) {
    if (irx_too_deep(irx_room -= 256)) return;
    int32_t n = arg1;
    if (n != 0) {
        seen = n;
        seen_tag = 0;
        n = irx_sub32(n, 1);
        down(irx_room, n);
    }
}

int main(void) {
    seen_tag = 5;
    int32_t n = read_s32();
    down(irx_stack_room(), n);
    if (seen_tag == 5) irx_trap("bad-value");
    printf("%d\n", seen);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_sub32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s32 ...
