#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    printf("%s\n", "none");
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
