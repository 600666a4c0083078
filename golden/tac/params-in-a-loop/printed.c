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

static int32_t memory[1048598];

static int32_t function_L029(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3, int32_t fp4,
    int32_t fp5, int32_t fp6, int32_t fp7) {
    int32_t fp9 = 0;
    int32_t fp10 = 0;
    int32_t fp11 = 0;
    int32_t fp8 = 0;
    (void)fp2;
    (void)fp3;
    (void)fp4;
    (void)fp5;
    if (fp7 != 6) goto L030;
    irx_trap("out-of-bounds");
L030:
    fp9 = fp6;
    if (fp1 != 6) goto L031;
    irx_trap("out-of-bounds");
L031:
    fp10 = fp0;
    fp11 = fp9 - fp10;
    fp8 = fp11;
    return fp8;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb18 = 0;
    int32_t sb19 = 0;
    int32_t sb21 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    int32_t sb4 = 0;
    int32_t sb5 = 0;
    int32_t sb6 = 0;
    int32_t sb7 = 0;
    int32_t sb8 = 0;
    int32_t sb9 = 0;
    int32_t sb10 = 0;
    int32_t sb11 = 0;
    int32_t sb12 = 0;
    int32_t sb13 = 0;
    int32_t sb14 = 0;
    int32_t sb15 = 0;
    int32_t sb16 = 0;
    int32_t sb17 = 0;
    int32_t sb20 = 0;
    (void)sb0;
    (void)sb1;
    (void)sb17;
    sb0 = 1048598;
    sb18 = 0;
L000:
    sb18 = sb18 + 1;
    sb19 = sb18 * sb18;
    if (sb21 < 1048576) goto L001;
    irx_trap("limit");
L001:
    if (sb21 < 0) goto L002;
    goto L003;
L002:
    irx_trap("out-of-bounds");
L003:
    memory[sb21 + 22] = sb19;
    sb21 = sb21 + 1;
    sb1 = sb19;
    if (sb18 < 4) goto L000;
    sb2 = sb21 - 4;
    if (sb2 <= 0) goto L004;
    sb3 = sb2;
    goto L005;
L004:
    sb3 = 0;
L005:
    sb4 = memory[sb3 + 22];
    if (sb2 >= 0) goto L008;
    sb5 = 6;
    goto L009;
L008:
    sb5 = 0;
L009:
    sb6 = sb21 - 3;
    if (sb6 <= 0) goto L010;
    sb7 = sb6;
    goto L011;
L010:
    sb7 = 0;
L011:
    sb8 = memory[sb7 + 22];
    if (sb6 >= 0) goto L014;
    sb9 = 6;
    goto L015;
L014:
    sb9 = 0;
L015:
    sb10 = sb21 - 2;
    if (sb10 <= 0) goto L016;
    sb11 = sb10;
    goto L017;
L016:
    sb11 = 0;
L017:
    sb12 = memory[sb11 + 22];
    if (sb10 >= 0) goto L020;
    sb13 = 6;
    goto L021;
L020:
    sb13 = 0;
L021:
    sb14 = sb21 - 1;
    if (sb14 <= 0) goto L022;
    sb15 = sb14;
    goto L023;
L022:
    sb15 = 0;
L023:
    sb16 = memory[sb15 + 22];
    sb17 = 0;
    sb20 = function_L029(sb4, sb5, sb8, sb9, sb12, sb13, sb16, 0);
    if (sb21 >= 4) goto L028;
    irx_trap("out-of-bounds");
L028:
    sb21 = sb21 - 4;
    printf("%lld\n", (long long)sb20);
    return irx_finish();
}
