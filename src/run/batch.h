/* Read before a program, this makes it run once for each of many inputs in one process.
 *
 * Standard input holds the inputs, each ended by a null byte. After each run's output come the
 * bytes 0 1 2, what it wrote to standard error, its exit code, and 0 1 2 again. Between runs the
 * program's static data is put back as it was. This needs the GNU C library; elsewhere it fails to
 * compile, and irx starts a process for each input instead. */
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef __GLIBC__
#error "needs the GNU C library"
#endif

extern char __data_start[], _end[];
int _irx_tested();
static jmp_buf _irx_ended;

static _Noreturn void _irx_exit(int code) {
    longjmp(_irx_ended, 256 + (code & 255));
}

static int _irx_run_once(void) {
    int jumped = setjmp(_irx_ended);
    return (jumped ? jumped : _irx_tested()) & 255;
}

int main(void) {
    size_t size = (size_t)(_end - __data_start), room = 0;
    char *fresh = malloc(size), *input = NULL, errors[256];
    FILE *inputs = stdin;
    if (size > 1 << 21 || !fresh) return 1;
    memcpy(fresh, __data_start, size);
    while (getdelim(&input, &room, 0, inputs) > 0) {
        memcpy(__data_start, fresh, size);
        memset(errors, 0, sizeof errors);
        stdin = fmemopen(input, strlen(input), "r");
        stderr = fmemopen(errors, sizeof errors - 1, "w");
        if (!stdin || !stderr) return 1;
        int code = _irx_run_once();
        fclose(stdin);
        fclose(stderr);
        printf("%c\1\2%s %d%c\1\2", 0, errors, code, 0);
        fflush(stdout);
    }
    return 0;
}

#define main _irx_tested
#define exit _irx_exit
#define fflush(stream) 0
