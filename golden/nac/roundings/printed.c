#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline uint64_t irx_shl(uint64_t a, uint64_t amount);
static inline int64_t irx_shr(int64_t a, uint64_t amount);
static inline int64_t irx_signed(uint64_t a, int bits);

static int32_t memory[80];

static void function_L007(int32_t fp0, int32_t fp1, int64_t fp2);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    sb0 = 80;
    memory[12] = 40;
    memory[13] = -40;
    memory[14] = 56;
    memory[15] = -4;
    do {
        int32_t sb1 = memory[sb3 + 12];
        int32_t sb5 = sb1;
        int32_t sb6 = irx_signed((uint64_t)sb5 + UINT64_C(15), 9);
        int32_t sb11 = sb6 >> 4;
        int32_t sb7 = sb11;
        int32_t sb2 = (int8_t)((uint32_t)sb7 * 16u);
        int32_t sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb5 = sb1;
        if (sb5 < 0) {
            sb6 = 15;
        } else {
            sb6 = 0;
        }
        sb7 = irx_signed((uint64_t)sb5 + (uint64_t)sb6, 9);
        sb11 = sb7 >> 4;
        int32_t sb8 = sb11;
        sb2 = (int8_t)((uint32_t)sb8 * 16u);
        sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb5 = sb1;
        sb6 = sb5 + 0;
        sb11 = sb6 >> 4;
        sb7 = irx_signed((uint64_t)sb11, 9);
        sb2 = (int8_t)((uint32_t)sb7 * 16u);
        sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb5 = sb1;
        if (sb5 < 0) {
            sb6 = 7;
        } else {
            sb6 = 8;
        }
        sb7 = irx_signed((uint64_t)sb5 + (uint64_t)sb6, 9);
        sb11 = sb7 >> 4;
        sb8 = sb11;
        sb2 = (int8_t)((uint32_t)sb8 * 16u);
        sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb5 = sb1;
        sb6 = irx_signed((uint64_t)sb5 + UINT64_C(8), 9);
        sb11 = sb6 >> 4;
        sb7 = sb11;
        sb2 = (int8_t)((uint32_t)sb7 * 16u);
        sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb5 = sb1;
        sb11 = sb5 >> 4;
        int32_t sb9 = (int32_t)((uint32_t)sb11 & 1u);
        sb6 = sb9;
        sb7 = sb6 + 7;
        sb8 = irx_signed((uint64_t)sb5 + (uint64_t)sb7, 9);
        sb11 = sb8 >> 4;
        int32_t sb10 = sb11;
        sb2 = (int8_t)((uint32_t)sb10 * 16u);
        sb4 = sb2;
        function_L007(1, 4, sb4);
        printf("%c", (unsigned char)10);
        sb3 = sb3 + 1;
    } while (sb3 < 4);
    return irx_finish();
}

/* ---- support ---- */
static void function_L007(int32_t fp0, int32_t fp1, int64_t fp2) { ... }
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
static _Noreturn void irx_trap(const char *class) { ... }
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) { ... }
static inline int64_t irx_shr(int64_t a, uint64_t amount) { ... }
static inline int64_t irx_signed(uint64_t a, int bits) { ... }
