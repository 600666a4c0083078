#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class) {
    fflush(stdout);
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* The lines read so far. Their addresses follow those of the program's own strings. */
static struct { char **items; size_t count; } irx_lines;

static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) {
    uint64_t index = (uint64_t)address - ((uint64_t)1 << 46);
    if (index >= count + irx_lines.count) irx_trap("bad-value");
    return index < count ? texts[index] : irx_lines.items[index - count];
}

static const char *const texts[] = {""};

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%s\n", irx_text(texts, 0, 12));
    return 0;
}
