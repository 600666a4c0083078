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

static int irx_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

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

static int32_t function_L002(int32_t fp0) {
    int64_t fp3 = 0;
    int64_t fp2 = 0;
    fp3 = (int64_t)fp0 * fp0;
    fp2 = fp3;
    return (int32_t)((uint32_t)fp3 + (uint32_t)fp2);
}

int main(void) {
    int32_t sb0 = 0;
    int32_t t0 = 0;
    int64_t sb3 = 0;
    (void)sb0;
    sb0 = 4;
    sb3 = irx_read();
    if (sb3 < 0) goto L000;
    if (sb3 <= 15) goto L001;
L000:
    irx_trap("bad-value");
L001:
    t0 = function_L002(sb3);
    printf("%lld\n", (long long)t0);
    return irx_finish();
}
