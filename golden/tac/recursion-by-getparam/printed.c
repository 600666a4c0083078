#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

static int irx_finish(void) {
    irx_flush();
    return 0;
}

static _Noreturn void irx_trap(const char *class) {
    irx_flush();
    fprintf(stderr, "trap[%s]\n", class);
    exit(3);
}

/* The bytes of stack that calls may take. Linux lets a running program have more. */
#ifdef __linux__
#include <sys/resource.h>
#endif
static int32_t irx_stack_room(void) {
    static int32_t room;
    if (room == 0) {
        room = 1 << 19;
#ifdef __linux__
        struct rlimit limit;
        if (getrlimit(RLIMIT_STACK, &limit) == 0) {
            rlim_t size = limit.rlim_max < 124 << 20 ? limit.rlim_max : 124 << 20;
            if (limit.rlim_cur < size) limit.rlim_cur = size;
            if (setrlimit(RLIMIT_STACK, &limit) == 0) room = (int32_t)(size - size / 16);
        }
#endif
    }
    return room;
}

/* Callers return if this is true, or compilers would call an endless recursion a mistake. */
static inline int irx_too_deep(int32_t room) {
    if (room < 0) irx_trap("limit");
    return room < 0;
}

static int32_t function_L000(int32_t irx_room, int32_t fp0) {
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp1 = 0;
    if (irx_too_deep(irx_room -= 256)) return 0;
    fp2 = fp0;
    if (fp2 <= 1) goto L001;
    fp3 = fp2 - 1;
    fp4 = function_L000(irx_room, fp3);
    fp2 = fp0;
    fp4 = (int32_t)((uint32_t)fp4 * (uint32_t)fp2);
    fp1 = fp4;
    goto L002;
L001:
    fp1 = 1;
L002:
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    sb0 = 2;
    sb1 = function_L000(irx_stack_room(), 5);
    printf("%lld\n", (long long)sb1);
    return irx_finish();
}
