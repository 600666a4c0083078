/* Routines for one size of wide integer, in two's complement with the lowest limb first. irx fills in the size.
 * With 128 bits, a compiler's own type does the work if there is one. Unrolled loops keep limbs in registers. */

/* Between two limbs and the compiler's own type. */
#ifdef __SIZEOF_INT128__
#define irx_nativeBITS(a) (__extension__((unsigned __int128)(a).limb[1] << 64 | (a).limb[0]))
#define irx_limbsBITS(a) ((irx_intBITS){{(uint64_t)(a), (uint64_t)((a) >> 64)}})
#endif

/* Extends or cuts a number of `count` limbs. */
static inline irx_intBITS irx_resizeBITS(const uint64_t *limbs, int count, int is_signed) {
    irx_intBITS result;
    uint64_t fill = is_signed && limbs[count - 1] >> 63 ? UINT64_MAX : 0;
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) result.limb[i] = i < count ? limbs[i] : fill;
    return result;
}

/* Extends a signed word. */
static inline irx_intBITS irx_from_signedBITS(int64_t a) {
    uint64_t limb = (uint64_t)a;
    return irx_resizeBITS(&limb, 1, 1);
}

/* Extends an unsigned word. */
static inline irx_intBITS irx_from_unsignedBITS(uint64_t a) {
    return (irx_intBITS){{a}};
}

/* Keeps this many low bits, which end in the top limb. */
static inline irx_intBITS irx_wrapBITS(irx_intBITS a, int bits, int is_signed) {
    uint64_t top = a.limb[LIMBS - 1] << (BITS - bits);
    a.limb[LIMBS - 1] = is_signed ? (uint64_t)((int64_t)top >> (BITS - bits)) : top >> (BITS - bits);
    return a;
}

/* Adds, and wraps to BITS bits. */
static inline irx_intBITS irx_addBITS(irx_intBITS a, irx_intBITS b) {
    uint64_t carry = 0;
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] = irx_add_limb(a.limb[i], b.limb[i], &carry);
    return a;
}

/* Subtracts, and wraps to BITS bits. */
static inline irx_intBITS irx_subBITS(irx_intBITS a, irx_intBITS b) {
#ifdef __SIZEOF_INT128__
    return irx_limbsBITS(irx_nativeBITS(a) - irx_nativeBITS(b));
#endif
    uint64_t carry = 1;
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] = irx_add_limb(a.limb[i], ~b.limb[i], &carry);
    return a;
}

/* Negates, and wraps to BITS bits. */
static inline irx_intBITS irx_negBITS(irx_intBITS a) {
    return irx_subBITS((irx_intBITS){{0}}, a);
}

/* Multiplies, and wraps to BITS bits. */
static inline irx_intBITS irx_mulBITS(irx_intBITS a, irx_intBITS b) {
#ifdef __SIZEOF_INT128__
    return irx_limbsBITS(irx_nativeBITS(a) * irx_nativeBITS(b));
#endif
    irx_intBITS product = {{0}};
    #pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) {
        uint64_t carry = 0;
        if (b.limb[i] == 0) continue;
#pragma GCC unroll 8
        for (int k = i; k < LIMBS; k++) {
            product.limb[k] = irx_mul_limb(a.limb[k - i], b.limb[i], product.limb[k], &carry);
        }
    }
    return product;
}

/* The whole product of two signed words, which most processors have one instruction for. */
static inline irx_intBITS irx_productBITS(int64_t a, int64_t b) {
#ifdef __SIZEOF_INT128__
    __extension__ unsigned __int128 product = (unsigned __int128)((__int128)a * b);
    return irx_limbsBITS(product);
#endif
    return irx_mulBITS(irx_from_signedBITS(a), irx_from_signedBITS(b));
}

/* Flips every bit. */
static inline irx_intBITS irx_notBITS(irx_intBITS a) {
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] = ~a.limb[i];
    return a;
}

/* The bitwise and. */
static inline irx_intBITS irx_andBITS(irx_intBITS a, irx_intBITS b) {
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] &= b.limb[i];
    return a;
}

/* The bitwise or. */
static inline irx_intBITS irx_iorBITS(irx_intBITS a, irx_intBITS b) {
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] |= b.limb[i];
    return a;
}

/* The exclusive or. */
static inline irx_intBITS irx_xorBITS(irx_intBITS a, irx_intBITS b) {
#pragma GCC unroll 8
    for (int i = 0; i < LIMBS; i++) a.limb[i] ^= b.limb[i];
    return a;
}

/* Shifts left by any amount. */
static inline irx_intBITS irx_shlBITS(irx_intBITS a, uint64_t amount) {
    irx_intBITS result = {{0}};
    if (amount >= BITS) return result;
#ifdef __SIZEOF_INT128__
    return irx_limbsBITS(irx_nativeBITS(a) << amount);
#endif
    int whole = (int)(amount / 64), part = (int)(amount % 64);
    uint64_t below = 0;
    for (int i = whole; i < LIMBS; i++) {
        result.limb[i] = a.limb[i - whole] << part | below >> 1 >> (63 - part);
        below = a.limb[i - whole];
    }
    return result;
}

/* Shifts right by any amount, and fills with the sign if there is one. */
static inline irx_intBITS irx_shrBITS(irx_intBITS a, uint64_t amount, int is_signed) {
#ifdef __SIZEOF_INT128__
    if (!is_signed && amount < BITS) return irx_limbsBITS(irx_nativeBITS(a) >> amount);
    if (amount > 0 && amount < 64) { /* Limb by limb, gcc keeps them in registers. */
        uint64_t low = a.limb[0] >> amount | a.limb[1] << (64 - amount);
        return (irx_intBITS){{low, (uint64_t)((int64_t)a.limb[1] >> amount)}};
    }
    if (amount < BITS) return irx_limbsBITS(__extension__(__int128)irx_nativeBITS(a) >> amount);
#endif
    irx_intBITS result;
    uint64_t fill = is_signed && a.limb[LIMBS - 1] >> 63 ? UINT64_MAX : 0, above = fill;
    int whole = amount < BITS ? (int)(amount / 64) : LIMBS, part = (int)(amount % 64);
    for (int i = LIMBS - 1; i >= 0; i--) {
        uint64_t limb = i + whole < LIMBS ? a.limb[i + whole] : fill;
        result.limb[i] = limb >> part | above << 1 << (63 - part);
        above = limb;
    }
    return result;
}

/* Below, at or above 0, as `a` is below, at or above `b`. */
static inline int irx_compareBITS(irx_intBITS a, irx_intBITS b, int is_signed) {
    uint64_t sign = (uint64_t)is_signed << 63;
    for (int i = LIMBS - 1; i >= 0; i--, sign = 0) {
        if (a.limb[i] != b.limb[i]) return (a.limb[i] ^ sign) < (b.limb[i] ^ sign) ? -1 : 1;
    }
    return 0;
}

/* Divides two sizes. Gives the quotient, and leaves the remainder in `a`. */
static inline irx_intBITS irx_divideBITS(irx_intBITS *a, irx_intBITS b) {
    irx_intBITS quotient = {{0}};
#ifdef __SIZEOF_INT128__
    if (irx_nativeBITS(b) == 0) irx_trap("division-by-zero");
    quotient = irx_limbsBITS(irx_nativeBITS(*a) / irx_nativeBITS(b));
    *a = irx_limbsBITS(irx_nativeBITS(*a) - irx_nativeBITS(quotient) * irx_nativeBITS(b));
    return quotient;
#endif
    irx_divide_limbs(quotient.limb, a->limb, b.limb, LIMBS);
    return quotient;
}

/* Divides toward zero, and wraps to BITS bits. */
static inline irx_intBITS irx_divBITS(irx_intBITS a, irx_intBITS b, int is_signed) {
    int is_a_negative = is_signed && a.limb[LIMBS - 1] >> 63;
    int is_b_negative = is_signed && b.limb[LIMBS - 1] >> 63;
    if (is_a_negative) a = irx_negBITS(a);
    irx_intBITS quotient = irx_divideBITS(&a, is_b_negative ? irx_negBITS(b) : b);
    return is_a_negative != is_b_negative ? irx_negBITS(quotient) : quotient;
}

/* The remainder, with the sign of the dividend. */
static inline irx_intBITS irx_remBITS(irx_intBITS a, irx_intBITS b, int is_signed) {
    int is_negative = is_signed && a.limb[LIMBS - 1] >> 63;
    if (is_negative) a = irx_negBITS(a);
    irx_divideBITS(&a, is_signed && b.limb[LIMBS - 1] >> 63 ? irx_negBITS(b) : b);
    return is_negative ? irx_negBITS(a) : a;
}

/* The remainder, with the sign of the divisor. */
static inline irx_intBITS irx_modBITS(irx_intBITS a, irx_intBITS b, int is_signed) {
    irx_intBITS rest = irx_remBITS(a, b, is_signed);
    int signs_differ = is_signed && (a.limb[LIMBS - 1] ^ b.limb[LIMBS - 1]) >> 63;
    int is_zero = irx_compareBITS(rest, (irx_intBITS){{0}}, 0) == 0;
    return signs_differ && !is_zero ? irx_addBITS(rest, b) : rest;
}
