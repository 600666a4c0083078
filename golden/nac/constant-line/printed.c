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

static int32_t function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 6;
    return 6;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    sb0 = 2;
    sb1 = function_L000();
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}
