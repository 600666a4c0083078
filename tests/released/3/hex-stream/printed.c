#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static inline int64_t irx_signed(uint64_t a, int bits);
static int32_t read_hex_q12_4s(void);
static int32_t hex_remains(void);
static void print_hex_q12_4s(int32_t value);

static int32_t weight[5] = {-3, 12, 17, 12, -3};
static int32_t line[5];

static int32_t fir(int32_t sample) {
    int32_t sum = 0;
    int32_t tap = 0;
    do {
        irx_may_hang();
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
    int32_t sample = read_hex_q12_4s();
    int32_t smooth = fir(sample);
    print_hex_q12_4s(smooth);
}

int main(void) {
    int32_t t1;
    do {
        irx_may_hang();
        once();
        t1 = hex_remains();
    } while (t1 != 0);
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

/* clang would assume that a loop without input or output ends. This stops it, and makes no code. */
static inline void irx_may_hang(void) {
#ifdef __clang__
    __asm__ volatile("");
#endif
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

static int32_t hex_is_waiting;
static int64_t hex_address;
static int32_t hex_waiting;

static int32_t hex_first(void);
static int32_t word_ends(int32_t c);
static void hex_check_address(int64_t next);
static int32_t hex_next(void);
static int32_t word_next(void);
static void hex_comment(void);
static int64_t hex_digit(int32_t c);
static int64_t hex_read(int32_t c, int32_t bits);
static void hex_print(int32_t count, int32_t raw);
static int32_t unsigned_shr(int32_t a, uint32_t amount);
static int32_t wrap_u63(int32_t value);

/* Reads the bits of type q12.4s in hexadecimal. */
static int32_t read_hex_q12_4s(void) {
    int32_t t1 = hex_first();
    int64_t t2 = hex_read(t1, 16);
    int32_t value = (int16_t)t2;
    return value;
}

/* Takes the first character of the next word, which must be there. */
static int32_t hex_first(void) {
    int32_t c = hex_remains();
    if (c == 0) irx_trap("bad-value");
    c = hex_waiting;
    hex_is_waiting = 0;
    hex_address = irx_add(hex_address, 1);
    return c;
}

/* Skips white space, comments and addresses, and says whether a word follows. */
static int32_t hex_remains(void) {
    int32_t remains;
    int32_t c;
    int32_t ends;
    remains = hex_is_waiting;
    if (remains == 0) {
        for (;;) {
            c = irx_getc();
            if (c == -1) goto L021;
            ends = word_ends(c);
            if (ends == 0) {
                if (c != 47) {
                    if (c != 64) break;
                    hex_check_address(hex_address);
                } else {
                    hex_comment();
                }
            }
        }
        hex_waiting = c;
        hex_is_waiting = 1;
        remains = 1;
    }
L021:
    return remains;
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

/* Takes the digits after an `@`, which must be the address of the next word. */
static void hex_check_address(int64_t next) {
    int64_t address;
    int32_t c;
    int64_t digit;
    address = 0;
    c = hex_next();
    do {
        digit = hex_digit(c);
        address = irx_mul(address, 16);
        address = irx_add(address, digit);
        if (address > next) goto L026;
        c = hex_next();
    } while (c != -1);
    if (address != next) {
    L026:
        irx_trap("bad-value");
    }
}

/* The next character of the word, or -1 after its last. A comment ends it too. */
static int32_t hex_next(void) {
    int32_t c = word_next();
    if (c == 47) {
        hex_comment();
        c = -1;
    }
    return c;
}

/* The next character of the word, or -1 after its last. */
static int32_t word_next(void) {
    int32_t c = irx_getc();
    int32_t ends = word_ends(c);
    if (ends != 0) c = -1;
    return c;
}

/* Skips a comment, whose first slash has been taken. */
static void hex_comment(void) {
    int32_t c;
    int32_t previous;
    c = irx_getc();
    if (c != 47) {
        if (c == 42) {
            c = 0;
            do {
                previous = c;
                c = irx_getc();
                if (c == -1) goto L034;
            } while (previous != 42 || c != 47);
            goto L036;
        }
    L034:
        irx_trap("bad-value");
    }
    do {
        c = irx_getc();
    } while (c != -1 && c != 10);
L036:;
}

/* The value of a hexadecimal digit in either case. */
static int64_t hex_digit(int32_t c) {
    int64_t digit;
    digit = (int64_t)c - 48;
    if (c >= 48) {
        if (c <= 57) goto L040;
        if (c >= 97) c -= 32;
        digit = c - 55;
        if (c >= 65 && c <= 70) goto L040;
    }
    irx_trap("bad-value");
L040:
    return digit;
}

/* Reads a word of hexadecimal digits that starts with `c`. Its value must fit in this many bits. */
static int64_t hex_read(int32_t c, int32_t bits) {
    int64_t raw;
    int32_t seen;
    int64_t used;
    int64_t digit;
    raw = 0;
    seen = 0;
    used = 0;
    if (c == 48) {
        seen = 1;
        c = hex_next();
        if (c == 120 || c == 88) {
            seen = 0;
        L043:
            c = hex_next();
        }
    }
    if (c != -1) {
        if (c == 95) goto L043;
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
        if (used <= bits) goto L043;
    L047:
        irx_trap("bad-value");
    }
    if (seen == 0) goto L047;
    return raw;
}

/* Prints the bits of type q12.4s in hexadecimal. */
static void print_hex_q12_4s(int32_t value) {
    hex_print(4, (uint16_t)value);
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
