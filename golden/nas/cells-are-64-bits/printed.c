#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    printf("%lld\n", (long long)4294967296000);
    printf("%lld\n", (long long)-3);
    printf("%lld\n", (long long)-1);
    printf("%lld\n", (long long)-5);
    return 0;
}
