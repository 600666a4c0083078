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

static inline int64_t irx_div(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? (int64_t)-(uint64_t)a : a / b;
}

static inline int64_t irx_rem(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? 0 : a % b;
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

static int irx_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static int64_t irx_read(void) {
    int c = irx_getc();
    while (irx_is_space(c)) c = irx_getc();
    uint64_t size = 0, is_negative = c == '-';
    if (c == '-' || c == '+') c = irx_getc();
    do {
        if (c < '0' || c > '9' || size > INT64_MAX / 10) irx_trap("bad-value");
        size = size * 10 + (uint64_t)(c - '0');
        c = irx_getc();
    } while (c != EOF && !irx_is_space(c));
    if (size > INT64_MAX + is_negative) irx_trap("bad-value");
    return (int64_t)(is_negative ? -size : size);
}

static int32_t sb4;
static int64_t sb5;
static int32_t sb6;

static int32_t function_L002(int32_t fp0);
static int64_t function_L013(int64_t fp0, int64_t fp1, int64_t fp2, int32_t fp3);
static int64_t function_L027(int64_t fp0, int64_t fp1, int32_t fp2);
static int32_t function_L037(int64_t fp0);
static int64_t function_L020(int64_t fp0);
static int64_t function_L025(int64_t fp0, int64_t fp1, int32_t fp2);
static int64_t function_L035(int64_t fp0);
static int64_t function_L041(int64_t fp0, int32_t fp1);
static int64_t function_L044(int64_t fp0, int64_t fp1);

static int32_t function_L002(int32_t fp0) {
    int32_t fp3 = 0;
    int64_t fp4 = 0;
    int32_t fp5 = 0;
    int32_t fp6 = 0;
    int64_t fp7 = 0;
    int64_t fp8 = 0;
    int64_t fp2 = 0;
    int64_t fp10 = 0;
    int32_t fp9 = 0;
    int32_t fp1 = 0;
    fp3 = fp0;
    fp4 = fp3 < 0;
    if (fp3 >= 0) goto L003;
    fp5 = (uint16_t)-(uint32_t)fp3;
    goto L004;
L003:
    fp5 = (uint16_t)(uint32_t)fp3;
L004:
    fp6 = 0;
    fp7 = fp5;
    fp8 = function_L013(fp4, fp7, 0, 10510);
    fp2 = fp8;
    fp4 = function_L027(fp2, 4607182418800017408, 10510);
    fp2 = fp4;
    fp4 = function_L037(fp2);
    fp6 = sb4;
    fp7 = sb5;
    fp8 = sb6;
    if (fp6 == 0) goto L005;
    irx_trap("bad-value");
L005:
    fp8 = (int32_t)fp8 + 0;
    if ((int32_t)fp8 < 0) goto L008;
    fp5 = (uint16_t)(uint32_t)fp8;
    fp10 = (int64_t)irx_shl((uint64_t)fp7, (uint64_t)fp5);
    fp3 = (int16_t)(uint32_t)fp10;
    goto L011;
L008:
    fp9 = (uint16_t)-(uint32_t)fp8;
    fp10 = irx_shr(fp7, (uint64_t)fp9);
    fp3 = (int16_t)(uint32_t)fp10;
L011:
    if ((int32_t)fp4 == 0) goto L012;
    fp3 = (int16_t)-(uint32_t)fp3;
L012:
    fp1 = fp3;
    return fp1;
}

static int64_t function_L013(int64_t fp0, int64_t fp1, int64_t fp2, int32_t fp3) {
    int64_t fp4 = 0;
    int32_t fp10 = 0;
    int64_t fp5 = 0;
    int64_t fp11 = 0;
    int64_t fp13 = 0;
    int64_t fp6 = 0;
    int64_t fp7 = 0;
    int64_t fp9 = 0;
    int64_t fp8 = 0;
    int64_t fp12 = 0;
    fp4 = 0;
    fp10 = 1;
    fp5 = fp3 / 100;
    fp5 = (int32_t)fp5 % 100;
    fp5 = (int32_t)fp5 - 1;
    fp11 = fp5;
    fp13 = (int64_t)irx_shl((uint64_t)fp10, (uint64_t)fp11);
    fp5 = fp13;
    fp5 = (int64_t)((uint64_t)fp5 - UINT64_C(1));
    fp6 = function_L020(fp1);
    fp6 = (int64_t)((uint64_t)fp6 + (uint64_t)fp2);
    fp7 = (int64_t)(UINT64_C(1) - (uint64_t)fp5);
    if (fp7 <= fp6) goto L014;
    goto L015;
L014:
    fp7 = fp6;
L015:
    fp9 = fp3 % 100;
    fp7 = (int64_t)((uint64_t)fp7 - (uint64_t)fp9);
    fp8 = (int64_t)((uint64_t)fp7 - (uint64_t)fp2);
    if (fp8 <= 0) goto L016;
    if (fp8 > 62) goto L019;
    fp11 = fp8;
    fp13 = (int64_t)((uint64_t)fp10 << fp11);
    fp8 = fp13;
    fp2 = fp7;
    fp12 = fp1 % fp8;
    fp1 = fp1 / fp8;
    fp9 = fp12;
    fp9 = fp9 * 2;
    fp7 = fp1 % 2;
    fp9 = fp9 + fp7;
    fp9 = fp9 > fp8;
    fp1 = fp1 + fp9;
    fp6 = function_L020(fp1);
    fp6 = (int64_t)((uint64_t)fp6 + (uint64_t)fp2);
L016:
    if (fp1 == 0) goto L019;
    fp4 = 9218868437227405312;
    if (fp6 > fp5) goto L019;
    if (fp6 <= -1022) goto L017;
    fp7 = fp6;
    goto L018;
L017:
    fp7 = -1022;
L018:
    fp7 = fp7 - 52;
    fp8 = (int64_t)((uint64_t)fp2 - (uint64_t)fp7);
    fp8 = (int64_t)((uint64_t)fp8 + UINT64_C(1));
    fp11 = fp8;
    fp13 = (int64_t)irx_shl((uint64_t)fp1, (uint64_t)fp11);
    fp1 = fp13;
    fp1 = fp1 / 2;
    fp4 = (int64_t)((uint64_t)fp7 + UINT64_C(1074));
    fp4 = (int64_t)((uint64_t)fp4 * UINT64_C(4503599627370496));
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp1);
L019:
    fp4 = function_L025(fp0, fp4, fp3);
    return fp4;
}

static int64_t function_L027(int64_t fp0, int64_t fp1, int32_t fp2) {
    int32_t fp13 = 0;
    int64_t fp6 = 0;
    int64_t fp10 = 0;
    int64_t fp4 = 0;
    int32_t fp5 = 0;
    int64_t fp7 = 0;
    int32_t fp8 = 0;
    int32_t fp9 = 0;
    int32_t fp11 = 0;
    int64_t fp3 = 0;
    int64_t fp12 = 0;
    int64_t fp14 = 0;
    int64_t fp16 = 0;
    int64_t fp15 = 0;
    fp13 = 1;
    fp6 = function_L035(fp0);
    fp10 = function_L035(fp1);
    if (fp6 >= fp10) goto L028;
    fp6 = fp0;
    fp0 = fp1;
    fp1 = fp6;
L028:
    fp4 = function_L037(fp0);
    fp5 = sb4;
    fp6 = sb5;
    fp7 = sb6;
    fp8 = function_L037(fp1);
    fp9 = sb4;
    fp10 = sb5;
    fp11 = sb6;
    if (fp5 == 0) goto L029;
    fp3 = function_L041(fp0, fp2);
    if (fp9 == 0) goto L034;
    if ((int32_t)fp4 == fp8) goto L034;
    fp3 = 9221120237041090560;
    goto L034;
L029:
    fp6 = (int64_t)((uint64_t)fp6 * UINT64_C(256));
    fp10 = (int64_t)((uint64_t)fp10 * UINT64_C(256));
    fp12 = fp7 - fp11;
    if (fp12 >= 62) goto L030;
    goto L031;
L030:
    fp12 = 62;
L031:
    fp14 = fp12;
    fp16 = (int64_t)irx_shl((uint64_t)fp13, (uint64_t)fp14);
    fp12 = fp16;
    fp15 = irx_rem(fp10, fp12);
    fp10 = irx_div(fp10, fp12);
    fp12 = fp15;
    fp10 = function_L044(fp10, fp12);
    if ((int32_t)fp4 == fp8) goto L032;
    fp10 = (int64_t)-(uint64_t)fp10;
L032:
    fp6 = (int64_t)((uint64_t)fp6 + (uint64_t)fp10);
    if (fp6 != 0) goto L033;
    fp4 = fp4 * fp8;
L033:
    fp7 = fp7 - 8;
    fp3 = function_L013(fp4, fp6, fp7, fp2);
L034:
    return fp3;
}

static int32_t function_L037(int64_t fp0) {
    int32_t fp2 = 0;
    int32_t fp1 = 0;
    int64_t fp3 = 0;
    int64_t fp4 = 0;
    fp2 = 0;
    fp1 = fp0 < 0;
    fp3 = (int64_t)((uint64_t)fp0 & UINT64_C(4503599627370495));
    fp4 = (int64_t)((uint64_t)fp0 - (uint64_t)fp3);
    fp4 = fp4 / 4503599627370496;
    fp4 = (int32_t)((uint32_t)fp4 & 2047u);
    if ((int32_t)fp4 < 2047) goto L039;
    if (fp3 != 0) goto L038;
    fp2 = 1;
    goto L039;
L038:
    fp2 = 2;
L039:
    if ((int32_t)fp4 == 0) goto L040;
    fp3 = fp3 + 4503599627370496;
    fp4 = (int32_t)fp4 - 1;
L040:
    fp4 = (int32_t)fp4 - 1074;
    sb4 = fp2;
    sb5 = fp3;
    sb6 = fp4;
    return fp1;
}

static int64_t function_L020(int64_t fp0) {
    int64_t fp1 = 0;
    fp1 = 0;
L021:
    if (fp0 < 65536) goto L022;
    fp0 = fp0 / 65536;
    fp1 = (int64_t)((uint64_t)fp1 + UINT64_C(16));
    goto L021;
L022:
    if (fp0 < 16) goto L023;
    fp0 = (int32_t)fp0 / 16;
    fp1 = (int64_t)((uint64_t)fp1 + UINT64_C(4));
    goto L022;
L023:
    if (fp0 < 2) goto L024;
    fp0 = (int32_t)fp0 / 2;
    fp1 = (int64_t)((uint64_t)fp1 + UINT64_C(1));
    goto L023;
L024:
    return fp1;
}

static int64_t function_L025(int64_t fp0, int64_t fp1, int32_t fp2) {
    int64_t fp3 = 0;
    fp3 = fp1;
    if (fp0 == 0) goto L026;
    if (fp1 > 9218868437227405312) goto L026;
    fp3 = 0;
    if (fp2 < 10000) goto L026;
    fp3 = (int64_t)((uint64_t)fp1 + UINT64_C(9223372036854775808));
L026:
    return fp3;
}

static int64_t function_L035(int64_t fp0) {
    int64_t fp1 = 0;
    fp1 = fp0;
    if (fp0 >= 0) goto L036;
    fp1 = (int64_t)((uint64_t)fp0 + UINT64_C(9223372036854775808));
L036:
    return fp1;
}

static int64_t function_L041(int64_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int64_t fp5 = 0;
    int32_t fp6 = 0;
    int64_t fp2 = 0;
    fp3 = function_L037(fp0);
    fp4 = sb4;
    fp5 = sb5;
    fp6 = sb6;
    if (fp4 != 0) goto L042;
    fp2 = function_L013(fp3, fp5, fp6, fp1);
    goto L043;
L042:
    fp2 = function_L035(fp0);
    fp2 = function_L025(fp3, fp2, fp1);
L043:
    return fp2;
}

static int64_t function_L044(int64_t fp0, int64_t fp1) {
    int64_t fp2 = 0;
    fp2 = fp0;
    if (fp1 == 0) goto L045;
    fp2 = fp2 / 2;
    fp2 = fp2 * 2;
    fp2 = fp2 + 1;
L045:
    return fp2;
}

int main(void) {
    int32_t sb0 = 0;
    int64_t sb3 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    (void)sb0;
    sb0 = 7;
    sb3 = irx_read();
    if (sb3 < -32768) goto L000;
    if (sb3 <= 32767) goto L001;
L000:
    irx_trap("bad-value");
L001:
    sb1 = sb3;
    sb2 = function_L002(sb1);
    printf("%lld\n", (long long)sb2);
    return irx_finish();
}
