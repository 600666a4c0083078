#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int irx_getc(void);
static int64_t irx_read(void);

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 4;
    int64_t sb3 = irx_read();
    if (sb3 < INT32_MIN || sb3 > 2147483647) irx_trap("bad-value");
    int32_t sb1 = sb3;
    sb1 = (int32_t)((uint32_t)sb1 * 2u);
    printf("%s", "twice: ");
    printf("%lld\n", (long long)sb1);
    int32_t t0 = irx_getc();
    int32_t sb2 = (uint8_t)(uint32_t)t0;
    printf("%c", (unsigned char)sb2);
    printf("%c", (unsigned char)10);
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
