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

static size_t irx_allocated;

static void *irx_allocate(size_t size) {
    void *block = (irx_allocated += size) > (size_t)1 << 29 ? NULL : calloc(size, 1);
    if (!block) irx_trap("limit");
    return block;
}

static void irx_release(void *block, size_t size) {
    free(block);
    irx_allocated -= size;
}

/* Bytes that were read too early, the next one last. */
static int irx_ahead[8], irx_ahead_count;

static long irx_unit(int is_big_endian) {
    int first = getchar(), second = first == EOF ? EOF : getchar();
    return second == EOF ? EOF : is_big_endian ? first << 8 | second : second << 8 | first;
}

/* The next byte of the input as UTF-8, whatever its byte-order mark says. */
static int irx_utf8(void) {
    static enum { UNKNOWN, BYTES, LITTLE, BIG } form;
    if (form == UNKNOWN) {
        int a = getchar(), b = a == 0xEF || a >= 0xFE ? getchar() : EOF;
        int c = a == 0xEF && b == 0xBB ? getchar() : EOF;
        form = a == 0xFF && b == 0xFE ? LITTLE : a == 0xFE && b == 0xFF ? BIG : BYTES;
        if (form == BYTES && c != 0xBF) {
            if (c != EOF) irx_ahead[irx_ahead_count++] = c;
            if (b != EOF) irx_ahead[irx_ahead_count++] = b;
            return a;
        }
    }
    if (irx_ahead_count > 0) return irx_ahead[--irx_ahead_count];
    long c = form == BYTES ? getchar() : irx_unit(form == BIG);
    if (form == BYTES || c < 0x80) return (int)c;
    if (c >> 10 == 0x36) c = 0x10000 + ((c & 1023) << 10 | (irx_unit(form == BIG) & 1023));
    int more = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    for (int i = 0; i < more; i++, c >>= 6) irx_ahead[irx_ahead_count++] = 0x80 | (c & 63);
    return (0xFF80 >> more & 255) | (int)c;
}

/* CRLF and CR are read as a newline, and a no-break space as a space. */
static int irx_getc(void) {
    static int previous;
    irx_flush();
    int c = irx_utf8();
    if (c == '\n' && previous == '\r') c = irx_utf8(), previous = '\n';
    if (c == 0xC2) {
        int next = irx_utf8();
        if (next == 0xA0) c = ' ';
        else irx_ahead[irx_ahead_count++] = next;
    }
    if (c == 0xA0 && previous < 0x80) c = ' ';
    previous = c;
    return c == '\r' ? '\n' : c;
}

/* The lines read so far. Their addresses follow those of the program's own strings. */
static struct { char **items; size_t count; } irx_lines;

static int64_t irx_gets(int64_t first_address) {
    size_t length = 0, room = 16;
    char *line = irx_allocate(room);
    int c = irx_getc();
    if (c == EOF) irx_trap("bad-value");
    for (; c != EOF && c != '\n'; c = irx_getc()) {
        line[length++] = (char)c;
        if (length == room) {
            char *longer = memcpy(irx_allocate(2 * room), line, room);
            irx_release(line, room);
            line = longer, room *= 2;
        }
    }
    if ((irx_lines.count & (irx_lines.count + 1)) == 0) {
        irx_lines.items = realloc(irx_lines.items, (irx_lines.count + 1) * 2 * sizeof line);
        if (!irx_lines.items) irx_trap("limit");
    }
    irx_lines.items[irx_lines.count] = line;
    return first_address + ((int64_t)irx_lines.count++ << 32);
}

/* An address holds the number of a string in its high half, and a place in it in its low half. */
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) {
    uint64_t index = ((uint64_t)address - ((uint64_t)1 << 46)) >> 32;
    if (index >= count + irx_lines.count) irx_trap("bad-value");
    const char *text = index < count ? texts[index] : irx_lines.items[index - count];
    if ((uint32_t)address > strlen(text)) irx_trap("bad-value");
    return text + (uint32_t)address;
}

static const char *const texts[] = {"left", "right", "left", ""};

int main(void) {
    int64_t t0 = 0;
    printf("%s\n", "eft");
    printf("%s\n", "");
    t0 = irx_gets(70381629079552);
    printf("%s\n", irx_text(texts, 3, (int64_t)((uint64_t)t0 + UINT64_C(2))));
    printf("%s\n", irx_text(texts, 3, 70377334112261));
    return irx_finish();
}
