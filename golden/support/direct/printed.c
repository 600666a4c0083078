#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static int64_t float_to_bits(double value);
static void float_print(int64_t bits);

int main(void) {
    double x = 0.375;
    int64_t t1 = float_to_bits(x);
    float_print(t1);
    putchar('\n');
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

/* The remainder, with the sign of the divisor. */
static inline int64_t irx_mod(int64_t a, int64_t b) {
    int64_t rest = irx_rem(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

/* Shifts left by any amount. */
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) {
    return amount < 64 ? a << amount : 0;
}

/* Shifts right by any amount, and fills with zeros. */
static inline uint64_t irx_shr_unsigned(uint64_t a, uint64_t amount) {
    return amount < 64 ? a >> amount : 0;
}

/* The size of a float, which is +0 for -0. */
static inline double irx_abs(double a) {
    return a < 0 ? -a : a + 0.0;
}

/* The low 64 bits of a float's whole part. */
static uint64_t irx_truncate(double a) {
    uint64_t bits;
    memcpy(&bits, &a, sizeof bits);
    int shift = (int)(bits >> 52 & 2047) - 1075;
    if (shift == 972) irx_trap("bad-value");
    uint64_t size = (bits << 12 >> 12) | (uint64_t)1 << 52;
    size = shift < 0 ? irx_shr_unsigned(size, (uint64_t)-shift) : irx_shl(size, (uint64_t)shift);
    return a < 0 ? -size : size;
}

static uint8_t float_digit[18];
static int64_t wide_a[80];
static int64_t wide_a_length;
static int64_t wide_b[80];
static int64_t wide_b_length;
static int64_t wide_c_length;
static int64_t wide_c[80];
static int64_t wide_b_sign;
static int64_t wide_a_sign;

static void float_unpack(int64_t bits, int64_t *negative, int64_t *class, int64_t *mantissa,
    int64_t *exponent);
static void float_digits(int64_t mantissa, int64_t exponent, int64_t *count, int64_t *power);
static void wide_set(int64_t value);
static void wide_carry(void);
static void wide_wrap(int64_t bits, int64_t signed_2);
static void wide_extend(int64_t length);
static int64_t wide_small(void);
static int64_t wide_low(void);
static int64_t wide_sign(void);
static void wide_shl(int64_t amount);
static void wide_store(int64_t at, int64_t count, int64_t limbs[], int32_t limbs_length);
static void wide_load(const int64_t limbs[], int32_t limbs_length, int64_t at, int64_t count);
static void wide_swap(void);
static void wide_add(void);
static void wide_combine(int64_t factor);
static void wide_sub(void);
static void wide_mul(void);
static void wide_remainder(void);
static void wide_row(int64_t at, int64_t count, int64_t factor);
static void wide_div(void);
static void wide_abs(void);
static void wide_scale(int64_t factor, int64_t addend);

/* The bits of a double. */
static int64_t float_to_bits(double value) {
    int64_t exponent = 1074;
    int64_t bits = 9221120237041090560;
    if (value == value) {
        double size = irx_abs(value);
        bits = 0;
        if (size != 0.0) {
            bits = 9218868437227405312;
            double half = size * 0.5;
            if (half != size) {
                while (!(size < 9007199254740992.0)) {
                    size *= 0.5;
                    exponent = irx_add(exponent, 1);
                }
                while (!(size >= 4503599627370496.0) && exponent != 0) {
                    size *= 2.0;
                    exponent = irx_sub(exponent, 1);
                }
                bits = (int64_t)irx_truncate(size);
                exponent = irx_mul(exponent, 4503599627370496);
                bits = irx_add(bits, exponent);
            }
        }
        double half = 1.0 / value;
        half += value;
        if (!(half > 0.0)) bits = irx_add(bits, INT64_MIN);
    }
    return bits;
}

/* Prints a float. */
static void float_print(int64_t bits) {
    int64_t negative = 0;
    int64_t class = 0;
    int64_t mantissa = 0;
    int64_t exponent = 0;
    int64_t count = 0;
    int64_t power = 0;
    float_unpack(bits, &negative, &class, &mantissa, &exponent);
    if (class == 2) {
        fputs("NaN", stdout);
    } else {
        if (negative != 0) fputs("-", stdout);
        if (class != 0) {
            fputs("Infinity", stdout);
        } else {
            if (mantissa != 0) float_digits(mantissa, exponent, &count, &power);
            int64_t point = 1;
            if (!(power < -3) && !(power >= 7)) {
                point = irx_add(power, 1);
                power = 0;
            }
            int64_t place = irx_sub(point, 1);
            place = place < 0 ? place : 0;
            int64_t end = irx_add(point, 1);
            end = end > count ? end : count;
            do {
                if (place == point) fputs(".", stdout);
                int64_t digit = 0;
                if (!(place < 0) && !(place >= count)) {
                    if ((uint64_t)place >= 18) irx_trap("out-of-bounds");
                    uint8_t t1 = float_digit[place];
                    digit = t1;
                }
                printf("%lld", (long long)digit);
                place = irx_add(place, 1);
            } while (place < end);
            if (power != 0) {
                fputs("E", stdout);
                printf("%lld", (long long)power);
            }
        }
    }
}

/* Takes a float apart. */
static void float_unpack(int64_t bits, int64_t *negative, int64_t *class, int64_t *mantissa,
    int64_t *exponent) {
    int64_t class_value = 0;
    int64_t negative_value = bits < 0;
    int64_t mantissa_value = bits & 4503599627370495;
    int64_t exponent_value = irx_sub(bits, mantissa_value);
    exponent_value /= 4503599627370496;
    exponent_value &= 2047;
    if (!(exponent_value < 2047)) class_value = mantissa_value == 0 ? 1 : 2;
    if (exponent_value != 0) {
        mantissa_value = irx_add(mantissa_value, 4503599627370496);
        exponent_value = irx_sub(exponent_value, 1);
    }
    exponent_value = irx_sub(exponent_value, 1074);
    *negative = negative_value;
    *class = class_value;
    *mantissa = mantissa_value;
    *exponent = exponent_value;
}

/* Finds the fewest digits that read back as the same float. */
static void float_digits(int64_t mantissa, int64_t exponent, int64_t *count, int64_t *power) {
    static int64_t rest[37];
    static int64_t unit[37];
    static int64_t below[37];
    static int64_t above[37];
    static int64_t reach[37];
    int64_t digit = 0;
    int64_t even = 0;
    int64_t up = 0;
    int64_t down = 0;
    uint8_t t2 = 0;
    int64_t t3 = 0;
    int64_t t4 = 0;
    int64_t t5 = 0;
    int64_t count_value = 0;
    int64_t power_value = 0;
    memset(rest, 0, 296);
    memset(unit, 0, 296);
    memset(below, 0, 296);
    memset(above, 0, 296);
    memset(reach, 0, 296);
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
    wide_store(0, 37, below, 37);
    digit = 2;
    wide_set(up);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(digit);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, above, 37);
    digit = 4;
    wide_set(down);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(digit);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, unit, 37);
    mantissa = irx_mul(mantissa, 4);
    wide_set(up);
    wide_wrap(64, 0);
    t4 = wide_small();
    t5 = t4 < 1100 ? t4 : 1100;
    wide_set(mantissa);
    wide_shl(t5);
    wide_wrap(1100, 0);
    wide_store(0, 37, rest, 37);
    wide_load(above, 37, 0, 37);
    wide_swap();
    wide_load(rest, 37, 0, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, reach, 37);
    wide_set(even);
    wide_swap();
    wide_load(reach, 37, 0, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, reach, 37);
    for (;;) {
        power_value = irx_sub(power_value, 1);
        wide_load(unit, 37, 0, 37);
        wide_swap();
        wide_load(reach, 37, 0, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 <= 0) break;
        wide_set(10);
        wide_swap();
        wide_load(unit, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, unit, 37);
        power_value = irx_add(power_value, 2);
    }
    for (;;) {
        wide_set(10);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, rest, 37);
        wide_set(10);
        wide_swap();
        wide_load(below, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, below, 37);
        wide_set(10);
        wide_swap();
        wide_load(above, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, above, 37);
        wide_load(above, 37, 0, 37);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, reach, 37);
        wide_set(even);
        wide_swap();
        wide_load(reach, 37, 0, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, reach, 37);
        wide_load(unit, 37, 0, 37);
        wide_swap();
        wide_load(reach, 37, 0, 37);
        wide_sub();
        t3 = wide_small();
        if (t3 > 0) goto S_DIGIT;
        power_value = irx_sub(power_value, 1);
    }
    do {
        t2 = digit;
        if ((uint64_t)count_value >= 18) irx_trap("out-of-bounds");
        float_digit[count_value] = t2;
        count_value = irx_add(count_value, 1);
        wide_set(10);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, rest, 37);
        wide_set(10);
        wide_swap();
        wide_load(below, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, below, 37);
        wide_set(10);
        wide_swap();
        wide_load(above, 37, 0, 37);
        wide_mul();
        wide_wrap(1100, 0);
        wide_store(0, 37, above, 37);
    S_DIGIT:
        wide_load(unit, 37, 0, 37);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_div();
        digit = wide_low();
        wide_remainder();
        wide_wrap(1100, 0);
        wide_store(0, 37, rest, 37);
        wide_set(even);
        wide_swap();
        wide_load(below, 37, 0, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, reach, 37);
        wide_load(reach, 37, 0, 37);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_sub();
        t3 = wide_small();
        if (!(t3 >= 0)) {
            wide_set(1);
        } else {
            wide_set(0);
        }
        down = wide_low();
        wide_load(above, 37, 0, 37);
        wide_swap();
        wide_load(rest, 37, 0, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, reach, 37);
        wide_set(even);
        wide_swap();
        wide_load(reach, 37, 0, 37);
        wide_add();
        wide_wrap(1100, 0);
        wide_store(0, 37, reach, 37);
        wide_load(unit, 37, 0, 37);
        wide_swap();
        wide_load(reach, 37, 0, 37);
        wide_sub();
        t3 = wide_small();
        if (!(t3 <= 0)) {
            wide_set(1);
        } else {
            wide_set(0);
        }
        up = wide_low();
        if (up != down) goto S_LAST;
    } while (up == 0);
    up = digit % 2;
    wide_load(rest, 37, 0, 37);
    wide_swap();
    wide_load(rest, 37, 0, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, reach, 37);
    wide_set(up);
    wide_swap();
    wide_load(reach, 37, 0, 37);
    wide_add();
    wide_wrap(1100, 0);
    wide_store(0, 37, reach, 37);
    wide_load(unit, 37, 0, 37);
    wide_swap();
    wide_load(reach, 37, 0, 37);
    wide_sub();
    t3 = wide_small();
    if (!(t3 <= 0)) {
        wide_set(1);
    } else {
        wide_set(0);
    }
    up = wide_low();
S_LAST:
    digit = irx_add(digit, up);
    t2 = digit;
    if ((uint64_t)count_value >= 18) irx_trap("out-of-bounds");
    float_digit[count_value] = t2;
    count_value = irx_add(count_value, 1);
    *count = count_value;
    *power = power_value;
}

/* Sets register `a` to a small number. */
static void wide_set(int64_t value) {
    wide_a[0] = value;
    wide_a_length = 1;
    wide_carry();
}

/* Brings limbs of any size back into range, and leaves as few as the value needs. */
static void wide_carry(void) {
    int64_t i = 0;
    int64_t limb = wide_a[0];
    for (;;) {
        int64_t low = limb & 1073741823;
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = low;
        limb = irx_sub(limb, low);
        limb /= 1073741824;
        i = irx_add(i, 1);
        if (!(i >= wide_a_length)) {
            if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
            low = wide_a[i];
            limb = irx_add(limb, low);
            continue;
        }
        if (!(limb > 0) && !(limb < -1)) break;
    }
    while (i != 0) {
        int64_t low = irx_sub(i, 1);
        if ((uint64_t)low >= 80) irx_trap("out-of-bounds");
        low = wide_a[low];
        int64_t high = irx_mul(limb, 1073741824);
        low = irx_add(low, high);
        if (low >= 536870912 || low < -536870912) break;
        limb = low;
        i = irx_sub(i, 1);
    }
    if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
    wide_a[i] = limb;
    wide_a_length = irx_add(i, 1);
}

/* Keeps the low bits of register `a`. */
static void wide_wrap(int64_t bits, int64_t signed_2) {
    int64_t one = 1;
    int64_t top = irx_sub(bits, 1);
    top /= 30;
    int64_t count = irx_add(top, 1);
    wide_extend(count);
    wide_a_length = count;
    int64_t size = irx_mul(top, 30);
    size = irx_sub(bits, size);
    size = (int64_t)irx_shl(one, size);
    if ((uint64_t)top >= 80) irx_trap("out-of-bounds");
    int64_t limb = wide_a[top];
    limb = irx_mod(limb, size);
    signed_2 = irx_mul(signed_2, limb);
    signed_2 = irx_mul(signed_2, 2);
    if (!(signed_2 < size)) limb = irx_sub(limb, size);
    if ((uint64_t)top >= 80) irx_trap("out-of-bounds");
    wide_a[top] = limb;
    wide_carry();
}

/* Splits the top limb until there are this many. */
static void wide_extend(int64_t length) {
    while (!(wide_a_length >= length)) {
        int64_t i = irx_sub(wide_a_length, 1);
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        int64_t low = limb & 1073741823;
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = low;
        limb = irx_sub(limb, low);
        limb /= 1073741824;
        if ((uint64_t)wide_a_length >= 80) irx_trap("out-of-bounds");
        wide_a[wide_a_length] = limb;
        wide_a_length = irx_add(wide_a_length, 1);
    }
}

/* The value if it is small, and otherwise a large one of the same sign. */
static int64_t wide_small(void) {
    int64_t value = 0;
    if (!(wide_a_length > 2)) {
        value = wide_low();
    } else {
        value = wide_sign();
        value = irx_mul(value, 1073741824);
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
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        low = irx_mul(low, 1073741824);
        low = irx_add(low, limb);
    } while (i > 0);
    return low;
}

/* -1 for a negative value, and otherwise 1. */
static int64_t wide_sign(void) {
    int64_t sign = irx_sub(wide_a_length, 1);
    if ((uint64_t)sign >= 80) irx_trap("out-of-bounds");
    sign = wide_a[sign];
    return sign < 0 ? -1 : 1;
}

/* Shifts register `a` left. */
static void wide_shl(int64_t amount) {
    int64_t one = 1;
    int64_t t2 = amount % 30;
    int64_t whole = amount / 30;
    int64_t factor = t2;
    factor = (int64_t)irx_shl(one, factor);
    wide_a_length = irx_add(wide_a_length, whole);
    int64_t i = wide_a_length;
    do {
        i = irx_sub(i, 1);
        int64_t limb = 0;
        if (!(i < whole)) {
            limb = irx_sub(i, whole);
            if ((uint64_t)limb >= 80) irx_trap("out-of-bounds");
            limb = wide_a[limb];
            limb = irx_mul(limb, factor);
        }
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = limb;
    } while (i > 0);
    wide_carry();
}

/* Stores register `a` in an array. */
static void wide_store(int64_t at, int64_t count, int64_t limbs[], int32_t limbs_length) {
    int64_t i = 0;
    wide_extend(count);
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        limb &= 1073741823;
        if ((uint64_t)at >= (uint64_t)limbs_length) irx_trap("out-of-bounds");
        limbs[at] = limb;
        at = irx_add(at, 1);
        i = irx_add(i, 1);
    } while (i < count);
}

/* Loads register `a` from an array. */
static void wide_load(const int64_t limbs[], int32_t limbs_length, int64_t at, int64_t count) {
    int64_t i = 0;
    int64_t limb = 0;
    do {
        limb = irx_add(at, i);
        if ((uint64_t)limb >= (uint64_t)limbs_length) irx_trap("out-of-bounds");
        limb = limbs[limb];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = limb;
        i = irx_add(i, 1);
    } while (i < count);
    wide_a_length = count;
    if (!(limb < 536870912)) {
        limb = irx_sub(limb, 1073741824);
        i = irx_sub(i, 1);
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = limb;
    }
    wide_carry();
}

/* Exchanges `a` and `b`. */
static void wide_swap(void) {
    int64_t i = 0;
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t y = wide_b[i];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = y;
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_b[i] = x;
        i = irx_add(i, 1);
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
static void wide_combine(int64_t factor) {
    int64_t i = 0;
    wide_extend(wide_b_length);
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t y = wide_b[i];
        y = irx_mul(y, factor);
        x = irx_add(x, y);
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = x;
        i = irx_add(i, 1);
    } while (i < wide_b_length);
    wide_carry();
}

/* a = a - b */
static void wide_sub(void) {
    wide_combine(-1);
}

/* a = a * b */
static void wide_mul(void) {
    int64_t i = 0;
    wide_remainder();
    wide_set(0);
    int64_t limb = irx_add(wide_c_length, wide_b_length);
    wide_extend(limb);
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        limb = wide_c[i];
        wide_row(i, wide_b_length, limb);
        i = irx_add(i, 1);
    } while (i < wide_c_length);
    wide_carry();
}

/* Exchanges `a` and `c`, where a division leaves its remainder. */
static void wide_remainder(void) {
    int64_t i = 0;
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t x = wide_a[i];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t y = wide_c[i];
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = y;
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_c[i] = x;
        i = irx_add(i, 1);
    } while (i < wide_a_length || i < wide_c_length);
    int64_t x = wide_a_length;
    wide_a_length = wide_c_length;
    wide_c_length = x;
}

/* Adds the low `count` limbs of `b`, times a factor, to `a` from limb `at` up. */
static void wide_row(int64_t at, int64_t count, int64_t factor) {
    int64_t i = 0;
    int64_t sum = 0;
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t limb = wide_b[i];
        limb = irx_mul(limb, factor);
        sum = irx_add(sum, limb);
        if ((uint64_t)at >= 80) irx_trap("out-of-bounds");
        limb = wide_a[at];
        sum = irx_add(sum, limb);
        limb = sum & 1073741823;
        if ((uint64_t)at >= 80) irx_trap("out-of-bounds");
        wide_a[at] = limb;
        sum = irx_sub(sum, limb);
        sum /= 1073741824;
        at = irx_add(at, 1);
        i = irx_add(i, 1);
    } while (i < count);
    if ((uint64_t)at >= 80) irx_trap("out-of-bounds");
    int64_t limb = wide_a[at];
    limb = irx_add(limb, sum);
    if ((uint64_t)at >= 80) irx_trap("out-of-bounds");
    wide_a[at] = limb;
}

/* a = a / b, with the remainder in `c`. */
static void wide_div(void) {
    int64_t count = 0;
    int64_t lead = 0;
    int64_t unit = 0;
    int64_t at = 0;
    int64_t top = 0;
    int64_t guess = 0;
    int64_t limb = 0;
    wide_swap();
    wide_abs();
    wide_b_sign = wide_a_sign;
    wide_swap();
    wide_abs();
    count = irx_add(wide_b_length, 1);
    do {
        count = irx_sub(count, 1);
        if (count == 0) goto S_ZERO;
        top = irx_sub(count, 1);
        if ((uint64_t)top >= 80) irx_trap("out-of-bounds");
        lead = wide_b[top];
    } while (lead == 0);
    lead = irx_mul(lead, 1073741824);
    unit = 1;
    if (top != 0) {
        limb = irx_sub(top, 1);
        if ((uint64_t)limb >= 80) irx_trap("out-of-bounds");
        limb = wide_b[limb];
        lead = irx_add(lead, limb);
    }
    for (;;) {
        limb = lead / 2;
        if (limb < 1073741824) goto S_START;
        lead = limb;
        unit = irx_mul(unit, 2);
    }
S_ZERO:
    irx_trap("division-by-zero");
S_START:
    at = wide_a_length > count ? wide_a_length : count;
    at = irx_add(at, 1);
    wide_extend(at);
    at = irx_sub(at, count);
    wide_c_length = at;
    do {
        at = irx_sub(at, 1);
        top = irx_add(at, count);
        if ((uint64_t)top >= 80) irx_trap("out-of-bounds");
        guess = wide_a[top];
        guess = irx_mul(guess, 1073741824);
        limb = irx_sub(top, 1);
        if ((uint64_t)limb >= 80) irx_trap("out-of-bounds");
        limb = wide_a[limb];
        guess = irx_add(guess, limb);
        limb = irx_div(1073741824, unit);
        guess = irx_mul(guess, limb);
        if (count != 1) {
            limb = irx_sub(top, 2);
            if ((uint64_t)limb >= 80) irx_trap("out-of-bounds");
            limb = wide_a[limb];
            limb = irx_div(limb, unit);
            guess = irx_add(guess, limb);
        }
        guess = irx_div(guess, lead);
        limb = irx_neg(guess);
        wide_row(at, count, limb);
        for (;;) {
            if ((uint64_t)top >= 80) irx_trap("out-of-bounds");
            limb = wide_a[top];
            if (limb >= 0) break;
            wide_row(at, count, 1);
            guess = irx_sub(guess, 1);
        }
        if ((uint64_t)at >= 80) irx_trap("out-of-bounds");
        wide_c[at] = guess;
    } while (at > 0);
    wide_scale(wide_a_sign, 0);
    wide_remainder();
    limb = irx_mul(wide_a_sign, wide_b_sign);
    wide_scale(limb, 0);
}

/* a = the size of a */
static void wide_abs(void) {
    wide_a_sign = wide_sign();
    wide_scale(wide_a_sign, 0);
}

/* a = a * factor + addend, for small numbers. */
static void wide_scale(int64_t factor, int64_t addend) {
    int64_t i = 0;
    do {
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        int64_t limb = wide_a[i];
        limb = irx_mul(limb, factor);
        limb = irx_add(limb, addend);
        if ((uint64_t)i >= 80) irx_trap("out-of-bounds");
        wide_a[i] = limb;
        addend = 0;
        i = irx_add(i, 1);
    } while (i < wide_a_length);
    wide_carry();
}
