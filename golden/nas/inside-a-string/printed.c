#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int64_t irx_gets(int64_t first_address);
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address);

static const char *const texts[] = {"left", "right", "left", ""};

int main(void) {
    printf("%s\n", "eft");
    printf("%s\n", "");
    int64_t t0 = irx_gets(70381629079552);
    printf("%s\n", irx_text(texts, 3, (int64_t)((uint64_t)t0 + UINT64_C(2))));
    printf("%s\n", irx_text(texts, 3, 70377334112261));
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
static struct { char **items; size_t count; } irx_lines;
static int64_t irx_gets(int64_t first_address) { ... }
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) { ... }
