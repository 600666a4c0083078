#include <stdint.h>
#include <stdio.h>

int main(void) {
    int samples;
    int16_t x = 0, previous = 0, older = 0;
    uint32_t checksum = 0;
    if (scanf("%d", &samples) != 1) return 1;
    for (; samples > 0; samples--) {
        x = (int16_t)(x + 176);
        int16_t y = (int16_t)((x >> 3) + (previous * 22528 >> 14) - (older * 9216 >> 14));
        older = previous;
        previous = y;
        checksum = checksum * 31 + (uint32_t)y;
    }
    printf("%d\n", (int)checksum);
}
