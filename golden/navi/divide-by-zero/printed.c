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

static inline int64_t irx_div32(int32_t a, int32_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? -(int64_t)a : a / b;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    (void)sb1;
    (void)sb2;
    sb0 = 3;
    sb1 = 0;
    sb2 = 0;
    printf("%lld\n", (long long)0);
    sb2 = irx_div32(1, 0);
    printf("%lld\n", (long long)0);
    return irx_finish();
}
