#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { uint64_t limb[2]; } irx_int128;

static inline int64_t irx_bits_of(double a);
static inline double irx_double_of(int64_t bits);
static inline double irx_round(double a, int format);
static inline irx_int128 irx_wrap128(irx_int128 a, int bits, int is_signed);
static inline irx_int128 irx_add128(irx_int128 a, irx_int128 b);
static irx_int128 limbs_join(const int64_t limbs[], int32_t limbs_length, int64_t at,
    int64_t count);
static void limbs_split(irx_int128 value, int64_t at, int64_t count, int64_t limbs[],
    int32_t limbs_length);

static void twice_native(irx_int128 a, double h, irx_int128 *b, double *k);

void twice(const int64_t a[4], int64_t h, int64_t b[4], int64_t *k) {
    irx_int128 t5 = {{0}};
    double t6 = 0;
    irx_int128 t1 = limbs_join(a, 4, 0, 4);
    double t10 = irx_double_of(h);
    double t3 = irx_round(t10, 10510);
    twice_native(t1, t3, &t5, &t6);
    irx_int128 t7 = t5;
    limbs_split(t7, 0, 4, b, 4);
    double t8 = t6;
    int64_t k_value = irx_bits_of(t8);
    *k = k_value;
}

static void twice_native(irx_int128 a, double h, irx_int128 *b, double *k) {
    irx_int128 b_value = irx_wrap128(irx_add128(a, a), 100, 0);
    double t1 = h + h;
    double k_value = irx_round(t1, 10510);
    *b = b_value;
    *k = k_value;
}

/* ---- support ---- */
// irx_flush ...
// irx_trap ...
// irx_add ...
// irx_sub ...
// irx_bits_of ...
// irx_double_of ...
// irx_round ...
// irx_add_limb ...
// irx_resize128 ...
// irx_from_signed128 ...
// irx_wrap128 ...
// irx_add128 ...
// irx_shl128 ...
// irx_shr128 ...
// limbs_join ...
// limbs_split ...
