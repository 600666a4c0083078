#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t memory[7];

static int32_t function_L002(int32_t fp0) {
    if (fp0 < 0 || fp0 >= 3) irx_trap("out-of-bounds");
    int32_t fp1 = memory[fp0 + 4];
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 7;
    memory[4] = 1;
    memory[5] = 2;
    memory[6] = 3;
    int64_t sb3 = irx_read();
    if (sb3 < INT32_MIN || sb3 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb3;
    int32_t sb2 = function_L002(sb1);
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
