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

static void function_L000(void);
static void function_L001(void);

static void function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 0;
    fp0 = 5;
    printf("%lld\n", (long long)5);
}

static void function_L001(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    (void)fp0;
    (void)fp1;
    fp0 = 0;
    fp1 = 0;
    fp0 = 6;
    fp1 = 6;
    printf("%lld\n", (long long)6);
}

int main(void) {
    function_L000();
    function_L001();
    printf("%lld\n", (long long)1);
    return irx_finish();
}
