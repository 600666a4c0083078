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

void main_3(uint8_t *r) {
    uint8_t r_value = 0;
L10:
    r_value = (uint8_t)((uint32_t)r_value + 1u);
    if (r_value < 3) goto L10;
    *r = r_value;
}

int main(void) {
    uint8_t r = 0;
    main_3(&r);
    printf("%lld\n", (long long)r);
    return irx_finish();
}
