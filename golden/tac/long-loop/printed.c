#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
    return 0;
}
