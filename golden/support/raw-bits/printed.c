#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int32_t hex_first(void);
static int64_t hex_read(int32_t c, int32_t bits);
static int64_t float_decode(int64_t raw, int32_t format);
static int64_t float_encode(int64_t value, int32_t format);
static void hex_print(int32_t count, int64_t raw);
static int64_t float_narrow(int64_t a, int32_t format);

static int64_t main_2(int64_t a) {
    int64_t r = a;
    return r;
}

int main(void) {
    int64_t t1 = hex_first();
    int64_t t2 = hex_read(t1, 16);
    int64_t t3 = float_decode(t2, 10510);
    int64_t a = float_narrow(t3, 10510);
    int64_t r = main_2(a);
    int64_t t5 = float_narrow(r, 11152);
    t1 = float_encode(t5, 10510);
    hex_print(4, t1);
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

/* Adds, and wraps to 64 bits. */
static inline int64_t irx_add(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a + (uint64_t)b);
}

/* Subtracts, and wraps to 64 bits. */
static inline int64_t irx_sub(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a - (uint64_t)b);
}

/* Multiplies, and wraps to 64 bits. */
static inline int64_t irx_mul(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a * (uint64_t)b);
}

/* The remainder, with the sign of the dividend. */
static inline int64_t irx_rem(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? 0 : a % b;
}

/* Shifts left by any amount. */
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) {
    return amount < 64 ? a << amount : 0;
}

/* Shifts right by any amount, and keeps the sign. */
static inline int64_t irx_shr(int64_t a, uint64_t amount) {
    return a >> (amount < 64 ? amount : 63);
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

static int32_t hex_waiting;
static int32_t hex_is_waiting;
static int64_t hex_address;
static int64_t result2;
static int64_t result3;
static int32_t result4;

static int32_t hex_remains(void);
static int32_t word_ends(int32_t c);
static void hex_check_address(int64_t next);
static int32_t hex_next(void);
static int32_t word_next(void);
static void hex_comment(void);
static int64_t hex_digit(int32_t c);
static int32_t float_fields(int32_t format);
static int64_t float_signed(int32_t negative, int64_t size, int32_t format);
static int64_t float_pack(int32_t negative, int64_t mantissa, int64_t exponent, int32_t format);
static int64_t float_lead(int64_t value);
static int32_t float_unpack(int64_t bits);
static int64_t float_abs(int64_t a);
static int64_t unsigned_shr(int64_t a, uint32_t amount);
static int64_t wrap_u63(int64_t value);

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
    int32_t remains = 0;
    int32_t c = 0;
    int32_t ends = 0;
    remains = hex_is_waiting;
    if (remains == 0) {
        for (;;) {
            c = irx_getc();
            if (c == -1) goto L007;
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
L007:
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
    int64_t address = 0;
    int32_t c = 0;
    int64_t digit = 0;
    address = 0;
    c = hex_next();
    do {
        digit = hex_digit(c);
        address = irx_mul(address, 16);
        address = irx_add(address, digit);
        if (address > next) goto L012;
        c = hex_next();
    } while (c != -1);
    if (address != next) {
    L012:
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
    int32_t c = 0;
    int32_t previous = 0;
    c = irx_getc();
    if (c != 47) {
        if (c == 42) {
            c = 0;
            do {
                previous = c;
                c = irx_getc();
                if (c == -1) goto L020;
            } while (previous != 42 || c != 47);
            goto L022;
        }
    L020:
        irx_trap("bad-value");
    }
    do {
        c = irx_getc();
    } while (c != -1 && c != 10);
L022:;
}

/* The value of a hexadecimal digit in either case. */
static int64_t hex_digit(int32_t c) {
    int64_t digit = 0;
    digit = (int64_t)c - 48;
    if (c >= 48) {
        if (c <= 57) goto L026;
        if (c >= 97) c -= 32;
        digit = c - 55;
        if (c >= 65 && c <= 70) goto L026;
    }
    irx_trap("bad-value");
L026:
    return digit;
}

/* Reads a word of hexadecimal digits that starts with `c`. Its value must fit in this many bits. */
static int64_t hex_read(int32_t c, int32_t bits) {
    int64_t raw = 0;
    int32_t seen = 0;
    int64_t used = 0;
    int64_t digit = 0;
    raw = 0;
    seen = 0;
    used = 0;
    if (c == 48) {
        seen = 1;
        c = hex_next();
        if (c == 120 || c == 88) {
            seen = 0;
        L029:
            c = hex_next();
        }
    }
    if (c != -1) {
        if (c == 95) goto L029;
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
        if (used <= bits) goto L029;
    L033:
        irx_trap("bad-value");
    }
    if (seen == 0) goto L033;
    return raw;
}

/* The float that hardware holds as these bits. */
static int64_t float_decode(int64_t raw, int32_t format) {
    int64_t bits = 0;
    int32_t digits = float_fields(format);
    int64_t unit = result2;
    int64_t ones = result3;
    int64_t t2 = irx_rem(raw, unit);
    if (unit < 0) {
        if (t2 > 0) t2 += unit;
    } else if (t2 < 0) {
        t2 += unit;
    }
    int64_t mantissa = t2;
    raw = irx_shr(raw, digits);
    int64_t field = raw & ones;
    int32_t negative = raw != field;
    if (field >= ones) {
        bits = mantissa == 0 ? 9218868437227405312 : 9221120237041090560;
        bits = float_signed(negative, bits, format);
    } else {
        if (field != 0) {
            mantissa = irx_add(mantissa, unit);
            field = irx_sub(field, 1);
        }
        ones /= 2;
        field = irx_sub(field, ones);
        field = irx_sub(field, digits);
        field = irx_add(field, 1);
        bits = float_pack(negative, mantissa, field, format);
    }
    int64_t value = bits;
    return value;
}

/* The sizes of a format's fields. */
static int32_t float_fields(int32_t format) {
    int32_t one = 1;
    int32_t t2 = format % 100;
    int64_t ones = format / 100;
    int32_t digits = t2;
    int64_t unit = (int64_t)irx_shl(one, digits);
    ones = (int32_t)ones % 100;
    ones = (int64_t)irx_shl(one, ones);
    ones = irx_sub(ones, 1);
    result2 = unit;
    result3 = ones;
    return digits;
}

/* Gives a magnitude its sign. A format without one stores a negative number as zero. */
static int64_t float_signed(int32_t negative, int64_t size, int32_t format) {
    int64_t bits = size;
    if (negative != 0 && size <= 9218868437227405312) {
        bits = 0;
        if (format >= 10000) bits = irx_add(size, INT64_MIN);
    }
    return bits;
}

/* Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62. */
static int64_t float_pack(int32_t negative, int64_t mantissa, int64_t exponent, int32_t format) {
    int64_t bits = 0;
    int32_t one = 0;
    int64_t bias = 0;
    int64_t lead = 0;
    int64_t step = 0;
    int64_t rest = 0;
    int64_t unit = 0;
    int64_t t2 = 0;
    bits = 0;
    one = 1;
    bias = format / 100;
    bias = (int32_t)bias % 100;
    bias -= 1;
    bias = (int64_t)irx_shl(one, bias);
    bias = irx_sub(bias, 1);
    lead = float_lead(mantissa);
    lead = irx_add(lead, exponent);
    step = irx_sub(1, bias);
    if (step <= lead) step = lead;
    rest = format % 100;
    step = irx_sub(step, rest);
    unit = irx_sub(step, exponent);
    if (unit > 0) {
        if (unit > 62) goto L053;
        unit = (int64_t)((uint64_t)one << unit);
        exponent = step;
        t2 = mantissa % unit;
        mantissa /= unit;
        rest = t2;
        rest *= 2;
        step = mantissa % 2;
        rest += step;
        rest = rest > unit;
        mantissa += rest;
        lead = float_lead(mantissa);
        lead = irx_add(lead, exponent);
    }
    if (mantissa != 0) {
        bits = 9218868437227405312;
        if (lead <= bias) {
            step = lead > -1022 ? lead : -1022;
            step -= 52;
            unit = irx_sub(exponent, step);
            unit = irx_add(unit, 1);
            mantissa = (int64_t)irx_shl(mantissa, unit);
            mantissa /= 2;
            bits = irx_add(step, 1074);
            bits = irx_mul(bits, 4503599627370496);
            bits = irx_add(bits, mantissa);
        }
    }
L053:
    bits = float_signed(negative, bits, format);
    return bits;
}

/* The place of the highest bit that is set. */
static int64_t float_lead(int64_t value) {
    int64_t place = 0;
    while (value >= 65536) {
        value /= 65536;
        place = irx_add(place, 16);
    }
    while (value >= 16) {
        value = (int32_t)value / 16;
        place = irx_add(place, 4);
    }
    while (value >= 2) {
        value = (int32_t)value / 2;
        place = irx_add(place, 1);
    }
    return place;
}

/* Takes a float apart. */
static int32_t float_unpack(int64_t bits) {
    int32_t class = 0;
    int32_t negative = bits < 0;
    int64_t mantissa = (int64_t)(bits & UINT64_C(4503599627370495));
    int64_t exponent = irx_sub(bits, mantissa);
    exponent /= 4503599627370496;
    exponent &= 2047;
    if (exponent >= 2047) class = mantissa == 0 ? 1 : 2;
    if (exponent != 0) {
        mantissa += 4503599627370496;
        exponent -= 1;
    }
    exponent -= 1074;
    result2 = class;
    result3 = mantissa;
    result4 = exponent;
    return negative;
}

/* The bits that hardware holds for a float. Every NaN becomes the quiet one without a sign. */
static int64_t float_encode(int64_t value, int32_t format) {
    int64_t raw = 0;
    int32_t digits = 0;
    int64_t unit = 0;
    int64_t ones = 0;
    int64_t bits = 0;
    int64_t negative = 0;
    int64_t class = 0;
    int64_t mantissa = 0;
    int64_t exponent = 0;
    int64_t lowest = 0;
    int64_t lead = 0;
    raw = 0;
    digits = float_fields(format);
    unit = result2;
    ones = result3;
    bits = value;
    negative = float_unpack(bits);
    class = result2;
    mantissa = result3;
    exponent = result4;
    if (class != 0) {
        raw = irx_mul(ones, unit);
        if (class == 1) goto L067;
        unit /= 2;
        raw = irx_add(raw, unit);
    } else {
        if (mantissa != 0) {
            lowest = ones / 2;
            lowest = 1 - lowest;
            lead = float_lead(mantissa);
            lead = irx_add(lead, exponent);
            if (lead <= lowest) lead = lowest;
            exponent = irx_sub(lead, exponent);
            exponent = irx_sub(exponent, digits);
            mantissa = irx_shr(mantissa, exponent);
            raw = irx_sub(lead, lowest);
            raw = irx_mul(raw, unit);
            raw = irx_add(raw, mantissa);
        }
    L067:
        ones = irx_add(ones, 1);
        negative = irx_mul(negative, ones);
        negative = irx_mul(negative, unit);
        raw = irx_add(raw, negative);
    }
    return raw;
}

/* Prints this many hexadecimal digits, and a newline. */
static void hex_print(int32_t count, int64_t raw) {
    uint32_t place = count * 4u;
    do {
        place -= 4;
        int64_t t3 = unsigned_shr(raw, place);
        int32_t digit = (uint32_t)t3 & 15;
        int32_t c = digit;
        if (c >= 10) c += 39;
        c += 48;
        putchar(c);
    } while (place != 0);
    putchar('\n');
}

/* Rounds a float to another format. */
static int64_t float_narrow(int64_t a, int32_t format) {
    int64_t bits = 0;
    int32_t negative = float_unpack(a);
    int64_t class = result2;
    int64_t mantissa = result3;
    int32_t exponent = result4;
    if (class == 0) {
        bits = float_pack(negative, mantissa, exponent, format);
    } else {
        bits = float_abs(a);
        bits = float_signed(negative, bits, format);
    }
    return bits;
}

/* The size of a float. */
static int64_t float_abs(int64_t a) {
    int64_t bits = a;
    if (a < 0) bits = irx_add(a, INT64_MIN);
    return bits;
}

/* Shifts right, and fills with zeros. */
static int64_t unsigned_shr(int64_t a, uint32_t amount) {
    int64_t result = a;
    if (amount != 0) {
        int64_t half = wrap_u63(a >> 1);
        amount -= 1;
        result = irx_shr(half, amount);
    }
    return result;
}

/* Keeps the low 63 bits, as an unsigned number. */
static int64_t wrap_u63(int64_t value) {
    return irx_add(value, (value < 0) * INT64_MIN);
}
