#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb1 = 0;
    int32_t sb3 = 0;
    int32_t sb6 = 0;
    int32_t sb4 = 0;
    int32_t sb5 = 0;
    (void)sb0;
    (void)sb4;
    sb0 = 7;
    sb2 = 1;
    sb1 = 0;
    sb3 = 0;
    sb6 = 0;
    sb4 = 0;
    sb6 = (int32_t)((uint32_t)sb2 | (uint32_t)sb3);
    sb5 = sb6;
    printf("%s\n", "false");
    printf("%s\n", "false");
    if (sb5 != 0) {
        printf("%s\n", "true");
    } else {
        printf("%s\n", "false");
    }
    sb6 = 0;
    sb1 = 0;
    sb6 = (int32_t)((uint32_t)sb2 | (uint32_t)sb3);
    sb1 = sb6;
    if (sb1 == 0) {
        printf("%s\n", "no");
        goto L008;
    }
    printf("%s\n", "yes");
L008:
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
