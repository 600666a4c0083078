#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);
static inline int32_t irx_add32(int32_t a, int32_t b);

static int32_t irx_room_2;

static void f(int32_t irx_room, uint8_t n) {
    if (irx_too_deep(irx_room -= 256)) return;
    if (n != 0) {
        irx_room_2 = irx_add32(irx_room_2, 1);
        n -= 1;
        f(irx_room, n);
    }
}

static int32_t main_3(int32_t irx_room) {
    f(irx_room, 3);
    return irx_room_2;
}

int main(void) {
    int32_t SIZE_WIDTH_2 = main_3(irx_stack_room());
    printf("%d\n", SIZE_WIDTH_2);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_stack_room ...
// irx_too_deep ...
// irx_add32 ...
