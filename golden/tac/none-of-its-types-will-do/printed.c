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

static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb4 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    (void)sb4;
    (void)sb2;
    (void)sb3;
    sb0 = 5;
    sb4 = 5;
    sb2 = 8;
    sb4 = 0;
    sb3 = 1;
    sb4 = 2;
    irx_trap("bad-value");
}
