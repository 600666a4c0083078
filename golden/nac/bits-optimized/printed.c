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

static uint32_t memory[258];

static uint32_t function_L005(void);
static void function_L000(void);

static uint32_t function_L005(void) {
    uint32_t fp0 = 0;
    int32_t fp1 = 0;
    uint32_t fp3 = 0;
    fp0 = 0;
    function_L000();
    fp0 = -fp0 - 1u;
L006:
    fp1 = irx_getc();
    if (fp1 < 0) goto L007;
    if (fp1 == 10) goto L007;
    fp3 = memory[(uint8_t)(fp0 ^ (uint32_t)fp1) + 2];
    fp0 = fp0 / 256u;
    fp0 = fp0 ^ fp3;
    goto L006;
L007:
    fp0 = -fp0 - 1u;
    return fp0;
}

static void function_L000(void) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    uint32_t fp0 = 0;
    int32_t fp3 = 0;
    fp1 = 0;
    fp2 = 0;
L001:
    fp0 = fp1;
L002:
    fp3 = (int32_t)(fp0 & 1u);
    fp0 = fp0 / 2u;
    if (fp3 == 0) goto L003;
    fp0 = fp0 ^ 3988292384u;
L003:
    fp2 = (int32_t)(((uint32_t)fp2 + 1u) & 7u);
    if (fp2 != 0) goto L002;
    memory[fp1 + 2] = fp0;
    fp1 = (uint8_t)((uint32_t)fp1 + 1u);
    if (fp1 != 0) goto L001;
}

int main(void) {
    int32_t sb0 = 0;
    uint32_t t0 = 0;
    (void)sb0;
    sb0 = 258;
    t0 = function_L005();
    printf("%lld\n", (long long)t0);
    return irx_finish();
}
