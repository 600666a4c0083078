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
    int32_t sb2 = 0;
    int32_t sb1 = 0;
    int32_t sb3 = 0;
    int32_t sb6 = 0;
    int32_t sb4 = 0;
    int32_t sb5 = 0;
    (void)sb0;
    (void)sb4;
    sb0 = 7;
    sb2 = 1;
    sb1 = 0;
    sb3 = 0;
    sb6 = 0;
    sb4 = 0;
    sb6 = (int32_t)((uint32_t)sb2 | (uint32_t)sb3);
    sb5 = sb6;
    printf("%s\n", "false");
    printf("%s\n", "false");
    if (sb5 == 0) goto L004;
    printf("%s\n", "true");
    goto L005;
L004:
    printf("%s\n", "false");
L005:
    sb6 = 0;
    sb1 = 0;
    sb6 = (int32_t)((uint32_t)sb2 | (uint32_t)sb3);
    sb1 = sb6;
    if (sb1 == 0) goto L006;
    goto L007;
L006:
    printf("%s\n", "no");
    goto L008;
L007:
    printf("%s\n", "yes");
L008:
    return irx_finish();
}
