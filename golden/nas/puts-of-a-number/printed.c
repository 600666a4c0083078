#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address);

static const char *const texts[] = {""};

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%s\n", irx_text(texts, 0, 12));
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static struct { char **items; size_t count; } irx_lines;
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) { ... }
