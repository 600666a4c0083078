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

static int32_t irx_room_2;

static void f_within(int32_t irx_room, uint8_t n);
void f(uint8_t n);
static void main_3_within(int32_t irx_room, int32_t *SIZE_WIDTH_2);
void main_3(int32_t *SIZE_WIDTH_2);

static void f_within(int32_t irx_room, uint8_t n) {
    if (irx_too_deep(irx_room -= 256)) return;
    if (n == 0) goto END;
    irx_room_2 = (int32_t)((uint32_t)irx_room_2 + 1u);
    n = (uint8_t)((uint32_t)n - 1u);
    f_within(irx_room, n);
END:;
}

void f(uint8_t n) {
    f_within(irx_stack_room(), n);
}

static void main_3_within(int32_t irx_room, int32_t *SIZE_WIDTH_2) {
    int32_t SIZE_WIDTH_value = 0;
    f_within(irx_room, 3);
    SIZE_WIDTH_value = irx_room_2;
    *SIZE_WIDTH_2 = SIZE_WIDTH_value;
}

void main_3(int32_t *SIZE_WIDTH_2) {
    main_3_within(irx_stack_room(), SIZE_WIDTH_2);
}

int main(void) {
    int32_t SIZE_WIDTH_2 = 0;
    main_3_within(irx_stack_room(), &SIZE_WIDTH_2);
    printf("%lld\n", (long long)SIZE_WIDTH_2);
    return irx_finish();
}
