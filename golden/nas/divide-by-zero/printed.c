#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class) {
    fflush(stdout);
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

static inline int32_t irx_rem32(int32_t a, int32_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? 0 : a % b;
}

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%lld\n", (long long)irx_rem32(1, 0));
    return 0;
}
