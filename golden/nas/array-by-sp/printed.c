#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int64_t memory[10];

int main(void) {
    memory[0] = 0;
    memory[1] = 10;
    memory[0] = (int64_t)((uint64_t)memory[0] + (uint64_t)memory[1]);
    int32_t in = 0;
    while (1) {
        memory[in] = in * in;
        in = in + 1;
        if (in >= 10) break;
    }
    do {
        in = in - 1;
        printf("%lld", (long long)memory[in]);
        printf("%c", (unsigned char)32);
    } while (in != 0);
    printf("%s\n", "");
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
