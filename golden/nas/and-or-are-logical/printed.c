#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    printf("%lld\n", (long long)1);
    printf("%lld\n", (long long)1);
    printf("%lld\n", (long long)1);
    return 0;
}
