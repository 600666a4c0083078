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

static inline uint64_t irx_shl(uint64_t a, uint64_t amount) {
    return amount < 64 ? a << amount : 0;
}

static inline int64_t irx_shr(int64_t a, uint64_t amount) {
    return a >> (amount < 64 ? amount : 63);
}

/* The low bits of a value as a signed number. */
static inline int64_t irx_signed(uint64_t a, int bits) {
    return (int64_t)(a << (64 - bits)) >> (64 - bits);
}

static int32_t memory[80];

static void function_L007(int32_t fp0, int32_t fp1, int64_t fp2) {
    int32_t fp5 = 0;
    int32_t fp7 = 0;
    int64_t fp10 = 0;
    int64_t fp3 = 0;
    int64_t fp4 = 0;
    int32_t fp9 = 0;
    int64_t fp6 = 0;
    int32_t fp8 = 0;
    fp5 = 0;
    if (fp2 >= 0) goto L008;
    printf("%s", "-");
    fp2 = (int64_t)-(uint64_t)fp2;
L008:
    fp7 = fp1;
    fp10 = irx_shr(fp2, (uint64_t)fp7);
    fp3 = fp10;
    fp7 = fp1;
    fp10 = (int64_t)irx_shl((uint64_t)fp3, (uint64_t)fp7);
    fp4 = fp10;
    fp2 = (int64_t)((uint64_t)fp2 - (uint64_t)fp4);
L009:
    fp9 = fp3 % 10;
    fp3 = fp3 / 10;
    fp6 = fp9;
    fp8 = (uint8_t)(uint32_t)fp6;
    if (fp5 < 64) goto L011;
    irx_trap("out-of-bounds");
L011:
    memory[fp5 + 16] = fp8;
    fp5 = fp5 + 1;
    if (fp3 != 0) goto L009;
L012:
    fp5 = fp5 - 1;
    fp8 = memory[fp5 + 16];
    fp6 = fp8;
    printf("%lld", (long long)fp6);
    if (fp5 > 0) goto L012;
    if (fp0 == 0) goto L016;
    printf("%s", ".");
L015:
    fp2 = (int64_t)((uint64_t)fp2 * UINT64_C(10));
    fp7 = fp1;
    fp10 = irx_shr(fp2, (uint64_t)fp7);
    fp6 = fp10;
    printf("%lld", (long long)fp6);
    fp7 = fp1;
    fp10 = (int64_t)irx_shl((uint64_t)fp6, (uint64_t)fp7);
    fp4 = fp10;
    fp2 = (int64_t)((uint64_t)fp2 - (uint64_t)fp4);
    if (fp2 != 0) goto L015;
L016:;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb3 = 0;
    int32_t sb1 = 0;
    int32_t sb5 = 0;
    int32_t sb6 = 0;
    int32_t sb11 = 0;
    int32_t sb7 = 0;
    int32_t sb2 = 0;
    int32_t sb4 = 0;
    int32_t sb8 = 0;
    int32_t sb9 = 0;
    int32_t sb10 = 0;
    (void)sb0;
    sb0 = 80;
    memory[12] = 40;
    memory[13] = -40;
    memory[14] = 56;
    memory[15] = -4;
L000:
    sb1 = memory[sb3 + 12];
    sb5 = sb1;
    sb6 = irx_signed((uint64_t)sb5 + UINT64_C(15), 9);
    sb11 = sb6 >> 4;
    sb7 = sb11;
    sb2 = (int8_t)((uint32_t)sb7 * 16u);
    sb4 = sb2;
    function_L007(1, 4, sb4);
    printf("%c", (unsigned char)10);
    sb5 = sb1;
    if (sb5 >= 0) goto L003;
    sb6 = 15;
    goto L004;
L003:
    sb6 = 0;
L004:
    sb7 = irx_signed((uint64_t)sb5 + (uint64_t)sb6, 9);
    sb11 = sb7 >> 4;
    sb8 = sb11;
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
    if (sb5 >= 0) goto L005;
    sb6 = 7;
    goto L006;
L005:
    sb6 = 8;
L006:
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
    sb9 = (int32_t)((uint32_t)sb11 & 1u);
    sb6 = sb9;
    sb7 = sb6 + 7;
    sb8 = irx_signed((uint64_t)sb5 + (uint64_t)sb7, 9);
    sb11 = sb8 >> 4;
    sb10 = sb11;
    sb2 = (int8_t)((uint32_t)sb10 * 16u);
    sb4 = sb2;
    function_L007(1, 4, sb4);
    printf("%c", (unsigned char)10);
    sb3 = sb3 + 1;
    if (sb3 < 4) goto L000;
    return irx_finish();
}
