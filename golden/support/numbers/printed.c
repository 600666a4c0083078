#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int64_t float_read(int32_t format);
static int64_t float_add(int64_t a, int64_t b, int32_t format);
static int64_t float_abs(int64_t a);
static int64_t float_narrow(int64_t a, int32_t format);
static int64_t float_sub(int64_t a, int64_t b, int32_t format);
static int64_t float_mul(int64_t a, int64_t b, int32_t format);
static int64_t float_div(int64_t a, int64_t b, int32_t format);
static int64_t float_neg(int64_t a, int32_t format);
static int64_t float_min(int64_t a, int64_t b);
static int64_t float_max(int64_t a, int64_t b);
static void float_print(int64_t bits);
static void number_read(int32_t point, int64_t fraction, int32_t low, int32_t high, int32_t raw);
static void number_print(int32_t point, int32_t fraction, int32_t raw);
static int32_t input_remains(void);
static void wide_load(int32_t at, int32_t count, int32_t limbs, int32_t limbs_length);
static void wide_wrap(int32_t bits, int64_t signed_2);
static void wide_store(int32_t at, int32_t count, int32_t limbs, int32_t limbs_length);
static void wide_set(int64_t value);
static void wide_swap(void);
static void wide_add(void);
static void wide_sub(void);
static void wide_mul(void);
static void wide_div(void);
static void wide_abs(void);
static void wide_rem(void);
static void wide_mod(void);
static int64_t wide_low(void);
static void wide_neg(void);
static void wide_not(void);
static void wide_and(void);
static void wide_ior(void);
static void wide_xor(void);
static void wide_shl(int64_t amount);
static void wide_shr(int64_t amount);
static int64_t unsigned_divide(int64_t a, int64_t b);
static int64_t unsigned_shr(int64_t a, int64_t amount);

static int64_t result2;

int main(void) {
    int64_t t7 = 0;
    (void)t7;
    int64_t x = float_read(10510);
    int64_t y = float_add(x, 4607182418800017408, 10510);
    y = float_sub(y, 4602678819172646912, 10510);
    y = float_mul(y, x, 10510);
    y = float_div(y, 4611686018427387904, 10510);
    y = float_neg(y, 10510);
    y = float_abs(y);
    y = float_min(y, 4621256167635550208);
    y = float_max(y, x);
    int64_t single = float_narrow(y, 10823);
    float_print(single);
    putchar('\n');
    number_read(0, 0, 0, 4, 16);
    wide_load(0, 4, 16, 4);
    wide_wrap(100, 1);
    wide_store(0, 4, 8, 4);
    wide_set(7);
    wide_swap();
    wide_load(0, 4, 8, 4);
    wide_add();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(2);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_sub();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 8, 4);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_mul();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(3);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_div();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(1000);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_rem();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(97);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_mod();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_neg();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_abs();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_not();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(255);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_and();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_set(256);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_ior();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 8, 4);
    wide_swap();
    wide_load(0, 4, 12, 4);
    wide_xor();
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_shl(70);
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_shr(69);
    wide_wrap(100, 1);
    wide_store(0, 4, 12, 4);
    wide_load(0, 4, 12, 4);
    wide_wrap(106, 1);
    wide_store(0, 4, 16, 4);
    number_print(0, 0, 16);
    putchar('\n');
    wide_load(0, 4, 8, 4);
    int64_t t4 = wide_low();
    int64_t c = t4;
    int64_t t6 = unsigned_divide(c, c);
    t7 = result2;
    int64_t d = t6;
    t6 = unsigned_shr(c, d);
    d = t6;
    d ^= c;
    d |= c;
    printf("%llu\n", (unsigned long long)d);
    int32_t t3 = input_remains();
    int32_t more = t3 & 1;
    printf("%d\n", more);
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

/* Negates, and wraps to 64 bits. */
static inline int64_t irx_neg(int64_t a) {
    return (int64_t)-(uint64_t)a;
}

/* Divides toward zero, and wraps to 64 bits. */
static inline int64_t irx_div(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? irx_neg(a) : a / b;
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

static int64_t memory_s64[499] = {0, 0, 0, 1073741312, 1073741823, 1073741823, 1073741823, 511};
static int64_t decimal_digit[801];
static int64_t float_digit[18];
static int64_t number_digit[106];
static int64_t wide_a[264];
static int64_t wide_b[264];
static int64_t wide_c[264];
static int64_t result3;
static int64_t result4;
static int64_t wide_a_length;
static int64_t wide_b_length;
static int64_t wide_c_length;
static int32_t wide_a_sign;
static int32_t wide_b_sign;
static int32_t input_waiting;
static int32_t input_is_waiting;
static int64_t decimal_word;
static int32_t decimal_state;
static int32_t decimal_count;
static int64_t decimal_exponent;
static int32_t decimal_exponent_sign;
static int64_t decimal_power;
static int32_t decimal_negative;
static int32_t decimal_seen;

static int32_t decimal_read(void);
static void decimal_start(void);
static int32_t word_first(void);
static int32_t word_ends(int32_t c);
static void decimal_feed(int32_t c);
static int32_t word_next(void);
static int32_t decimal_kind(void);
static int64_t decimal_float(int32_t format);
static int64_t decimal_short(int64_t power);
static int64_t float_lead(int64_t value);
static int64_t float_sticky(int64_t value, int64_t lost);
static int64_t decimal_long(int64_t power);
static int64_t float_pack(int64_t negative, int64_t mantissa, int64_t exponent, int32_t format);
static int64_t float_signed(int64_t negative, int64_t size, int32_t format);
static int32_t float_unpack(int64_t bits);
static int32_t float_normal(int64_t bits);
static int64_t float_choose(int64_t a, int64_t b, int32_t wanted);
static int32_t float_compare(int64_t a, int64_t b);
static int32_t float_short_digits(int64_t mantissa, int64_t exponent);
static int32_t float_digits(int64_t mantissa, int64_t exponent);
static int32_t input_take(void);
static void wide_carry(void);
static void wide_extend(int64_t length);
static void wide_combine(int32_t factor);
static void wide_remainder(void);
static void wide_row(int64_t at, int64_t count, int64_t factor);
static int32_t wide_sign(void);
static void wide_scale(int64_t factor, int32_t addend);
static int64_t wide_small(void);
static void wide_logic(int32_t sums, int32_t boths);
static int64_t wrap_u63(int64_t value);

/* Reads a float. */
static int64_t float_read(int32_t format) {
    int32_t kind = decimal_read();
    if (kind == 2) irx_trap("bad-value");
    int64_t bits = decimal_float(format);
    return bits;
}

/* Feeds in the next word of the input, and tells its kind. */
static int32_t decimal_read(void) {
    decimal_start();
    int32_t c = word_first();
    do {
        decimal_feed(c);
        c = word_next();
    } while (c != -1);
    int32_t kind = decimal_kind();
    return kind;
}

/* Forgets the last numeral. */
static void decimal_start(void) {
    decimal_state = 0;
    decimal_negative = 0;
    decimal_seen = 0;
    decimal_exponent = 0;
    decimal_exponent_sign = 1;
    decimal_count = 0;
    decimal_power = 0;
    decimal_word = 0;
}

/* Skips white space and takes the first character of a word, which must be there. */
static int32_t word_first(void) {
    int32_t c = 0;
    int32_t ends = 0;
    do {
        c = input_take();
        ends = word_ends(c);
        if (ends == 0) goto L007;
    } while (c != -1);
    irx_trap("bad-value");
L007:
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

/* Takes the next character of a numeral. */
static void decimal_feed(int32_t c) {
    int32_t whole = 0;
    int32_t t1 = 0;
    if (c != 43 && c != 45) {
        if (decimal_word >= 0 && decimal_word < 36028797018963968) {
            if (c == 0) goto L011;
            decimal_word *= 256;
            decimal_word = irx_add(decimal_word, c);
        } else {
        L011:
            decimal_word = -1;
        }
        if (decimal_state != 6) {
            if (c != 46) {
                if (c == 69 || c == 101) goto L024;
                if (c < 48 || c > 57) goto L027;
                c -= 48;
                if (decimal_state < 3) {
                    decimal_seen = 1;
                    if (decimal_state <= 1) decimal_state = 1;
                    whole = decimal_state == 1;
                    decimal_power = irx_add(decimal_power, whole);
                    if (c == 0) {
                        if (decimal_count < 800) {
                            if (decimal_count != 0) goto L015;
                            decimal_power = irx_sub(decimal_power, 1);
                        }
                    } else {
                    L015:
                        if (decimal_count >= 800) decimal_count = 800;
                        t1 = c;
                        decimal_digit[decimal_count] = t1;
                        decimal_count += 1;
                    }
                } else {
                    decimal_state = 5;
                    decimal_exponent = irx_mul(decimal_exponent, 10);
                    decimal_exponent = irx_add(decimal_exponent, c);
                    if (decimal_exponent >= 1000000000) decimal_exponent = 1000000000;
                }
            } else {
                if (decimal_state > 1) goto L027;
                decimal_state = 2;
                goto L028;
            L024:
                if (decimal_state > 2) goto L027;
                decimal_state = 3;
            }
        }
    } else if (decimal_state != 0) {
        decimal_word = -1;
        if (decimal_state != 3) goto L027;
        decimal_exponent_sign = 44 - c;
        decimal_state = 4;
    } else {
        decimal_negative = c == 45;
        decimal_state = 1;
        goto L028;
    L027:
        decimal_state = 6;
    }
L028:;
}

/* The next character of the word, or -1 after its last. */
static int32_t word_next(void) {
    int32_t c = input_take();
    int32_t ends = word_ends(c);
    if (ends != 0) c = -1;
    return c;
}

/* Tells what was fed: 0 an integer, 1 a float, 2 no number. */
static int32_t decimal_kind(void) {
    int32_t kind = 0;
    kind = 1;
    if (decimal_word != 5291279215216915577 && decimal_word != 5136718) {
        if (decimal_seen != 0) {
            if (decimal_state == 2 || decimal_state == 5) goto L033;
            kind = 0;
            if (decimal_state == 1) goto L033;
        }
        kind = 2;
    }
L033:
    return kind;
}

/* The number that was fed as a float, which it must fit. */
static int64_t decimal_float(int32_t format) {
    int64_t bits = 0;
    int64_t power = 0;
    int64_t mantissa = 0;
    int64_t exponent = 0;
    bits = 9221120237041090560;
    if (decimal_word != 5136718) {
        bits = 9218868437227405312;
        if (decimal_state != 6) {
            bits = 0;
            if (decimal_count == 0) goto L038;
            power = irx_mul(decimal_exponent, decimal_exponent_sign);
            power = irx_add(power, decimal_power);
            if (power >= -330) {
                if (power <= 310) {
                    mantissa = decimal_short(power);
                    exponent = result2;
                    if (mantissa == 0) {
                        mantissa = decimal_long(power);
                        exponent = result2;
                    }
                    bits = float_pack(0, mantissa, exponent, format);
                    if (bits < 9218868437227405312) goto L037;
                }
            L036:
                irx_trap("bad-value");
            }
        }
    L037:
        if (format < 10000 && decimal_negative != 0) goto L036;
    L038:
        bits = float_signed(decimal_negative, bits, format);
    }
    return bits;
}

/* The digits that were fed as mantissa * 2^exponent, in 64 bits. The mantissa is 0 if they are too many. */
static int64_t decimal_short(int64_t power) {
    int64_t mantissa = 0;
    int64_t above = 0;
    int32_t i = 0;
    int64_t exponent = irx_sub(power, decimal_count);
    if (decimal_count <= 18 && power <= 18) {
        if (exponent >= -26) {
            do {
                int64_t digit = decimal_digit[i];
                above = irx_mul(above, 10);
                above = irx_add(above, digit);
                i += 1;
            } while (i < decimal_count);
            int64_t below = 1;
            while (power > i) {
                above = irx_mul(above, 5);
                power -= 1;
            }
            while (power != i) {
                below = irx_mul(below, 5);
                power = irx_add(power, 1);
            }
            int64_t t3 = irx_rem(above, below);
            mantissa = irx_div(above, below);
            above = t3;
            if (above != 0) {
                int64_t lead = float_lead(below);
                int64_t bits = irx_sub(62, lead);
                if (bits >= 6) bits = 6;
                int64_t step = 1;
                step = (int64_t)irx_shl(step, bits);
                while (mantissa < 36028797018963968) {
                    above = irx_mul(above, step);
                    t3 = irx_rem(above, below);
                    int64_t digit = irx_div(above, below);
                    above = t3;
                    mantissa = irx_mul(mantissa, step);
                    mantissa = irx_add(mantissa, digit);
                    exponent = irx_sub(exponent, bits);
                }
                mantissa = float_sticky(mantissa, above);
            }
        }
    }
    result2 = exponent;
    return mantissa;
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

/* Sets the lowest bit if something was lost below it, so that rounding sees no false tie. */
static int64_t float_sticky(int64_t value, int64_t lost) {
    int64_t result = value;
    if (lost != 0) result = result / 2 * 2 + 1;
    return result;
}

/* The digits that were fed as mantissa * 2^exponent, however many they are. */
static int64_t decimal_long(int64_t power) {
    int64_t i = 0;
    int32_t t6 = 0;
    do {
        int32_t t7 = t6 + 20;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 129);
    t6 = 0;
    do {
        int32_t t7 = t6 + 149;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 129);
    int64_t exponent = irx_mul(power, 3322);
    exponent /= 1000;
    exponent -= 60;
    do {
        if (i >= 801) irx_trap("out-of-bounds");
        int64_t digit = decimal_digit[i];
        wide_set(10);
        wide_swap();
        wide_load(0, 129, 20, 129);
        wide_mul();
        wide_wrap(3840, 0);
        wide_store(0, 129, 20, 129);
        wide_set(digit);
        wide_swap();
        wide_load(0, 129, 20, 129);
        wide_add();
        wide_wrap(3840, 0);
        wide_store(0, 129, 20, 129);
        i += 1;
    } while (i < decimal_count);
    wide_set(1);
    wide_wrap(3840, 0);
    wide_store(0, 129, 149, 129);
    while (power > i) {
        wide_set(10);
        wide_swap();
        wide_load(0, 129, 20, 129);
        wide_mul();
        wide_wrap(3840, 0);
        wide_store(0, 129, 20, 129);
        power -= 1;
    }
    while (power != i) {
        wide_set(10);
        wide_swap();
        wide_load(0, 129, 149, 129);
        wide_mul();
        wide_wrap(3840, 0);
        wide_store(0, 129, 149, 129);
        power = irx_add(power, 1);
    }
    i = exponent > 0 ? exponent : 0;
    wide_set(i);
    wide_wrap(64, 0);
    int64_t t4 = wide_small();
    int64_t t5 = t4 < 3840 ? t4 : 3840;
    wide_load(0, 129, 149, 129);
    wide_shl(t5);
    wide_wrap(3840, 0);
    wide_store(0, 129, 149, 129);
    i -= exponent;
    wide_set(i);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 3840 ? t4 : 3840;
    wide_load(0, 129, 20, 129);
    wide_shl(t5);
    wide_wrap(3840, 0);
    wide_store(0, 129, 20, 129);
    wide_load(0, 129, 149, 129);
    wide_swap();
    wide_load(0, 129, 20, 129);
    wide_div();
    int64_t mantissa = wide_low();
    wide_remainder();
    wide_wrap(3840, 0);
    wide_store(0, 129, 20, 129);
    wide_set(0);
    wide_swap();
    wide_load(0, 129, 20, 129);
    wide_sub();
    int64_t t3 = wide_small();
    if (t3 != 0) {
        wide_set(1);
    } else {
        wide_set(0);
    }
    int64_t digit = wide_low();
    mantissa = float_sticky(mantissa, digit);
    result2 = exponent;
    return mantissa;
}

/* Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62. */
static int64_t float_pack(int64_t negative, int64_t mantissa, int64_t exponent, int32_t format) {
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
        if (unit > 62) goto L086;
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
L086:
    bits = float_signed(negative, bits, format);
    return bits;
}

/* Gives a magnitude its sign. A format without one stores a negative number as zero. */
static int64_t float_signed(int64_t negative, int64_t size, int32_t format) {
    int64_t bits = size;
    if (negative != 0 && size <= 9218868437227405312) {
        bits = 0;
        if (format >= 10000) bits = irx_add(size, INT64_MIN);
    }
    return bits;
}

/* Adds two floats. */
static int64_t float_add(int64_t a, int64_t b, int32_t format) {
    int64_t bits = 0;
    int32_t one = 1;
    int64_t x = float_abs(a);
    int64_t y = float_abs(b);
    if (x < y) {
        x = a;
        a = b;
        b = x;
    }
    int64_t a_negative = float_unpack(a);
    int64_t a_class = result2;
    x = result3;
    int64_t a_exponent = result4;
    int32_t b_negative = float_unpack(b);
    int64_t b_class = result2;
    y = result3;
    int64_t b_exponent = result4;
    if (a_class != 0) {
        bits = float_narrow(a, format);
        if (b_class != 0 && a_negative != b_negative) bits = 9221120237041090560;
    } else {
        x = irx_mul(x, 256);
        y = irx_mul(y, 256);
        int64_t lost = irx_sub(a_exponent, b_exponent);
        if (lost >= 62) lost = 62;
        lost = (int64_t)irx_shl(one, lost);
        int64_t t2 = irx_rem(y, lost);
        y = irx_div(y, lost);
        lost = t2;
        y = float_sticky(y, lost);
        if (a_negative != b_negative) y = irx_neg(y);
        x = irx_add(x, y);
        if (x == 0) a_negative *= b_negative;
        a_exponent = irx_sub(a_exponent, 8);
        bits = float_pack(a_negative, x, a_exponent, format);
    }
    return bits;
}

/* The size of a float. */
static int64_t float_abs(int64_t a) {
    int64_t bits = a;
    if (a < 0) bits = irx_add(a, INT64_MIN);
    return bits;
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

/* Rounds a float to another format. */
static int64_t float_narrow(int64_t a, int32_t format) {
    int64_t bits = 0;
    int32_t negative = float_unpack(a);
    int64_t class = result2;
    int64_t mantissa = result3;
    int64_t exponent = result4;
    if (class == 0) {
        bits = float_pack(negative, mantissa, exponent, format);
    } else {
        bits = float_abs(a);
        bits = float_signed(negative, bits, format);
    }
    return bits;
}

/* Subtracts two floats. */
static int64_t float_sub(int64_t a, int64_t b, int32_t format) {
    b = irx_add(b, INT64_MIN);
    int64_t bits = float_add(a, b, format);
    return bits;
}

/* Multiplies two floats. */
static int64_t float_mul(int64_t a, int64_t b, int32_t format) {
    int64_t bits = 0;
    int32_t negative = float_normal(a);
    int64_t class = result2;
    int64_t x = result3;
    int64_t exponent = result4;
    int32_t b_negative = float_normal(b);
    int64_t b_class = result2;
    int64_t y = result3;
    int64_t b_exponent = result4;
    negative = negative != b_negative;
    if (class <= b_class) class = b_class;
    if (class != 0) {
        bits = 9221120237041090560;
        if (class != 2 && x != 0) {
            if (y != 0) bits = float_signed(negative, 9218868437227405312, format);
        }
    } else {
        int32_t t1 = x % 134217728;
        x /= 134217728;
        int32_t x_low = t1;
        t1 = y % 134217728;
        y /= 134217728;
        int32_t y_low = t1;
        int64_t low = (int64_t)x_low * y_low;
        t1 = low % 134217728;
        int64_t middle = low / 134217728;
        int32_t lost = t1;
        low = x * y_low;
        middle += low;
        low = y * x_low;
        middle = irx_add(middle, low);
        t1 = middle % 524288;
        middle /= 524288;
        low = t1;
        lost += low;
        x = irx_mul(x, y);
        x = irx_mul(x, 256);
        x = irx_add(x, middle);
        x = float_sticky(x, lost);
        exponent = irx_add(exponent, b_exponent);
        exponent = irx_add(exponent, 46);
        bits = float_pack(negative, x, exponent, format);
    }
    return bits;
}

/* Takes a float apart, and brings the mantissa of a subnormal up to 53 bits. */
static int32_t float_normal(int64_t bits) {
    int32_t negative = float_unpack(bits);
    int64_t class = result2;
    int64_t mantissa = result3;
    int64_t exponent = result4;
    if (mantissa != 0) {
        while (mantissa < 4503599627370496) {
            mantissa = irx_mul(mantissa, 2);
            exponent = irx_sub(exponent, 1);
        }
    }
    result2 = class;
    result3 = mantissa;
    result4 = exponent;
    return negative;
}

/* Divides two floats. */
static int64_t float_div(int64_t a, int64_t b, int32_t format) {
    int64_t quotient = 0;
    int32_t i = 0;
    int32_t negative = 0;
    int64_t class = 0;
    int64_t x = 0;
    int64_t exponent = 0;
    int32_t b_negative = 0;
    int64_t b_class = 0;
    int64_t y = 0;
    int64_t b_exponent = 0;
    int64_t bits = 0;
    int64_t digit = 0;
    int64_t t1 = 0;
    quotient = 0;
    i = 0;
    negative = float_normal(a);
    class = result2;
    x = result3;
    exponent = result4;
    b_negative = float_normal(b);
    b_class = result2;
    y = result3;
    b_exponent = result4;
    negative = negative != b_negative;
    bits = 9221120237041090560;
    digit = irx_add(class, b_class);
    if (digit < 2) {
        if (class != 1) {
            if (b_class == 1) goto L118;
            if (y != 0) goto L117;
            if (x == 0) goto L119;
        }
        bits = float_signed(negative, 9218868437227405312, format);
        goto L119;
    L117:
        do {
            x = irx_mul(x, 1024);
            t1 = irx_rem(x, y);
            digit = irx_div(x, y);
            x = t1;
            quotient = irx_mul(quotient, 1024);
            quotient = irx_add(quotient, digit);
            i += 10;
        } while (i < 60);
        quotient = float_sticky(quotient, x);
    L118:
        exponent = irx_sub(exponent, b_exponent);
        exponent = irx_sub(exponent, 60);
        bits = float_pack(negative, quotient, exponent, format);
    }
L119:
    return bits;
}

/* Negates a float. */
static int64_t float_neg(int64_t a, int32_t format) {
    int64_t bits = float_abs(a);
    a = a >= 0;
    bits = float_signed(a, bits, format);
    return bits;
}

/* The smaller of two floats. */
static int64_t float_min(int64_t a, int64_t b) {
    int64_t bits = float_choose(a, b, -1);
    return bits;
}

/* `a` if its order against `b` is the wanted one, and otherwise `b`. NaN loses; -0 is below +0. */
static int64_t float_choose(int64_t a, int64_t b, int32_t wanted) {
    int64_t bits = a;
    int64_t size = float_abs(b);
    if (size <= 9218868437227405312) {
        bits = b;
        size = float_abs(a);
        if (size <= 9218868437227405312) {
            int32_t order = float_compare(a, b);
            if (order == 0) order = a < 0 ? -1 : 1;
            bits = order == wanted ? a : b;
        }
    }
    return bits;
}

/* -1, 0 or 1 as `a` is below, equal to or above `b`. With a NaN it is 1. */
static int32_t float_compare(int64_t a, int64_t b) {
    int64_t x = float_abs(a);
    int64_t y = float_abs(b);
    int32_t order = 1;
    if (x <= 9218868437227405312 && y <= 9218868437227405312) {
        a = a < 0 ? -1 : 1;
        x = irx_mul(x, a);
        b = b < 0 ? -1 : 1;
        y = irx_mul(y, b);
        order = x > y;
        x = x < y;
        order -= x;
    }
    return order;
}

/* The larger of two floats. */
static int64_t float_max(int64_t a, int64_t b) {
    int64_t bits = float_choose(a, b, 1);
    return bits;
}

/* Prints a float. */
static void float_print(int64_t bits) {
    int32_t count = 0;
    int64_t power = 0;
    int32_t negative = float_unpack(bits);
    int64_t class = result2;
    int64_t mantissa = result3;
    int64_t exponent = result4;
    if (class == 2) {
        fputs("NaN", stdout);
    } else {
        if (negative != 0) fputs("-", stdout);
        if (class != 0) {
            fputs("Infinity", stdout);
        } else {
            if (mantissa != 0) {
                count = float_short_digits(mantissa, exponent);
                power = result2;
                if (count == 0) {
                    count = float_digits(mantissa, exponent);
                    power = result2;
                }
            }
            int32_t point = 1;
            if (power >= -3 && power < 7) {
                point = power + 1;
                power = 0;
            }
            int64_t place = point - 1;
            if (place >= 0) place = 0;
            int32_t end = point + 1;
            if (end <= count) end = count;
            do {
                if (place == point) fputs(".", stdout);
                int64_t digit = 0;
                if (place >= 0 && place < count) {
                    if (place >= 18) irx_trap("out-of-bounds");
                    digit = float_digit[place];
                }
                printf("%lld", (long long)digit);
                place += 1;
            } while (place < end);
            if (power != 0) {
                fputs("E", stdout);
                printf("%lld", (long long)power);
            }
        }
    }
}

/* Finds a float's digits in 64 bits. The count is 0 for a value too large or too small for that. */
static int32_t float_short_digits(int64_t mantissa, int64_t exponent) {
    int32_t count = 0;
    int64_t power = 0;
    int32_t down = 0;
    int64_t scale = 0;
    int64_t margin = 0;
    int64_t digit = 0;
    int64_t unit = 0;
    int64_t t3 = 0;
    int64_t whole = 0;
    int64_t rest = 0;
    int64_t ten = 0;
    int32_t t2 = 0;
    int64_t above = 0;
    int64_t below = 0;
    int64_t up = 0;
    count = 0;
    power = 0;
    if (exponent <= 0 && exponent >= -82) {
        down = -exponent;
        scale = 2;
        margin = 1;
        while (down != 0) {
            digit = mantissa % 2;
            if (digit != 0) break;
            if (down >= 8) {
                digit = mantissa % 256;
                if (digit != 0) goto L151;
                mantissa /= 256;
                scale = irx_mul(scale, 256);
                down -= 8;
            } else {
            L151:
                mantissa /= 2;
                scale = irx_mul(scale, 2);
                down -= 1;
            }
        }
        if (down <= 60) {
            unit = (int64_t)((uint64_t)margin << down);
            t3 = mantissa % unit;
            whole = mantissa / unit;
            rest = t3;
            ten = 1;
            power = -1;
            if (whole != 0) {
                do {
                    power = irx_add(power, 1);
                    ten = irx_mul(ten, 10);
                } while (ten <= whole);
                for (;;) {
                    ten /= 10;
                    t3 = irx_rem(whole, ten);
                    digit = irx_div(whole, ten);
                    whole = t3;
                    t2 = (uint8_t)digit;
                    if (count >= 18) irx_trap("out-of-bounds");
                    float_digit[count] = t2;
                    count += 1;
                    if (whole != 0) continue;
                    if (rest == 0) goto L166;
                    if (ten <= 1) break;
                }
            }
            for (;;) {
                unit /= 2;
                rest *= 5;
                margin = irx_mul(margin, 5);
                t3 = irx_rem(rest, unit);
                digit = irx_div(rest, unit);
                rest = t3;
                above = irx_div(margin, scale);
                below = above;
                if (mantissa == 1) below = above / 2;
                down = rest <= below;
                up = unit - rest;
                up = up <= above;
                if (up != down) goto L163;
                if (up != 0) break;
                if (digit == 0 && count == 0) {
                    power = irx_sub(power, 1);
                } else {
                    t2 = (uint8_t)digit;
                    if (count >= 18) irx_trap("out-of-bounds");
                    float_digit[count] = t2;
                    count += 1;
                }
            }
            up = digit % 2;
            up += rest;
            up += rest;
            up = up > unit;
        L163:
            digit += up;
            t2 = (uint8_t)digit;
            if (count >= 18) irx_trap("out-of-bounds");
            float_digit[count] = t2;
            count += 1;
        }
    }
L166:
    result2 = power;
    return count;
}

/* Finds the fewest digits that read back as the same float. */
static int32_t float_digits(int64_t mantissa, int64_t exponent) {
    int32_t count = 0;
    int64_t power = 0;
    int32_t t6 = 0;
    int32_t t7 = 0;
    int32_t even = 0;
    int64_t digit = 0;
    int64_t up = 0;
    int64_t down = 0;
    int64_t t3 = 0;
    int64_t t4 = 0;
    int64_t t5 = 0;
    int32_t t2 = 0;
    count = 0;
    power = 0;
    t6 = 0;
    do {
        t7 = t6 + 278;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 37);
    t6 = 0;
    do {
        t7 = t6 + 315;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 37);
    t6 = 0;
    do {
        t7 = t6 + 352;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 37);
    t6 = 0;
    do {
        t7 = t6 + 389;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 37);
    t6 = 0;
    do {
        t7 = t6 + 426;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 37);
    even = mantissa % 2;
    even = even == 0;
    digit = 2;
    if (mantissa == 4503599627370496 && exponent != -1074) digit = 1;
    up = exponent > 0 ? exponent : 0;
    down = irx_sub(up, exponent);
    wide_set(up);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(digit);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, 352, 37);
    digit = 2;
    wide_set(up);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(2);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, 389, 37);
    digit = 4;
    wide_set(down);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(4);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, 315, 37);
    mantissa = irx_mul(mantissa, 4);
    wide_set(up);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(mantissa);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, 278, 37);
    wide_load(0, 37, 389, 37);
    wide_swap();
    wide_load(0, 37, 278, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, 426, 37);
    wide_set(even);
    wide_swap();
    wide_load(0, 37, 426, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, 426, 37);
    for (;;) {
        power = irx_sub(power, 1);
        wide_load(0, 37, 315, 37);
        wide_swap();
        wide_load(0, 37, 426, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 <= 0) break;
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 315, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 315, 37);
        power = irx_add(power, 2);
    }
    for (;;) {
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 278, 37);
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 352, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 352, 37);
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 389, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 389, 37);
        wide_load(0, 37, 389, 37);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, 426, 37);
        wide_set(even);
        wide_swap();
        wide_load(0, 37, 426, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, 426, 37);
        wide_load(0, 37, 315, 37);
        wide_swap();
        wide_load(0, 37, 426, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 > 0) goto L199;
        power = irx_sub(power, 1);
    }
    do {
        t2 = (uint8_t)digit;
        if (count >= 18) irx_trap("out-of-bounds");
        float_digit[count] = t2;
        count += 1;
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 278, 37);
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 352, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 352, 37);
        wide_set(10);
        wide_swap();
        wide_load(0, 37, 389, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, 389, 37);
    L199:
        wide_load(0, 37, 315, 37);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_div();
        digit = wide_low();
        wide_remainder();
        wide_wrap(1100, 0);
        wide_store(0, 37, 278, 37);
        wide_set(even);
        wide_swap();
        wide_load(0, 37, 352, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, 426, 37);
        wide_load(0, 37, 426, 37);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 < 0) {
            wide_set(1);
        } else {
            wide_set(0);
        }
        down = wide_low();
        wide_load(0, 37, 389, 37);
        wide_swap();
        wide_load(0, 37, 278, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, 426, 37);
        wide_set(even);
        wide_swap();
        wide_load(0, 37, 426, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, 426, 37);
        wide_load(0, 37, 315, 37);
        wide_swap();
        wide_load(0, 37, 426, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 > 0) {
            wide_set(1);
        } else {
            wide_set(0);
        }
        up = wide_low();
        if (up != down) goto L206;
    } while (up == 0);
    up = digit % 2;
    wide_load(0, 37, 278, 37);
    wide_swap();
    wide_load(0, 37, 278, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, 426, 37);
    wide_set(up);
    wide_swap();
    wide_load(0, 37, 426, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, 426, 37);
    wide_load(0, 37, 315, 37);
    wide_swap();
    wide_load(0, 37, 426, 37);
    wide_sub();
    t3 = wide_small();
    if (t3 > 0) {
        wide_set(1);
    } else {
        wide_set(0);
    }
    up = wide_low();
L206:
    digit = irx_add(digit, up);
    t2 = (uint8_t)digit;
    if (count >= 18) irx_trap("out-of-bounds");
    float_digit[count] = t2;
    count += 1;
    result2 = power;
    return count;
}

/* Reads a fixed-point number or a wide integer. */
static void number_read(int32_t point, int64_t fraction, int32_t low, int32_t high, int32_t raw) {
    int32_t seen = 0;
    int32_t count = 0;
    int64_t lost = 0;
    int64_t short_2 = 0;
    int32_t t6 = 0;
    int32_t t7 = 0;
    int64_t t6_2 = 0;
    int64_t t7_2 = 0;
    int64_t t8 = 0;
    int64_t c = 0;
    int32_t negative = 0;
    int64_t t5 = 0;
    int64_t digit = 0;
    seen = 0;
    count = 0;
    lost = 0;
    short_2 = 0;
    t6 = 0;
    do {
        t7 = t6 + 463;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        t7 = t6 + 467;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        t7 = t6 + 471;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        t7 = t6 + 475;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        t7 = t6 + 479;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        t7 = t6 + 483;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    wide_load(0, 4, low, 4);
    wide_store(0, 4, 475, 4);
    wide_load(0, 4, high, 4);
    wide_store(0, 4, 479, 4);
    wide_load(0, 4, 475, 4);
    wide_swap();
    wide_load(0, 4, 479, 4);
    wide_sub();
    wide_wrap(106, 1);
    wide_store(0, 4, 463, 4);
    wide_set(fraction);
    wide_wrap(64, 0);
    t7_2 = wide_small();
    t8 = t7_2 < 106 ? t7_2 : 106;
    wide_load(0, 4, 463, 4);
    wide_shr(t8);
    wide_wrap(106, 1);
    wide_store(0, 4, 463, 4);
    wide_set(1);
    wide_swap();
    wide_load(0, 4, 463, 4);
    wide_add();
    wide_wrap(106, 1);
    wide_store(0, 4, 463, 4);
    c = word_first();
    negative = c == 45;
    if (c == 45 || c == 43) {
    L230:
        c = word_next();
    }
    if (c >= 48 && c <= 57) {
        seen = 1;
        short_2 *= 10;
        short_2 += c;
        short_2 -= 48;
        if (short_2 < 100000000000000000) goto L230;
        c = word_next();
    }
    wide_set(short_2);
    wide_wrap(106, 1);
    wide_store(0, 4, 483, 4);
    wide_load(0, 4, 463, 4);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_sub();
    t6_2 = wide_small();
    if (t6_2 > 0) {
        goto L235;
    L233:
        c = word_next();
    }
    if (c != -1) {
        if (c != 46) {
            if (c >= 48 && c <= 57) {
                seen = 1;
                c -= 48;
                wide_set(10);
                wide_swap();
                wide_load(0, 4, 483, 4);
                wide_mul();
                wide_wrap(106, 1);
                wide_store(0, 4, 483, 4);
                wide_set(c);
                wide_swap();
                wide_load(0, 4, 483, 4);
                wide_add();
                wide_wrap(106, 1);
                wide_store(0, 4, 483, 4);
                wide_load(0, 4, 463, 4);
                wide_swap();
                wide_load(0, 4, 483, 4);
                wide_sub();
                t6_2 = wide_small();
                if (t6_2 <= 0) goto L233;
            }
        L235:
            irx_trap("bad-value");
        }
        if (point == 0) goto L235;
        for (;;) {
            c = word_next();
            if (c == -1) break;
            if (c < 48 || c > 57) goto L235;
            seen = 1;
            c -= 48;
            if (count > fraction) {
                if (lost <= c) lost = c;
            } else {
                t5 = c;
                if (count >= 106) irx_trap("out-of-bounds");
                number_digit[count] = t5;
                count += 1;
            }
        }
    }
    if (seen == 0) goto L235;
    fraction = irx_add(fraction, 1);
    while (count != 0) {
        count -= 1;
        t5 = number_digit[count];
        digit = t5;
        wide_set(fraction);
        wide_wrap(64, 0);
        t7_2 = wide_small();
        t8 = t7_2 < 106 ? t7_2 : 106;
        wide_set(digit);
        wide_shl(t8);
        wide_wrap(106, 1);
        wide_store(0, 4, 471, 4);
        wide_load(0, 4, 471, 4);
        wide_swap();
        wide_load(0, 4, 467, 4);
        wide_add();
        wide_wrap(106, 1);
        wide_store(0, 4, 467, 4);
        wide_set(10);
        wide_swap();
        wide_load(0, 4, 467, 4);
        wide_div();
        wide_wrap(106, 1);
        wide_store(0, 4, 467, 4);
        wide_remainder();
        digit = wide_low();
        if (lost <= digit) lost = digit;
    }
    wide_set(fraction);
    wide_wrap(64, 0);
    t7_2 = wide_small();
    t8 = t7_2 < 106 ? t7_2 : 106;
    wide_load(0, 4, 483, 4);
    wide_shl(t8);
    wide_wrap(106, 1);
    wide_store(0, 4, 483, 4);
    wide_load(0, 4, 467, 4);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_add();
    wide_wrap(106, 1);
    wide_store(0, 4, 483, 4);
    wide_set(2);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_div();
    wide_wrap(106, 1);
    wide_store(0, 4, 483, 4);
    wide_remainder();
    c = wide_low();
    wide_set(2);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_rem();
    digit = wide_low();
    lost = irx_add(lost, digit);
    if (lost != 0) {
        wide_set(c);
        wide_swap();
        wide_load(0, 4, 483, 4);
        wide_add();
        wide_wrap(106, 1);
        wide_store(0, 4, 483, 4);
    }
    if (negative != 0) {
        wide_load(0, 4, 483, 4);
        wide_neg();
        wide_wrap(106, 1);
        wide_store(0, 4, 483, 4);
    }
    wide_load(0, 4, 475, 4);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_sub();
    t6_2 = wide_small();
    if (t6_2 < 0) goto L235;
    wide_load(0, 4, 479, 4);
    wide_swap();
    wide_load(0, 4, 483, 4);
    wide_sub();
    t6_2 = wide_small();
    if (t6_2 > 0) goto L235;
    wide_load(0, 4, 483, 4);
    wide_store(0, 4, raw, 4);
}

/* Prints a fixed-point number or a wide integer. */
static void number_print(int32_t point, int32_t fraction, int32_t raw) {
    int32_t count = 0;
    int32_t t6 = 0;
    do {
        int32_t t7 = t6 + 487;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        int32_t t7 = t6 + 491;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    t6 = 0;
    do {
        int32_t t7 = t6 + 495;
        memory_s64[t7] = 0;
        t6 += 1;
    } while (t6 < 4);
    wide_load(0, 4, raw, 4);
    wide_store(0, 4, 495, 4);
    wide_set(0);
    wide_swap();
    wide_load(0, 4, 495, 4);
    wide_sub();
    int64_t t5 = wide_small();
    if (t5 < 0) {
        fputs("-", stdout);
        wide_load(0, 4, 495, 4);
        wide_neg();
        wide_wrap(106, 1);
        wide_store(0, 4, 495, 4);
    }
    wide_set(fraction);
    wide_wrap(64, 0);
    int64_t t6_2 = wide_small();
    int64_t t7_2 = t6_2 < 106 ? t6_2 : 106;
    wide_load(0, 4, 495, 4);
    wide_shr(t7_2);
    wide_wrap(106, 1);
    wide_store(0, 4, 487, 4);
    wide_set(fraction);
    wide_wrap(64, 0);
    t6_2 = wide_small();
    t7_2 = t6_2 < 106 ? t6_2 : 106;
    wide_load(0, 4, 487, 4);
    wide_shl(t7_2);
    wide_wrap(106, 1);
    wide_store(0, 4, 491, 4);
    wide_load(0, 4, 491, 4);
    wide_swap();
    wide_load(0, 4, 495, 4);
    wide_sub();
    wide_wrap(106, 1);
    wide_store(0, 4, 495, 4);
    for (;;) {
        wide_set(9223372036854775807);
        wide_swap();
        wide_load(0, 4, 487, 4);
        wide_sub();
        t5 = wide_small();
        if (t5 <= 0) break;
        wide_set(10);
        wide_swap();
        wide_load(0, 4, 487, 4);
        wide_div();
        wide_wrap(106, 1);
        wide_store(0, 4, 487, 4);
        wide_remainder();
        int64_t digit = wide_low();
        int64_t t4 = (uint8_t)digit;
        if (count >= 106) irx_trap("out-of-bounds");
        number_digit[count] = t4;
        count += 1;
    }
    wide_load(0, 4, 487, 4);
    int64_t short_2 = wide_low();
    printf("%lld", (long long)short_2);
    while (count != 0) {
        count -= 1;
        int64_t t4 = number_digit[count];
        int64_t digit = t4;
        printf("%lld", (long long)digit);
    }
    if (point != 0) {
        fputs(".", stdout);
        do {
            wide_set(10);
            wide_swap();
            wide_load(0, 4, 495, 4);
            wide_mul();
            wide_wrap(106, 1);
            wide_store(0, 4, 495, 4);
            wide_set(fraction);
            wide_wrap(64, 0);
            t6_2 = wide_small();
            t7_2 = t6_2 < 106 ? t6_2 : 106;
            wide_load(0, 4, 495, 4);
            wide_shr(t7_2);
            int64_t digit = wide_low();
            printf("%lld", (long long)digit);
            wide_set(fraction);
            wide_wrap(64, 0);
            t6_2 = wide_small();
            t7_2 = t6_2 < 106 ? t6_2 : 106;
            wide_set(digit);
            wide_shl(t7_2);
            wide_wrap(106, 1);
            wide_store(0, 4, 491, 4);
            wide_load(0, 4, 491, 4);
            wide_swap();
            wide_load(0, 4, 495, 4);
            wide_sub();
            wide_wrap(106, 1);
            wide_store(0, 4, 495, 4);
            wide_set(0);
            wide_swap();
            wide_load(0, 4, 495, 4);
            wide_sub();
            t5 = wide_small();
        } while (t5 != 0);
    }
}

/* Skips white space, and says whether any input remains. */
static int32_t input_remains(void) {
    int32_t remains = 0;
    int32_t c = 0;
    int32_t is_space = 0;
    remains = 0;
    do {
        c = input_take();
        if (c == -1) goto L287;
        is_space = word_ends(c);
    } while (is_space != 0);
    input_waiting = c;
    input_is_waiting = 1;
    remains = 1;
L287:
    return remains;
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

/* Loads register `a` from an array. */
static void wide_load(int32_t at, int32_t count, int32_t limbs, int32_t limbs_length) {
    int64_t limb = 0;
    int32_t i = 0;
    do {
        limb = (int64_t)at + i;
        if (limb >= limbs_length) irx_trap("out-of-bounds");
        uint32_t t1 = limb + limbs;
        if (t1 >= 499) irx_trap("out-of-bounds");
        limb = memory_s64[t1];
        if (i >= 264) irx_trap("out-of-bounds");
        wide_a[i] = limb;
        i += 1;
    } while (i < count);
    wide_a_length = count;
    if (limb >= 536870912) {
        limb -= 1073741824;
        i -= 1;
        wide_a[i] = limb;
    }
    wide_carry();
}

/* Brings limbs of any size back into range, and leaves as few as the value needs. */
static void wide_carry(void) {
    int32_t i = 0;
    int64_t limb = wide_a[0];
    for (;;) {
        int64_t low = (uint32_t)limb & 1073741823;
        if (i >= 264) irx_trap("out-of-bounds");
        wide_a[i] = low;
        limb = irx_sub(limb, low);
        limb /= 1073741824;
        i += 1;
        if (i < wide_a_length) {
            if (i >= 264) irx_trap("out-of-bounds");
            low = wide_a[i];
            limb = irx_add(limb, low);
            continue;
        }
        if (limb <= 0 && limb >= -1) break;
    }
    while (i != 0) {
        int64_t low = i - 1;
        low = wide_a[low];
        int64_t high = limb * 1073741824;
        low = irx_add(low, high);
        if (low >= 536870912 || low < -536870912) break;
        limb = low;
        i -= 1;
    }
    if (i >= 264) irx_trap("out-of-bounds");
    wide_a[i] = limb;
    wide_a_length = i + 1;
}

/* Keeps the low bits of register `a`. */
static void wide_wrap(int32_t bits, int64_t signed_2) {
    int32_t one = 1;
    int32_t top = bits - 1;
    top /= 30;
    int32_t count = top + 1;
    wide_extend(count);
    wide_a_length = count;
    int64_t size = top * 30;
    size = bits - size;
    size = (int64_t)irx_shl(one, size);
    if (top >= 264) irx_trap("out-of-bounds");
    int64_t limb = wide_a[top];
    int64_t t2 = irx_rem(limb, size);
    if (size < 0) {
        if (t2 > 0) t2 += size;
    } else if (t2 < 0) {
        t2 += size;
    }
    limb = t2;
    signed_2 = irx_mul(signed_2, limb);
    signed_2 = irx_mul(signed_2, 2);
    if (signed_2 >= size) limb = irx_sub(limb, size);
    wide_a[top] = limb;
    wide_carry();
}

/* Splits the top limb until there are this many. */
static void wide_extend(int64_t length) {
    while (wide_a_length < length) {
        int64_t i = irx_sub(wide_a_length, 1);
        if (i < 0 || i >= 264) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        int32_t low = (uint32_t)limb & 1073741823;
        wide_a[i] = low;
        limb = irx_sub(limb, low);
        limb /= 1073741824;
        if (wide_a_length < 0 || wide_a_length >= 264) irx_trap("out-of-bounds");
        wide_a[wide_a_length] = limb;
        wide_a_length += 1;
    }
}

/* Stores register `a` in an array. */
static void wide_store(int32_t at, int32_t count, int32_t limbs, int32_t limbs_length) {
    int32_t i = 0;
    wide_extend(count);
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        limb = (uint32_t)limb & 1073741823;
        if (at >= limbs_length) irx_trap("out-of-bounds");
        uint32_t t1 = (int64_t)at + limbs;
        if (t1 >= 499) irx_trap("out-of-bounds");
        memory_s64[t1] = limb;
        at += 1;
        i += 1;
    } while (i < count);
}

/* Sets register `a` to a small number. */
static void wide_set(int64_t value) {
    wide_a[0] = value;
    wide_a_length = 1;
    wide_carry();
}

/* Exchanges `a` and `b`. */
static void wide_swap(void) {
    int32_t i = 0;
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        int64_t y = wide_b[i];
        wide_a[i] = y;
        wide_b[i] = x;
        i += 1;
    } while (i < wide_a_length || i < wide_b_length);
    int64_t x = wide_a_length;
    wide_a_length = wide_b_length;
    wide_b_length = x;
}

/* a = a + b */
static void wide_add(void) {
    wide_combine(1);
}

/* a = a + b * factor */
static void wide_combine(int32_t factor) {
    int32_t i = 0;
    wide_extend(wide_b_length);
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        int64_t y = wide_b[i];
        y = irx_mul(y, factor);
        x = irx_add(x, y);
        wide_a[i] = x;
        i += 1;
    } while (i < wide_b_length);
    wide_carry();
}

/* a = a - b */
static void wide_sub(void) {
    wide_combine(-1);
}

/* a = a * b */
static void wide_mul(void) {
    int32_t i = 0;
    wide_remainder();
    wide_set(0);
    int64_t limb = irx_add(wide_c_length, wide_b_length);
    wide_extend(limb);
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        limb = wide_c[i];
        wide_row(i, wide_b_length, limb);
        i += 1;
    } while (i < wide_c_length);
    wide_carry();
}

/* Exchanges `a` and `c`, where a division leaves its remainder. */
static void wide_remainder(void) {
    int32_t i = 0;
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        int64_t y = wide_c[i];
        wide_a[i] = y;
        wide_c[i] = x;
        i += 1;
    } while (i < wide_a_length || i < wide_c_length);
    int64_t x = wide_a_length;
    wide_a_length = wide_c_length;
    wide_c_length = x;
}

/* Adds the low `count` limbs of `b`, times a factor, to `a` from limb `at` up. */
static void wide_row(int64_t at, int64_t count, int64_t factor) {
    int32_t i = 0;
    int64_t sum = 0;
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t limb = wide_b[i];
        limb = irx_mul(limb, factor);
        sum = irx_add(sum, limb);
        if (at < 0 || at >= 264) irx_trap("out-of-bounds");
        limb = wide_a[at];
        sum = irx_add(sum, limb);
        limb = (uint32_t)sum & 1073741823;
        wide_a[at] = limb;
        sum = irx_sub(sum, limb);
        sum /= 1073741824;
        at += 1;
        i += 1;
    } while (i < count);
    if (at >= 264) irx_trap("out-of-bounds");
    int64_t limb = wide_a[at];
    limb = irx_add(limb, sum);
    wide_a[at] = limb;
}

/* a = a / b, with the remainder in `c`. */
static void wide_div(void) {
    int64_t count = 0;
    int64_t top = 0;
    int64_t lead = 0;
    int64_t unit = 0;
    int64_t limb = 0;
    int64_t at = 0;
    int64_t guess = 0;
    wide_swap();
    wide_abs();
    wide_b_sign = wide_a_sign;
    wide_swap();
    wide_abs();
    count = irx_add(wide_b_length, 1);
    do {
        count = irx_sub(count, 1);
        if (count == 0) goto L395;
        top = irx_sub(count, 1);
        if (top < 0 || top >= 264) irx_trap("out-of-bounds");
        lead = wide_b[top];
    } while (lead == 0);
    lead = irx_mul(lead, 1073741824);
    unit = 1;
    if (top != 0) {
        limb = top - 1;
        limb = wide_b[limb];
        lead = irx_add(lead, limb);
    }
    for (;;) {
        limb = lead / 2;
        if (limb < 1073741824) goto L396;
        lead = limb;
        unit = irx_mul(unit, 2);
    }
L395:
    irx_trap("division-by-zero");
L396:
    at = wide_a_length > count ? wide_a_length : count;
    at = irx_add(at, 1);
    wide_extend(at);
    at = irx_sub(at, count);
    wide_c_length = at;
    do {
        at = irx_sub(at, 1);
        top = irx_add(at, count);
        if (top < 0 || top >= 264) irx_trap("out-of-bounds");
        guess = wide_a[top];
        guess = irx_mul(guess, 1073741824);
        limb = top - 1;
        if (limb < 0) irx_trap("out-of-bounds");
        limb = wide_a[limb];
        guess = irx_add(guess, limb);
        limb = irx_div(1073741824, unit);
        guess = irx_mul(guess, limb);
        if (count != 1) {
            limb = top - 2;
            if (limb < 0) irx_trap("out-of-bounds");
            limb = wide_a[limb];
            limb = irx_div(limb, unit);
            guess = irx_add(guess, limb);
        }
        guess = irx_div(guess, lead);
        limb = irx_neg(guess);
        wide_row(at, count, limb);
        for (;;) {
            limb = wide_a[top];
            if (limb >= 0) break;
            wide_row(at, count, 1);
            guess = irx_sub(guess, 1);
        }
        if (at < 0 || at >= 264) irx_trap("out-of-bounds");
        wide_c[at] = guess;
    } while (at > 0);
    wide_scale(wide_a_sign, 0);
    wide_remainder();
    limb = (int64_t)wide_a_sign * wide_b_sign;
    wide_scale(limb, 0);
}

/* a = the size of a */
static void wide_abs(void) {
    wide_a_sign = wide_sign();
    wide_scale(wide_a_sign, 0);
}

/* -1 for a negative value, and otherwise 1. */
static int32_t wide_sign(void) {
    int64_t sign = irx_sub(wide_a_length, 1);
    if (sign < 0 || sign >= 264) irx_trap("out-of-bounds");
    sign = wide_a[sign];
    sign = sign < 0 ? -1 : 1;
    return sign;
}

/* a = a * factor + addend, for small numbers. */
static void wide_scale(int64_t factor, int32_t addend) {
    int32_t i = 0;
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        limb = irx_mul(limb, factor);
        limb = irx_add(limb, addend);
        wide_a[i] = limb;
        addend = 0;
        i += 1;
    } while (i < wide_a_length);
    wide_carry();
}

/* a = the remainder of a / b, with the sign of a. */
static void wide_rem(void) {
    wide_div();
    wide_remainder();
}

/* a = the remainder of a / b, with the sign of b. */
static void wide_mod(void) {
    wide_rem();
    if (wide_a_sign != wide_b_sign) {
        int64_t rest = wide_small();
        if (rest != 0) wide_combine(wide_b_sign);
    }
}

/* The value if it is small, and otherwise a large one of the same sign. */
static int64_t wide_small(void) {
    int64_t value = 0;
    if (wide_a_length <= 2) {
        value = wide_low();
    } else {
        value = wide_sign();
        value *= 1073741824;
        value = irx_mul(value, 1073741824);
    }
    return value;
}

/* The low 64 bits. */
static int64_t wide_low(void) {
    int64_t low = 0;
    int64_t i = wide_a_length < 3 ? wide_a_length : 3;
    do {
        i = irx_sub(i, 1);
        if (i < 0 || i >= 264) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        low = irx_mul(low, 1073741824);
        low = irx_add(low, limb);
    } while (i > 0);
    return low;
}

/* a = -a */
static void wide_neg(void) {
    wide_scale(-1, 0);
}

/* a = NOT a */
static void wide_not(void) {
    wide_scale(-1, -1);
}

/* a = a AND b */
static void wide_and(void) {
    wide_logic(0, 1);
}

/* a = (a + b) * sums + (a AND b) * boths */
static void wide_logic(int32_t sums, int32_t boths) {
    int32_t i = 0;
    wide_extend(wide_b_length);
    wide_swap();
    wide_extend(wide_b_length);
    do {
        if (i >= 264) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        int64_t y = wide_b[i];
        int64_t both = x & y;
        both = irx_mul(both, boths);
        x = irx_add(x, y);
        x = irx_mul(x, sums);
        x = irx_add(x, both);
        wide_a[i] = x;
        i += 1;
    } while (i < wide_b_length);
    wide_carry();
}

/* a = a OR b */
static void wide_ior(void) {
    wide_logic(1, -1);
}

/* a = a XOR b */
static void wide_xor(void) {
    wide_logic(1, -2);
}

/* Shifts register `a` left. */
static void wide_shl(int64_t amount) {
    int32_t one = 1;
    int32_t t2 = amount % 30;
    int64_t whole = amount / 30;
    int64_t factor = t2;
    factor = (int64_t)irx_shl(one, factor);
    wide_a_length = irx_add(wide_a_length, whole);
    int64_t i = wide_a_length;
    do {
        i = irx_sub(i, 1);
        int64_t limb = 0;
        if (i >= whole) {
            limb = irx_sub(i, whole);
            if (limb < 0 || limb >= 264) irx_trap("out-of-bounds");
            limb = wide_a[limb];
            limb = irx_mul(limb, factor);
        }
        if (i < 0 || i >= 264) irx_trap("out-of-bounds");
        wide_a[i] = limb;
    } while (i > 0);
    wide_carry();
}

/* Shifts register `a` right: first left to the next limb boundary, then by whole limbs. */
static void wide_shr(int64_t amount) {
    int32_t i = 0;
    int32_t t1 = amount % 30;
    int64_t whole = amount / 30;
    int32_t part = t1;
    part = 30 - part;
    wide_shl(part);
    whole += 1;
    int64_t limb = whole + 1;
    wide_extend(limb);
    wide_a_length = irx_sub(wide_a_length, whole);
    do {
        limb = i + whole;
        if (limb < 0 || limb >= 264) irx_trap("out-of-bounds");
        limb = wide_a[limb];
        if (i >= 264) irx_trap("out-of-bounds");
        wide_a[i] = limb;
        i += 1;
    } while (i < wide_a_length);
    wide_carry();
}

/* Divides two cells that stand for unsigned numbers. */
static int64_t unsigned_divide(int64_t a, int64_t b) {
    int64_t quotient = 0;
    int64_t half = 0;
    int64_t rest = 0;
    quotient = 0;
    if (b >= 0) {
        half = wrap_u63(a >> 1);
        quotient = irx_div(half, b);
        quotient = irx_mul(quotient, 2);
        rest = irx_mul(quotient, b);
        rest = irx_sub(a, rest);
        if (rest < 0 || rest >= b) goto L464;
    } else {
        rest = a;
        if (a < 0 && a >= b) {
        L464:
            quotient = irx_add(quotient, 1);
            rest = irx_sub(rest, b);
        }
    }
    result2 = rest;
    return quotient;
}

/* Shifts right, and fills with zeros. */
static int64_t unsigned_shr(int64_t a, int64_t amount) {
    int64_t result = a;
    if (amount != 0) {
        int64_t half = wrap_u63(a >> 1);
        amount = irx_sub(amount, 1);
        result = irx_shr(half, amount);
    }
    return result;
}

/* Keeps the low 63 bits, as an unsigned number. */
static int64_t wrap_u63(int64_t value) {
    return irx_add(value, (value < 0) * INT64_MIN);
}
