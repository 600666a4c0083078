#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int irx_getc(void);
static int64_t irx_read(void);
static int64_t irx_gets(int64_t first_address);
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address);

static const char *const texts[] = {""};

int main(void) {
    int64_t t0 = irx_read();
    printf("%lld\n", (long long)t0);
    t0 = irx_gets(70368744177664);
    puts(irx_text(texts, 0, t0));
    t0 = irx_getc();
    putchar((unsigned char)t0);
    t0 = irx_getc();
    printf("%lld\n", (long long)t0);
    t0 = irx_getc();
    printf("%lld\n", (long long)t0);
    printf("%d\n", 0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_allocate ...
// irx_release ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// irx_gets ...
// irx_text ...
