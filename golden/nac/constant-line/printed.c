#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static int32_t main_2(void) {
    return 6;
}

int main(void) {
    int32_t constant = main_2();
    printf("%d\n", constant);
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
