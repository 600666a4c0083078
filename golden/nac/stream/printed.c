#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);

static int32_t memory_u8[2];

static void mark(int32_t value, int32_t cells_streams, int32_t cells) {
    uint32_t t2 = (int64_t)1 + cells;
    if (t2 >= 2) irx_trap("out-of-bounds");
    memory_u8[1] = value;
    if (cells_streams != 0) {
        t2 = (int64_t)1 + cells;
        if (t2 >= 2) irx_trap("out-of-bounds");
        printf("%d\n", memory_u8[1]);
    }
}

int main(void) {
    printf("%d\n", 1);
    mark(7, 1, 0);
    printf("%d\n", 2);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
