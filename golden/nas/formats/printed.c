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
    printf("[%05d]", (int)42);
    printf("[%-5d] 100%%\n", (int)42);
    printf("%x\n", (unsigned)255);
    printf("<%4s>\011", "ab");
    printf("%c\n", (unsigned char)122);
    printf("%c\n", (unsigned char)39);
    printf("%s\n", "say \"hi\" ?\?/ \\q");
    printf("%s\n", "%d %s %n");
    return irx_finish();
}
