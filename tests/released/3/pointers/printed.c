#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static inline int32_t irx_add32(int32_t a, int32_t b);
static inline int32_t irx_mul32(int32_t a, int32_t b);

static int32_t memory[5] = {0, 0, 0, 0, 1};
static int32_t bounds[3] = {0, 4, 5};

int main(void) {
    int32_t t3 = irx_add32(memory[4], 4);
    int32_t t4 = 33554436 % 33554432;
    if (t4 >= 5) irx_trap("out-of-bounds");
    memory[t4] = t3;
    memory[0] = 10;
    if (3 < bounds[0]) irx_trap("out-of-bounds");
    t3 = bounds[1];
    if (3 >= t3) irx_trap("out-of-bounds");
    t4 = 33554436 % 33554432;
    if (t4 >= 5) irx_trap("out-of-bounds");
    t3 = irx_mul32(memory[t4], 2);
    int32_t t5 = 3 % 33554432;
    memory[t5] = t3;
    t5 = 3 % 33554432 - 1;
    if (t5 < bounds[0]) irx_trap("out-of-bounds");
    t3 = bounds[1];
    if (t5 >= t3) irx_trap("out-of-bounds");
    t4 = 2 % 33554432;
    memory[t4] = 7;
    int32_t t2 = memory[3];
    t3 = memory[2];
    int32_t s = irx_add32(t2, t3);
    int32_t param1 = memory[4];
    printf("%d\n", param1);
    printf("%d\n", s);
    param1 = memory[0];
    printf("%d\n", param1);
    t5 = 2 % 33554432 + 2;
    if (t5 < bounds[0]) irx_trap("out-of-bounds");
    t3 = bounds[1];
    if (t5 >= t3) irx_trap("out-of-bounds");
    return irx_finish();
}

/* ---- support ---- */

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

/* The exit code of a normal end. */
static int irx_finish(void) {
    irx_flush();
    return 0;
}

/* Ends the run, as every stage does on this class of fault. */
static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* Adds, and wraps to 32 bits. */
static inline int32_t irx_add32(int32_t a, int32_t b) {
    return (int32_t)((uint32_t)a + (uint32_t)b);
}

/* Multiplies, and wraps to 32 bits. */
static inline int32_t irx_mul32(int32_t a, int32_t b) {
    return (int32_t)((uint32_t)a * (uint32_t)b);
}
