#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int64_t irx_div32(int32_t a, int32_t b);
static int64_t irx_read(void);

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 4;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    int64_t sb3 = irx_read();
    if (sb3 < INT32_MIN || sb3 > 2147483647) irx_trap("bad-value");
    sb1 = sb3;
    sb1 = sb1 + 0;
    sb3 = irx_read();
    if (sb3 < INT32_MIN || sb3 > 2147483647) irx_trap("bad-value");
    sb2 = sb3;
    sb2 = sb2 + 0;
    sb1 = (int32_t)(uint32_t)irx_div32(sb1, sb2);
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline int64_t irx_div32(int32_t a, int32_t b) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
