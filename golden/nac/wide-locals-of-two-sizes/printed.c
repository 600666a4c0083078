#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

static void function_L000(void) {
}

int main(void) {
    function_L000();
    printf("%s\n", "done");
    return irx_finish();
}

/* ---- support ---- */
static void irx_flush(void) { ... }
static int irx_finish(void) { ... }
