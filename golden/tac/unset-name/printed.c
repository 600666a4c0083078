#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    sb0 = 5;
    int32_t sb3 = 5;
    int64_t sb4 = irx_read();
    if (sb4 < INT32_MIN || sb4 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb4;
    if (sb1 != 0) {
        sb2 = 1;
        sb3 = 0;
    }
    printf("%lld\n", (long long)sb1);
    if (sb3 == 5) irx_trap("bad-value");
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
