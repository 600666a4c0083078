#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline void irx_may_hang(void);
static int32_t read_s16(void);

static int32_t memory_s16[16] = {-1, -2, -3, -4};

static void reverse(int32_t from, int32_t to) {
    int32_t i = 0;
    int32_t j = 3;
    do {
        irx_may_hang();
        uint32_t t1 = (int64_t)i + from;
        if (t1 >= 16) irx_trap("out-of-bounds");
        int32_t v = memory_s16[t1];
        if (j < 0) irx_trap("out-of-bounds");
        t1 = (int64_t)j + to;
        if (t1 >= 16) irx_trap("out-of-bounds");
        memory_s16[t1] = v;
        i += 1;
        j -= 1;
    } while (i < 4);
}

static void main_2(int32_t given, int32_t first, int32_t second) {
    reverse(given, first);
    reverse(0, second);
}

int main(void) {
    int32_t t1 = 0;
    do {
        irx_may_hang();
        int32_t t2 = read_s16();
        int32_t t3 = t1 + 4;
        memory_s16[t3] = t2;
        t1 += 1;
    } while (t1 < 4);
    main_2(4, 8, 12);
    t1 = 0;
    do {
        int32_t t3 = t1 + 8;
        int32_t t2 = memory_s16[t3];
        printf("%d\n", t2);
        t1 += 1;
    } while (t1 < 4);
    t1 = 0;
    do {
        int32_t t3 = t1 + 12;
        int32_t t2 = memory_s16[t3];
        printf("%d\n", t2);
        t1 += 1;
    } while (t1 < 4);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_may_hang ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// read_s16 ...
