#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int64_t irx_read(void);

static int32_t ones(int32_t x) {
    int32_t t2 = (x & 85) + ((x / 2) & 85);
    int32_t t4 = (t2 & 51) + ((t2 / 4) & 51);
    int32_t part = (t4 & 15) + t4 / 16;
    int32_t total = 0 + part;
    part = x / 2;
    t2 = (part & 85) + ((part / 2) & 85);
    t4 = (t2 & 51) + ((t2 / 4) & 51);
    part = (t4 & 15) + t4 / 16;
    total += part;
    part = x / 4;
    t2 = (part & 85) + ((part / 2) & 85);
    t4 = (t2 & 51) + ((t2 / 4) & 51);
    part = (t4 & 15) + t4 / 16;
    total += part;
    return total;
}

int main(void) {
    int64_t t1 = irx_read();
    if (t1 < 0 || t1 > 255) irx_trap("bad-value");
    int32_t t0 = ones(t1);
    printf("%d\n", t0);
    return irx_finish();
}

/* ---- support ---- */

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

/* The exit code of a normal end. */
static int irx_finish(void) {
    irx_flush();
    return 0;
}

/* Ends the run, as every stage does on this class of fault. */
static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* Bytes that were read too early, the next one last. */
static int irx_ahead[8], irx_ahead_count;

/* The next 16 bits of input in UTF-16. */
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

/* Whether a character divides the words of the input. */
static int irx_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Reads the next word, which must be an integer of 64 bits. */
static int64_t irx_read(void) {
    int c = irx_getc();
    while (irx_is_space(c)) c = irx_getc();
    uint64_t size = 0, is_negative = c == '-';
    if (c == '-' || c == '+') c = irx_getc();
    do {
        if (c < '0' || c > '9' || size > INT64_MAX / 10) irx_trap("bad-value");
        size = size * 10 + (uint64_t)(c - '0');
        c = irx_getc();
    } while (c != EOF && !irx_is_space(c));
    if (size > INT64_MAX + is_negative) irx_trap("bad-value");
    return (int64_t)(is_negative ? -size : size);
}
