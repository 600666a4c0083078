#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

static int irx_finish(void) {
    irx_flush();
    return 0;
}

static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* The lines read so far. Their addresses follow those of the program's own strings. */
static struct { char **items; size_t count; } irx_lines;

/* An address holds the number of a string in its high half, and a place in it in its low half. */
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) {
    uint64_t index = ((uint64_t)address - ((uint64_t)1 << 46)) >> 32;
    if (index >= count + irx_lines.count) irx_trap("bad-value");
    const char *text = index < count ? texts[index] : irx_lines.items[index - count];
    if ((uint32_t)address > strlen(text)) irx_trap("bad-value");
    return text + (uint32_t)address;
}

static const char *const texts[] = {""};

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%s\n", irx_text(texts, 0, 12));
    return irx_finish();
}
