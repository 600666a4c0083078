#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void function_L000(void) {
}

int main(void) {
    function_L000();
    printf("%s\n", "done");
    return 0;
}
