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

static int32_t memory[7];

static void function_L000(int32_t fp0, int32_t fp1) {
    int32_t fp5 = 0;
    int32_t fp6 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp7 = 0;
    int32_t fp4 = 0;
    fp5 = fp1;
    fp6 = fp0;
    fp2 = fp5 % 33554432;
    if (fp2 < 2) goto L002;
    irx_trap("out-of-bounds");
L002:
    fp3 = memory[fp2 + 5];
    fp7 = fp3;
    fp2 = fp6 % 33554432;
    if (fp2 < 2) goto L004;
    irx_trap("out-of-bounds");
L004:
    fp3 = memory[fp2 + 5];
    fp4 = fp5 % 33554432;
    if (fp4 < 2) goto L006;
    irx_trap("out-of-bounds");
L006:
    memory[fp4 + 5] = fp3;
    fp2 = fp6 % 33554432;
    if (fp2 < 2) goto L008;
    irx_trap("out-of-bounds");
L008:
    memory[fp2 + 5] = fp7;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb3 = 0;
    int32_t sb4 = 0;
    int32_t sb2 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb3;
    (void)sb4;
    sb0 = 7;
    memory[5] = 1;
    memory[6] = 2;
    sb3 = 0;
    sb4 = 33554433;
    function_L000(33554433, 0);
    sb2 = memory[5];
    sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    sb2 = memory[6];
    sb1 = sb2;
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}
