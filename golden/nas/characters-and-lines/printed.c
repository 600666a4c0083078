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
    printf("%s\n", irx_text(texts, 0, t0));
    t0 = irx_getc();
    printf("%c", (unsigned char)t0);
    t0 = irx_getc();
    printf("%lld\n", (long long)t0);
    t0 = irx_getc();
    printf("%lld\n", (long long)t0);
    printf("%lld\n", (long long)0);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static size_t irx_allocated;
static void *irx_allocate(size_t size) { ... }
static void irx_release(void *block, size_t size) { ... }
static int irx_ahead[8], irx_ahead_count;
static long irx_unit(int is_big_endian) { ... }
static int irx_utf8(void) { ... }
static int irx_getc(void) { ... }
static int irx_is_space(int c) { ... }
static int64_t irx_read(void) { ... }
static struct { char **items; size_t count; } irx_lines;
static int64_t irx_gets(int64_t first_address) { ... }
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) { ... }
