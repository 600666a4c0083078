#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static inline int64_t irx_signed(uint64_t a, int bits);
static int64_t hex_read(int32_t bits);
static void hex_print(int32_t count, int32_t raw);
static int32_t input_remains(void);

static int32_t weight[5] = {-3, 12, 17, 12, -3};
static int32_t line[5];

static int32_t fir(int32_t sample) {
    int32_t sum = 0;
    int32_t tap = 0;
    do {
        int32_t older = line[tap];
        line[tap] = sample;
        int32_t factor = weight[tap];
        int64_t term = (int64_t)sample * factor;
        sum = irx_signed(sum + term, 24);
        sample = older;
        tap += 1;
    } while (tap < 5);
    int32_t mean = sum * 256 / 560;
    int32_t t2 = mean;
    int32_t t7 = (t2 + (((t2 >> 4) & 1) + 7)) >> 4;
    int32_t t8 = t7 > -32768 ? t7 : -32768;
    int32_t smooth = t8 < 32767 ? t8 : 32767;
    return smooth;
}

static void once(void) {
    int64_t t1 = hex_read(16);
    int32_t sample = (int16_t)t1;
    int32_t smooth = fir(sample);
    hex_print(4, (uint16_t)smooth);
}

int main(void) {
    int32_t t2 = 0;
    do {
        once();
        t2 = input_remains();
    } while ((t2 & 1) != 0);
    return irx_finish();
}

/* ---- support ---- */

#undef while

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

/* Adds, and wraps to 64 bits. */
static inline int64_t irx_add(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a + (uint64_t)b);
}

/* Multiplies, and wraps to 64 bits. */
static inline int64_t irx_mul(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a * (uint64_t)b);
}

/* Shifts right by any amount, and keeps the sign. */
static inline int64_t irx_shr(int64_t a, uint64_t amount) {
    return a >> (amount < 64 ? amount : 63);
}

/* The low bits of a value as a signed number. */
static inline int64_t irx_signed(uint64_t a, int bits) {
    return (int64_t)(a << (64 - bits)) >> (64 - bits);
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

static int32_t input_waiting;
static int32_t input_is_waiting;

static int32_t word_first(void);
static int32_t word_ends(int32_t c);
static int32_t word_next(void);
static int64_t hex_digit(int32_t c);
static int32_t input_take(void);
static int32_t unsigned_shr(int32_t a, uint32_t amount);
static int32_t wrap_u63(int32_t value);

/* Reads a word of hexadecimal digits, whose value must fit in this many bits. */
static int64_t hex_read(int32_t bits) {
    int64_t raw = 0;
    int32_t seen = 0;
    int64_t used = 0;
    int32_t c = 0;
    int64_t digit = 0;
    raw = 0;
    seen = 0;
    used = 0;
    c = word_first();
    if (c == 48) {
        seen = 1;
        c = word_next();
        if (c == 120 || c == 88) {
            seen = 0;
        L016:
            c = word_next();
        }
    }
    if (c != -1) {
        if (c == 95) goto L016;
        digit = hex_digit(c);
        seen = 1;
        raw = irx_mul(raw, 16);
        raw = irx_add(raw, digit);
        if (used != 0) {
            used += 4;
        } else {
            while (digit != 0) {
                used = irx_add(used, 1);
                digit /= 2;
            }
        }
        if (used <= bits) goto L016;
    L020:
        irx_trap("bad-value");
    }
    if (seen == 0) goto L020;
    return raw;
}

/* Skips white space and takes the first character of a word, which must be there. */
static int32_t word_first(void) {
    int32_t c = 0;
    int32_t ends = 0;
    do {
        c = input_take();
        ends = word_ends(c);
        if (ends == 0) goto L024;
    } while (c != -1);
    irx_trap("bad-value");
L024:
    return c;
}

/* Whether a character is white space or the end of the input. */
static int32_t word_ends(int32_t c) {
    int32_t ends = 1;
    if (c != -1 && c != 32) {
        ends = c >= 9;
        c = c <= 13;
        ends *= c;
    }
    return ends;
}

/* The next character of the word, or -1 after its last. */
static int32_t word_next(void) {
    int32_t c = input_take();
    int32_t ends = word_ends(c);
    if (ends != 0) c = -1;
    return c;
}

/* The value of a hexadecimal digit in either case. */
static int64_t hex_digit(int32_t c) {
    int64_t digit = 0;
    digit = (int64_t)c - 48;
    if (c >= 48) {
        if (c <= 57) goto L032;
        if (c >= 97) c -= 32;
        digit = c - 55;
        if (c >= 65 && c <= 70) goto L032;
    }
    irx_trap("bad-value");
L032:
    return digit;
}

/* Prints this many hexadecimal digits, and a newline. */
static void hex_print(int32_t count, int32_t raw) {
    uint32_t place = count * 4u;
    do {
        place -= 4;
        int32_t t3 = unsigned_shr(raw, place);
        int32_t digit = t3 & 15;
        int32_t c = digit;
        if (c >= 10) c += 39;
        c += 48;
        putchar(c);
    } while (place != 0);
    putchar('\n');
}

/* Takes the next character, which may have been looked at already. */
static int32_t input_take(void) {
    int32_t c = 0;
    if (input_is_waiting != 0) {
        input_is_waiting = 0;
        c = input_waiting;
    } else {
        c = irx_getc();
    }
    return c;
}

/* Skips white space, and says whether any input remains. */
static int32_t input_remains(void) {
    int32_t remains = 0;
    int32_t c = 0;
    int32_t is_space = 0;
    remains = 0;
    do {
        c = input_take();
        if (c == -1) goto L041;
        is_space = word_ends(c);
    } while (is_space != 0);
    input_waiting = c;
    input_is_waiting = 1;
    remains = 1;
L041:
    return remains;
}

/* Shifts right, and fills with zeros. */
static int32_t unsigned_shr(int32_t a, uint32_t amount) {
    int32_t result = a;
    if (amount != 0) {
        int32_t half = wrap_u63(a >> 1);
        amount -= 1;
        result = irx_shr(half, amount);
    }
    return result;
}

/* Keeps the low 63 bits, as an unsigned number. */
static int32_t wrap_u63(int32_t value) {
    return value + 0;
}
