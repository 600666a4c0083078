#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static inline void irx_may_hang(void);
static int irx_getc(void);

static uint32_t table[256];

static void fill(void) {
    int32_t byte = 0;
    int32_t round_2 = 0;
    do {
        irx_may_hang();
        uint32_t entry = byte;
        do {
            irx_may_hang();
            int32_t carry = entry & 1;
            entry /= 2;
            if (carry != 0) {
                entry ^= 3988292384u;
            }
            round_2 = (round_2 + 1u) & 7;
        } while (round_2 != 0);
        table[byte] = entry;
        byte = (uint8_t)(byte + 1);
    } while (byte != 0);
}

static uint32_t crc32(void) {
    fill();
    uint32_t sum = 4294967295;
    for (;;) {
        int32_t c = irx_getc();
        if (c < 0) break;
        if (c == 10) break;
        uint32_t entry = table[(uint8_t)(sum ^ c)];
        sum /= 256;
        sum ^= entry;
    }
    sum = -sum - 1;
    return sum;
}

int main(void) {
    uint32_t t0 = crc32();
    printf("%u\n", t0);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_may_hang ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
