#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t function_L002(int32_t fp0) {
    int32_t fp1 = 0;
    int32_t fp2 = fp0;
    while (1) {
        if (fp2 <= 1) break;
        fp1 = (uint8_t)((uint32_t)fp1 + 1u);
        int32_t fp3 = (int32_t)((uint32_t)fp2 & 1u);
        if (fp3 != 0) {
            fp2 = (int32_t)(((uint32_t)fp2 * 3u) & 2147483647u);
            fp2 = (int32_t)(((uint32_t)fp2 + 1u) & 2147483647u);
        } else {
            fp2 = fp2 / 2;
        }
    }
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    (void)sb0;
    sb0 = 4;
    int64_t sb3 = irx_read();
    if (sb3 < 0 || sb3 > 2147483647) irx_trap("bad-value");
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
