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

static void function_L000(void) {
    int32_t fp0 = 0;
    (void)fp0;
    fp0 = 0;
    printf("%lld\n", (long long)0);
    fp0 = 9;
}

int main(void) {
    function_L000();
    function_L000();
    return irx_finish();
}
