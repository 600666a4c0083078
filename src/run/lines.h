/* Read before a program, this stops it at the call that prints the byte IRX_WANTED_BYTE of its
 * output, and reports the line of that call on standard error. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline int _irx_printed(int line, int bytes) {
    static long long total;
    total += bytes;
    if (total > IRX_WANTED_BYTE) {
        fprintf(stderr, "\nirx-printed-by %d\n", line);
        _Exit(0);
    }
    return bytes;
}

static inline int _irx_put(int line, FILE *stream, const char *text, const char *end) {
    int bytes = fprintf(stream, "%s%s", text, end);
    return stream == stdout ? _irx_printed(line, bytes) : bytes;
}

static inline int _irx_put_byte(int line, FILE *stream, int byte) {
    _irx_printed(line, stream == stdout);
    return fputc(byte, stream);
}

#undef printf
#undef putchar
#undef putc
#define printf(...) _irx_printed(__LINE__, (printf)(__VA_ARGS__))
#define puts(text) _irx_put(__LINE__, stdout, text, "\n")
#define fputs(text, stream) _irx_put(__LINE__, stream, text, "")
#define putchar(byte) _irx_put_byte(__LINE__, stdout, byte)
#define putc(byte, stream) _irx_put_byte(__LINE__, stream, byte)
#define fputc(byte, stream) _irx_put_byte(__LINE__, stream, byte)
