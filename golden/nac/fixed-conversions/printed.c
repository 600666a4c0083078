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

/* The low bits of a value as a signed number. */
static inline int64_t irx_signed(uint64_t a, int bits) {
    return (int64_t)(a << (64 - bits)) >> (64 - bits);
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

static int32_t memory[72];
static int32_t sb72;
static int32_t sb73;
static int32_t sb74;

static int32_t function_L009(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3);
static int64_t function_L002(int32_t fp0, int32_t fp1);
static void function_L036(int32_t fp0, int32_t fp1, int64_t fp2);
static int32_t function_L029(void);
static int32_t function_L034(void);
static int32_t function_L032(int32_t fp0);

static int32_t function_L009(int32_t fp0, int64_t fp1, int32_t fp2, int32_t fp3) {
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
    fp8 = function_L029();
    fp9 = fp8 == 45;
    if (fp8 == 45) goto L010;
    if (fp8 != 43) goto L011;
L010:
    fp8 = function_L034();
L011:
    if (fp8 == -1) goto L020;
    if (fp8 == 46) goto L013;
    if (fp8 < 48) goto L012;
    if (fp8 > 57) goto L012;
    fp10 = 1;
    fp8 = fp8 - 48;
    fp4 = (int64_t)((uint64_t)fp4 * UINT64_C(10));
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp8);
    if (fp4 <= fp5) goto L010;
L012:
    irx_trap("bad-value");
L013:
    if (fp0 == 0) goto L012;
L014:
    fp8 = function_L034();
    if (fp8 == -1) goto L020;
    if (fp8 < 48) goto L012;
    if (fp8 > 57) goto L012;
    fp10 = 1;
    fp8 = fp8 - 48;
    if (fp11 <= fp1) goto L017;
    if ((int32_t)fp12 <= fp8) goto L015;
    goto L016;
L015:
    fp12 = fp8;
L016:
    goto L014;
L017:
    fp15 = fp8;
    if (fp11 < 64) goto L019;
    irx_trap("out-of-bounds");
L019:
    memory[fp11 + 8] = fp15;
    fp11 = fp11 + 1;
    goto L014;
L020:
    if (fp10 == 0) goto L012;
    fp1 = (int64_t)((uint64_t)fp1 + UINT64_C(1));
L021:
    if (fp11 == 0) goto L026;
    fp11 = fp11 - 1;
    fp15 = memory[fp11 + 8];
    fp13 = fp15;
    fp14 = fp1;
    fp17 = (int64_t)irx_shl((uint64_t)fp13, (uint64_t)fp14);
    fp7 = fp17;
    fp6 = (int64_t)((uint64_t)fp6 + (uint64_t)fp7);
    fp16 = fp6 % 10;
    fp6 = fp6 / 10;
    fp13 = fp16;
    if ((int32_t)fp12 <= fp13) goto L024;
    goto L025;
L024:
    fp12 = fp13;
L025:
    goto L021;
L026:
    fp14 = fp1;
    fp17 = (int64_t)irx_shl((uint64_t)fp4, (uint64_t)fp14);
    fp4 = fp17;
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp6);
    fp16 = fp4 % 2;
    fp4 = fp4 / 2;
    fp8 = fp16;
    fp13 = fp4 % 2;
    fp12 = fp12 + fp13;
    if (fp12 == 0) goto L027;
    fp4 = fp4 + fp8;
L027:
    if (fp9 == 0) goto L028;
    fp4 = 0 - fp4;
L028:
    if (fp4 < fp2) goto L012;
    if (fp4 > fp3) goto L012;
    return fp4;
}

static int64_t function_L002(int32_t fp0, int32_t fp1) {
    int64_t fp2 = 0;
    int32_t fp6 = 0;
    int32_t fp7 = 0;
    int32_t fp8 = 0;
    int32_t fp14 = 0;
    int32_t fp9 = 0;
    int32_t fp3 = 0;
    int32_t fp10 = 0;
    int32_t fp11 = 0;
    int32_t fp12 = 0;
    int32_t fp13 = 0;
    int32_t fp4 = 0;
    int32_t fp5 = 0;
    (void)fp5;
    fp2 = (int64_t)fp0 * 16;
    fp6 = fp1;
    if (fp6 >= 0) goto L003;
    fp7 = 255;
    goto L004;
L003:
    fp7 = 0;
L004:
    fp8 = irx_signed((uint64_t)fp6 + (uint64_t)fp7, 13);
    fp14 = fp8 >> 8;
    fp9 = fp14;
    fp3 = fp9;
    fp6 = fp1;
    fp14 = fp6 >> 7;
    fp10 = (int32_t)((uint32_t)fp14 & 1u);
    fp7 = fp10;
    fp8 = fp7 + 63;
    fp9 = irx_signed((uint64_t)fp6 + (uint64_t)fp8, 13);
    fp14 = fp9 >> 7;
    fp11 = fp14;
    if (fp11 <= -4) goto L005;
    fp12 = fp11;
    goto L006;
L005:
    fp12 = -4;
L006:
    if (fp12 >= 3) goto L007;
    fp13 = fp12;
    goto L008;
L007:
    fp13 = 3;
L008:
    fp4 = fp13;
    fp5 = 26;
    sb72 = fp3;
    sb73 = fp4;
    sb74 = 26;
    return fp2;
}

static void function_L036(int32_t fp0, int32_t fp1, int64_t fp2) {
    int32_t fp5 = 0;
    int32_t fp7 = 0;
    int64_t fp10 = 0;
    int64_t fp3 = 0;
    int64_t fp4 = 0;
    int32_t fp9 = 0;
    int64_t fp6 = 0;
    int32_t fp8 = 0;
    fp5 = 0;
    if (fp2 >= 0) goto L037;
    printf("%s", "-");
    fp2 = (int64_t)-(uint64_t)fp2;
L037:
    fp7 = fp1;
    fp10 = irx_shr(fp2, (uint64_t)fp7);
    fp3 = fp10;
    fp7 = fp1;
    fp10 = (int64_t)irx_shl((uint64_t)fp3, (uint64_t)fp7);
    fp4 = fp10;
    fp2 = (int64_t)((uint64_t)fp2 - (uint64_t)fp4);
L038:
    fp9 = fp3 % 10;
    fp3 = fp3 / 10;
    fp6 = fp9;
    fp8 = (uint8_t)(uint32_t)fp6;
    if (fp5 < 64) goto L040;
    irx_trap("out-of-bounds");
L040:
    memory[fp5 + 8] = fp8;
    fp5 = fp5 + 1;
    if (fp3 != 0) goto L038;
L041:
    fp5 = fp5 - 1;
    fp8 = memory[fp5 + 8];
    fp6 = fp8;
    printf("%lld", (long long)fp6);
    if (fp5 > 0) goto L041;
    if (fp0 == 0) goto L045;
    printf("%s", ".");
L044:
    fp2 = (int64_t)((uint64_t)fp2 * UINT64_C(10));
    fp7 = fp1;
    fp10 = irx_shr(fp2, (uint64_t)fp7);
    fp6 = fp10;
    printf("%lld", (long long)fp6);
    fp7 = fp1;
    fp10 = (int64_t)irx_shl((uint64_t)fp6, (uint64_t)fp7);
    fp4 = fp10;
    fp2 = (int64_t)((uint64_t)fp2 - (uint64_t)fp4);
    if (fp2 != 0) goto L044;
L045:;
}

static int32_t function_L029(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
L030:
    fp0 = irx_getc();
    fp1 = function_L032(fp0);
    if (fp1 == 0) goto L031;
    if (fp0 != -1) goto L030;
    irx_trap("bad-value");
L031:
    return fp0;
}

static int32_t function_L034(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
    fp0 = irx_getc();
    fp1 = function_L032(fp0);
    if (fp1 == 0) goto L035;
    fp0 = -1;
L035:
    return fp0;
}

static int32_t function_L032(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = 1;
    if (fp0 == -1) goto L033;
    if (fp0 == 32) goto L033;
    fp1 = fp0 >= 9;
    fp0 = fp0 <= 13;
    fp1 = fp1 * fp0;
L033:
    return fp1;
}

int main(void) {
    int32_t sb0 = 0;
    int64_t sb7 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    int64_t sb3 = 0;
    int32_t sb4 = 0;
    int32_t sb5 = 0;
    int32_t sb6 = 0;
    (void)sb0;
    sb0 = 75;
    sb7 = irx_read();
    if (sb7 < -128) goto L000;
    if (sb7 <= 127) goto L001;
L000:
    irx_trap("bad-value");
L001:
    sb1 = sb7;
    sb7 = function_L009(1, 8, -2048, 2047);
    sb2 = irx_signed((uint64_t)sb7, 12);
    sb3 = function_L002(sb1, sb2);
    sb4 = sb72;
    sb5 = sb73;
    sb6 = sb74;
    sb7 = sb3;
    function_L036(1, 4, sb7);
    printf("%c", (unsigned char)10);
    printf("%lld\n", (long long)sb4);
    sb7 = sb5;
    function_L036(1, 1, sb7);
    printf("%c", (unsigned char)10);
    sb7 = sb6;
    function_L036(1, 8, sb7);
    printf("%c", (unsigned char)10);
    return irx_finish();
}
