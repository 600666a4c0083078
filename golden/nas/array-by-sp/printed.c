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

static int64_t memory[10];

int main(void) {
    int32_t in = 0;
    memory[0] = 0;
    memory[1] = 10;
    memory[0] = (int64_t)((uint64_t)memory[0] + (uint64_t)memory[1]);
    in = 0;
L001:
    memory[in] = in * in;
    in = in + 1;
    if (in < 10) goto L001;
L002:
    in = in - 1;
    printf("%lld", (long long)memory[in]);
    printf("%c", (unsigned char)32);
    if (in != 0) goto L002;
    printf("%s\n", "");
    return irx_finish();
}
