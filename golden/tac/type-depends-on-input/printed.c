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

static int32_t memory[4980765];
static int32_t sb15;
static int32_t sb16;
static int32_t sb14;

static int32_t function_L008(int32_t fp0, int32_t fp1);
static void function_L089(int32_t fp0);
static int32_t function_L022(int32_t fp0, int32_t fp1);
static int32_t function_L027(int32_t fp0);
static void function_L078(int32_t fp0, int32_t fp1);
static void function_L036(int32_t fp0, int32_t fp1);
static void function_L071(int32_t fp0, int32_t fp1, int32_t fp2);
static void function_L048(void);
static void function_L060(int32_t fp0, int32_t fp1);

static int32_t function_L008(int32_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    fp2 = fp1;
    if (fp1 < 262146) goto L010;
    irx_trap("out-of-bounds");
L010:
    fp3 = memory[fp1 + 17];
    fp3 = (int32_t)((uint32_t)fp3 + 1u);
    memory[fp1 + 17] = fp3;
    if (fp0 < 262146) goto L014;
    irx_trap("out-of-bounds");
L014:
    fp3 = memory[fp0 + 17];
    fp3 = (int32_t)((uint32_t)fp3 - 1u);
    memory[fp0 + 17] = fp3;
    if (fp0 < 2) goto L021;
    if (fp3 > 0) goto L021;
    memory[fp0 + 262163] = 0;
    memory[fp0 + 17] = sb14;
    sb14 = fp0;
L021:
    return fp2;
}

static void function_L089(int32_t fp0) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    if (fp0 < 262146) goto L091;
    irx_trap("out-of-bounds");
L091:
    fp1 = memory[fp0 + 262163];
    fp2 = memory[fp0 + 524309];
    fp2 = (int32_t)((uint32_t)fp2 + (uint32_t)fp1);
L094:
    if (fp1 >= fp2) goto L097;
    if (fp1 < 0) goto L095;
    if (fp1 < 4194310) goto L096;
L095:
    irx_trap("out-of-bounds");
L096:
    fp3 = memory[fp1 + 786455];
    printf("%c", (unsigned char)fp3);
    fp1 = fp1 + 1;
    goto L094;
L097:;
}

static int32_t function_L022(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp2 = 0;
    if (fp0 < 262146) goto L024;
    irx_trap("out-of-bounds");
L024:
    fp3 = memory[fp0 + 524309];
    if (fp1 < 262146) goto L026;
    irx_trap("out-of-bounds");
L026:
    fp4 = memory[fp1 + 524309];
    fp3 = (int32_t)((uint32_t)fp3 + (uint32_t)fp4);
    fp2 = function_L027(fp3);
    function_L078(fp2, fp0);
    function_L078(fp2, fp1);
    return fp2;
}

static int32_t function_L027(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = sb14;
    if (fp1 == 0) goto L030;
    if (fp1 < 0) goto L028;
    if (fp1 < 262146) goto L029;
L028:
    irx_trap("out-of-bounds");
L029:
    sb14 = memory[fp1 + 17];
    goto L031;
L030:
    fp1 = sb15;
    sb15 = (int32_t)((uint32_t)sb15 + 1u);
    if (fp1 < 262146) goto L031;
    irx_trap("limit");
L031:
    if (fp1 < 0) goto L032;
    goto L033;
L032:
    irx_trap("out-of-bounds");
L033:
    memory[fp1 + 17] = 0;
    memory[fp1 + 524309] = 0;
    function_L036(fp1, fp0);
    return fp1;
}

static void function_L078(int32_t fp0, int32_t fp1) {
    int32_t fp5 = 0;
    int32_t fp4 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    if (fp1 < 262146) goto L080;
    irx_trap("out-of-bounds");
L080:
    fp5 = memory[fp1 + 524309];
    function_L036(fp0, fp5);
    if (fp0 < 262146) goto L082;
    irx_trap("out-of-bounds");
L082:
    fp4 = memory[fp0 + 524309];
    fp2 = memory[fp1 + 262163];
    fp3 = memory[fp0 + 262163];
    fp3 = (int32_t)((uint32_t)fp3 + (uint32_t)fp4);
    function_L071(fp2, fp3, fp5);
    fp4 = (int32_t)((uint32_t)fp4 + (uint32_t)fp5);
    memory[fp0 + 524309] = fp4;
}

static void function_L036(int32_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    if (fp0 < 262146) goto L038;
    irx_trap("out-of-bounds");
L038:
    fp2 = memory[fp0 + 524309];
    fp1 = (int32_t)((uint32_t)fp1 + (uint32_t)fp2);
    fp3 = memory[fp0 + 262163];
    if (fp3 == 0) goto L043;
    fp3 = (int32_t)((uint32_t)fp3 - 1u);
    if (fp3 < 0) goto L041;
    if (fp3 < 4194310) goto L042;
L041:
    irx_trap("out-of-bounds");
L042:
    fp3 = memory[fp3 + 786455];
    if (fp3 >= fp1) goto L047;
L043:
    fp3 = (int32_t)((uint32_t)fp1 + (uint32_t)fp2);
    fp4 = (int32_t)(4194310u - (uint32_t)sb16);
    fp4 = (int32_t)((uint32_t)fp4 - 2u);
    if (fp3 <= fp4) goto L046;
    function_L048();
    fp4 = (int32_t)(4194310u - (uint32_t)sb16);
    fp4 = (int32_t)((uint32_t)fp4 - 2u);
    if (fp3 >= fp4) goto L044;
    goto L045;
L044:
    fp3 = fp4;
L045:
    if (fp1 <= fp4) goto L046;
    irx_trap("limit");
L046:
    function_L060(fp0, fp3);
L047:;
}

static void function_L071(int32_t fp0, int32_t fp1, int32_t fp2) {
    int32_t fp3 = 0;
L072:
    if (fp2 == 0) goto L077;
    if (fp0 < 0) goto L073;
    if (fp0 < 4194310) goto L074;
L073:
    irx_trap("out-of-bounds");
L074:
    fp3 = memory[fp0 + 786455];
    if (fp1 < 0) goto L075;
    if (fp1 < 4194310) goto L076;
L075:
    irx_trap("out-of-bounds");
L076:
    memory[fp1 + 786455] = fp3;
    fp0 = fp0 + 1;
    fp1 = fp1 + 1;
    fp2 = (int32_t)((uint32_t)fp2 - 1u);
    goto L072;
L077:;
}

static void function_L048(void) {
    int32_t fp1 = 0;
    int32_t fp0 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    fp1 = sb16;
    sb16 = 6;
    fp0 = 6;
L049:
    if (fp0 >= fp1) goto L059;
    if (fp0 < 0) goto L050;
    if (fp0 < 4194310) goto L051;
L050:
    irx_trap("out-of-bounds");
L051:
    fp2 = memory[fp0 + 786455];
    fp0 = fp0 + 1;
    if (fp0 < 4194310) goto L053;
    irx_trap("out-of-bounds");
L053:
    fp3 = memory[fp0 + 786455];
    fp0 = fp0 + 1;
    if (fp2 < 0) goto L054;
    if (fp2 < 262146) goto L055;
L054:
    irx_trap("out-of-bounds");
L055:
    fp4 = memory[fp2 + 262163];
    if (fp4 != fp0) goto L058;
    fp4 = memory[fp2 + 524309];
    function_L060(fp2, fp4);
L058:
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)fp3);
    goto L049;
L059:;
}

static void function_L060(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp2 = 0;
    int32_t fp4 = 0;
    if (sb16 < 0) goto L061;
    if (sb16 < 4194310) goto L062;
L061:
    irx_trap("out-of-bounds");
L062:
    memory[sb16 + 786455] = fp0;
    fp3 = sb16 + 1;
    if (fp3 < 4194310) goto L064;
    irx_trap("out-of-bounds");
L064:
    memory[fp3 + 786455] = fp1;
    fp3 = fp3 + 1;
    if (fp0 < 262146) goto L066;
    irx_trap("out-of-bounds");
L066:
    fp2 = memory[fp0 + 262163];
    fp4 = memory[fp0 + 524309];
    function_L071(fp2, fp3, fp4);
    memory[fp0 + 262163] = fp3;
    sb16 = (int32_t)((uint32_t)fp3 + (uint32_t)fp1);
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb9 = 0;
    int32_t sb12 = 0;
    int64_t sb13 = 0;
    int32_t sb6 = 0;
    int32_t sb7 = 0;
    int32_t sb8 = 0;
    int32_t sb4 = 0;
    int32_t sb10 = 0;
    int32_t sb11 = 0;
    int32_t sb5 = 0;
    int32_t sb1 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    (void)sb0;
    (void)sb7;
    sb0 = 4980765;
    sb9 = 5;
    sb12 = 5;
    sb15 = 2;
    sb16 = 6;
    memory[262163] = 2;
    memory[262164] = 4;
    memory[524310] = 2;
    memory[786457] = 1;
    memory[786458] = 2;
    memory[786459] = 97;
    memory[786460] = 98;
    sb13 = irx_read();
    if (sb13 < INT32_MIN) goto L000;
    if (sb13 <= 2147483647) goto L001;
L000:
    irx_trap("bad-value");
L001:
    sb6 = sb13;
    sb7 = 21;
    sb9 = 0;
    if (sb6 == 0) goto L002;
    sb4 = function_L008(0, 1);
    sb8 = sb4;
    sb9 = 3;
L002:
    if (sb9 != 0) goto L003;
    sb10 = 42;
    sb12 = 0;
    goto L005;
L003:
    if (sb9 != 3) goto L004;
    sb4 = function_L022(sb8, sb8);
    sb5 = function_L008(0, sb4);
    sb11 = sb5;
    sb12 = 3;
    goto L005;
L004:
    irx_trap("bad-value");
L005:
    sb1 = sb10;
    sb4 = function_L008(0, sb11);
    sb2 = sb4;
    sb3 = sb12;
    if (sb3 != 0) goto L006;
    printf("%lld\n", (long long)sb1);
    goto L007;
L006:
    function_L089(sb2);
    printf("%c", (unsigned char)10);
L007:
    sb4 = function_L008(sb2, 0);
    sb2 = sb4;
    sb3 = 3;
    return irx_finish();
}
