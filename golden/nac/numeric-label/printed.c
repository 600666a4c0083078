#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

void main_3(uint8_t *r) {
    uint8_t r_value = 0;
    while (1) {
        r_value = (uint8_t)((uint32_t)r_value + 1u);
        if (r_value >= 3) break;
    }
    *r = r_value;
}

int main(void) {
    uint8_t r = 0;
    main_3(&r);
    printf("%lld\n", (long long)r);
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
