#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);

int main(void) {
    printf("[%05d]", (int)42);
    printf("[%-5d] 100%%\n", (int)42);
    printf("%x\n", (unsigned)255);
    printf("<%4s>\011", "ab");
    printf("%c\n", (unsigned char)122);
    printf("%c\n", 39);
    puts("say \"hi\" ?\?/ \\q");
    puts("%d %s %n");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
