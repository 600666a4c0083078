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

static int32_t memory[43];

int main(void) {
    int32_t sb0 = 0;
    int32_t sb3 = 0;
    int32_t sb4 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    int32_t sb5 = 0;
    (void)sb0;
    sb0 = 46;
    sb3 = 0;
L000:
    sb4 = sb3 * 4;
    sb1 = sb3 * sb3;
    memory[sb4 + 6] = sb1;
    sb3 = sb3 + 1;
    if (sb3 < 10) goto L000;
    sb1 = memory[42];
    sb2 = memory[14];
    sb5 = (int32_t)((uint32_t)sb1 + (uint32_t)sb2);
    printf("%lld\n", (long long)sb5);
    sb4 = 40;
    irx_trap("out-of-bounds");
}
