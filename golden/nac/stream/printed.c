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

static int32_t memory[4];

static void function_L000(int32_t fp0, int32_t fp1, int32_t fp2) {
    uint32_t fp4 = 0;
    int32_t fp3 = 0;
    fp4 = (int64_t)1 + fp2;
    if (fp4 < 2u) goto L002;
    irx_trap("out-of-bounds");
L002:
    memory[3] = fp0;
    if (fp1 == 0) goto L005;
    fp4 = (int64_t)1 + fp2;
    if (fp4 < 2u) goto L004;
    irx_trap("out-of-bounds");
L004:
    fp3 = memory[3];
    printf("%lld\n", (long long)fp3);
L005:;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 4;
    sb1 = 1;
    printf("%lld\n", (long long)1);
    function_L000(7, 1, 0);
    sb1 = 2;
    printf("%lld\n", (long long)2);
    return irx_finish();
}
