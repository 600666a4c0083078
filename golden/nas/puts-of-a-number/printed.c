#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address);

static const char *const texts[] = {""};

int main(void) {
    printf("%d\n", 1);
    puts(irx_text(texts, 0, 12));
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_text ...
