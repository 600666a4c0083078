#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t irx_stack_room(void);
static inline int irx_too_deep(int32_t room);

static int32_t irx_room_2;

static void f_within(int32_t irx_room, uint8_t n);
void f(uint8_t n);
static void main_3_within(int32_t irx_room, int32_t *SIZE_WIDTH_2);
void main_3(int32_t *SIZE_WIDTH_2);

static void f_within(int32_t irx_room, uint8_t n) {
    if (irx_too_deep(irx_room -= 256)) return;
    if (n != 0) {
        irx_room_2 = (int32_t)((uint32_t)irx_room_2 + 1u);
        n = (uint8_t)((uint32_t)n - 1u);
        f_within(irx_room, n);
    }
}

void f(uint8_t n) {
    f_within(irx_stack_room(), n);
}

static void main_3_within(int32_t irx_room, int32_t *SIZE_WIDTH_2) {
    f_within(irx_room, 3);
    int32_t SIZE_WIDTH_value = irx_room_2;
    *SIZE_WIDTH_2 = SIZE_WIDTH_value;
}

void main_3(int32_t *SIZE_WIDTH_2) {
    main_3_within(irx_stack_room(), SIZE_WIDTH_2);
}

int main(void) {
    int32_t SIZE_WIDTH_2 = 0;
    main_3_within(irx_stack_room(), &SIZE_WIDTH_2);
    printf("%lld\n", (long long)SIZE_WIDTH_2);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int32_t irx_stack_room(void) { ... }
static inline int irx_too_deep(int32_t room) { ... }
