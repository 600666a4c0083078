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

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    sb0 = 3;
    sb1 = 0;
    sb2 = 0;
L000:
    sb2 = (int32_t)((uint32_t)sb2 + (uint32_t)sb1);
    sb1 = sb1 + 1;
    if (sb1 < 1000000) goto L000;
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}
