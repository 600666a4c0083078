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

static inline uint64_t irx_shl(uint64_t a, uint64_t amount) {
    return amount < 64 ? a << amount : 0;
}

static inline int64_t irx_shr(int64_t a, uint64_t amount) {
    return a >> (amount < 64 ? amount : 63);
}

/* Bytes that were read too early, the next one last. */
static int irx_ahead[8], irx_ahead_count;

static long irx_unit(int is_big_endian) {
    int first = getchar(), second = first == EOF ? EOF : getchar();
    return second == EOF ? EOF : is_big_endian ? first << 8 | second : second << 8 | first;
}

/* The next byte of the input as UTF-8, whatever its byte-order mark says. */
static int irx_utf8(void) {
    static enum { UNKNOWN, BYTES, LITTLE, BIG } form;
    if (form == UNKNOWN) {
        int a = getchar(), b = a == 0xEF || a >= 0xFE ? getchar() : EOF;
        int c = a == 0xEF && b == 0xBB ? getchar() : EOF;
        form = a == 0xFF && b == 0xFE ? LITTLE : a == 0xFE && b == 0xFF ? BIG : BYTES;
        if (form == BYTES && c != 0xBF) {
            if (c != EOF) irx_ahead[irx_ahead_count++] = c;
            if (b != EOF) irx_ahead[irx_ahead_count++] = b;
            return a;
        }
    }
    if (irx_ahead_count > 0) return irx_ahead[--irx_ahead_count];
    long c = form == BYTES ? getchar() : irx_unit(form == BIG);
    if (form == BYTES || c < 0x80) return (int)c;
    if (c >> 10 == 0x36) c = 0x10000 + ((c & 1023) << 10 | (irx_unit(form == BIG) & 1023));
    int more = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    for (int i = 0; i < more; i++, c >>= 6) irx_ahead[irx_ahead_count++] = 0x80 | (c & 63);
    return (0xFF80 >> more & 255) | (int)c;
}

/* CRLF and CR are read as a newline, and a no-break space as a space. */
static int irx_getc(void) {
    static int previous;
    irx_flush();
    int c = irx_utf8();
    if (c == '\n' && previous == '\r') c = irx_utf8(), previous = '\n';
    if (c == 0xC2) {
        int next = irx_utf8();
        if (next == 0xA0) c = ' ';
        else irx_ahead[irx_ahead_count++] = next;
    }
    if (c == 0xA0 && previous < 0x80) c = ' ';
    previous = c;
    return c == '\r' ? '\n' : c;
}

static int32_t memory[70];
static int32_t sb3;
static int32_t sb4;
static int32_t sb5;

static void function_L004(void);
static int32_t function_L032(void);
static int32_t function_L005(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3);
static int32_t function_L001(int32_t fp0);
static int32_t function_L035(void);
static int32_t function_L038(int32_t fp0);
static int32_t function_L025(void);
static int32_t function_L030(void);
static int32_t function_L028(int32_t fp0);

static void function_L004(void) {
    int32_t fp2 = 0;
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    fp2 = function_L005(0, 0, -128, 127);
    fp0 = (int8_t)(uint32_t)fp2;
    fp1 = function_L001(fp0);
    printf("%lld\n", (long long)fp1);
}

static int32_t function_L032(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    fp0 = 0;
L033:
    fp1 = function_L035();
    if (fp1 == -1) goto L034;
    fp2 = function_L038(fp1);
    if (fp2 != 0) goto L033;
    sb4 = fp1;
    sb5 = 1;
    fp0 = 1;
L034:
    return fp0;
}

static int32_t function_L005(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3) {
    int64_t fp4 = 0;
    int64_t fp6 = 0;
    int32_t fp10 = 0;
    int32_t fp11 = 0;
    int64_t fp12 = 0;
    int64_t fp5 = 0;
    int64_t fp14 = 0;
    int64_t fp17 = 0;
    int32_t fp8 = 0;
    int32_t fp9 = 0;
    int32_t fp15 = 0;
    int32_t fp13 = 0;
    int64_t fp7 = 0;
    int32_t fp16 = 0;
    fp4 = 0;
    fp6 = 0;
    fp10 = 0;
    fp11 = 0;
    fp12 = 0;
    fp5 = (int64_t)fp3 - fp2;
    fp14 = fp1;
    fp17 = irx_shr(fp5, (uint64_t)fp14);
    fp5 = fp17;
    fp5 = fp5 + 1;
    fp8 = function_L025();
    fp9 = fp8 == 45;
    if (fp8 == 45) goto L006;
    if (fp8 != 43) goto L007;
L006:
    fp8 = function_L030();
L007:
    if (fp8 == -1) goto L016;
    if (fp8 == 46) goto L009;
    if (fp8 < 48) goto L008;
    if (fp8 > 57) goto L008;
    fp10 = 1;
    fp8 = fp8 - 48;
    fp4 = (int64_t)((uint64_t)fp4 * UINT64_C(10));
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp8);
    if (fp4 <= fp5) goto L006;
L008:
    irx_trap("bad-value");
L009:
    if (fp0 == 0) goto L008;
L010:
    fp8 = function_L030();
    if (fp8 == -1) goto L016;
    if (fp8 < 48) goto L008;
    if (fp8 > 57) goto L008;
    fp10 = 1;
    fp8 = fp8 - 48;
    if (fp11 <= fp1) goto L013;
    if ((int32_t)fp12 <= fp8) goto L011;
    goto L012;
L011:
    fp12 = fp8;
L012:
    goto L010;
L013:
    fp15 = fp8;
    if (fp11 < 64) goto L015;
    irx_trap("out-of-bounds");
L015:
    memory[fp11 + 6] = fp15;
    fp11 = fp11 + 1;
    goto L010;
L016:
    if (fp10 == 0) goto L008;
    fp1 = (int64_t)((uint64_t)fp1 + UINT64_C(1));
L017:
    if (fp11 == 0) goto L022;
    fp11 = fp11 - 1;
    fp15 = memory[fp11 + 6];
    fp13 = fp15;
    fp14 = fp1;
    fp17 = (int64_t)irx_shl((uint64_t)fp13, (uint64_t)fp14);
    fp7 = fp17;
    fp6 = (int64_t)((uint64_t)fp6 + (uint64_t)fp7);
    fp16 = fp6 % 10;
    fp6 = fp6 / 10;
    fp13 = fp16;
    if ((int32_t)fp12 <= fp13) goto L020;
    goto L021;
L020:
    fp12 = fp13;
L021:
    goto L017;
L022:
    fp14 = fp1;
    fp17 = (int64_t)irx_shl((uint64_t)fp4, (uint64_t)fp14);
    fp4 = fp17;
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp6);
    fp16 = fp4 % 2;
    fp4 = fp4 / 2;
    fp8 = fp16;
    fp13 = fp4 % 2;
    fp12 = fp12 + fp13;
    if (fp12 == 0) goto L023;
    fp4 = fp4 + fp8;
L023:
    if (fp9 == 0) goto L024;
    fp4 = 0 - fp4;
L024:
    if (fp4 < fp2) goto L008;
    if (fp4 > fp3) goto L008;
    return fp4;
}

static int32_t function_L001(int32_t fp0) {
    int32_t fp1 = 0;
    if (sb3 <= fp0) goto L002;
    goto L003;
L002:
    sb3 = fp0;
L003:
    fp1 = sb3;
    return fp1;
}

static int32_t function_L035(void) {
    int32_t fp0 = 0;
    if (sb5 == 0) goto L036;
    sb5 = 0;
    fp0 = sb4;
    goto L037;
L036:
    fp0 = irx_getc();
L037:
    return fp0;
}

static int32_t function_L038(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = 1;
    if (fp0 == -1) goto L039;
    if (fp0 == 32) goto L039;
    fp1 = fp0 >= 9;
    fp0 = fp0 <= 13;
    fp1 = fp1 * fp0;
L039:
    return fp1;
}

static int32_t function_L025(void) {
    int32_t fp2 = 0;
    int32_t fp0 = 0;
    int32_t fp1 = 0;
L026:
    fp2 = function_L035();
    fp0 = fp2;
    fp1 = function_L028(fp0);
    if (fp1 == 0) goto L027;
    if (fp0 != -1) goto L026;
    irx_trap("bad-value");
L027:
    return fp0;
}

static int32_t function_L030(void) {
    int32_t fp2 = 0;
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    fp2 = function_L035();
    fp0 = fp2;
    fp1 = function_L028(fp0);
    if (fp1 == 0) goto L031;
    fp0 = -1;
L031:
    return fp0;
}

static int32_t function_L028(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = 1;
    if (fp0 == -1) goto L029;
    if (fp0 == 32) goto L029;
    fp1 = fp0 >= 9;
    fp0 = fp0 <= 13;
    fp1 = fp1 * fp0;
L029:
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    sb0 = 70;
    sb3 = -128;
L000:
    function_L004();
    sb2 = function_L032();
    sb1 = (int32_t)((uint32_t)sb2 & 1u);
    if (sb1 != 0) goto L000;
    return irx_finish();
}
