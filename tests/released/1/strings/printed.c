#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class) {
    fflush(stdout);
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
    fflush(stdout);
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

static int32_t memory[4981597];
static int32_t sb12;
static int32_t sb13;
static int32_t sb4981597;
static int32_t sb4981598;
static int32_t sb4981599;
static int32_t sb10;
static int32_t sb11;
static int32_t sb14;
static int32_t sb15;
static int32_t sb16;
static int64_t sb17;
static int32_t sb18;
static int64_t sb19;
static int64_t sb20;

static int32_t function_L002(void);
static int32_t function_L059(int32_t fp0, int32_t fp1);
static int32_t function_L118(int32_t fp0, int32_t fp1);
static void function_L139(int32_t fp0);
static int32_t function_L008(int32_t fp0);
static void function_L073(void);
static int32_t function_L074(void);
static void function_L079(int32_t fp0);
static void function_L098(int32_t fp0, int32_t fp1);
static int32_t function_L077(int32_t fp0);
static int32_t function_L107(void);
static int32_t function_L110(void);
static void function_L123(int32_t fp0, int32_t fp1);
static int32_t function_L134(int32_t fp0, int32_t fp1);
static void function_L017(int32_t fp0, int32_t fp1);
static void function_L052(int32_t fp0, int32_t fp1, int32_t fp2);
static void function_L029(void);
static void function_L041(int32_t fp0, int32_t fp1);

static int32_t function_L002(void) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    int64_t fp7 = 0;
    int64_t fp9 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp10 = 0;
    int32_t fp11 = 0;
    int32_t fp8 = 0;
    int32_t fp5 = 0;
    int32_t fp6 = 0;
    int32_t fp0 = 0;
    fp1 = 0;
    fp2 = 0;
    fp7 = 0;
    fp9 = 0;
    fp3 = function_L008(16);
    sb10 = function_L059(sb10, fp3);
    function_L073();
    fp4 = function_L074();
L003:
    function_L079(fp4);
    fp10 = fp4;
    function_L098(fp3, fp10);
    fp11 = (int32_t)((uint32_t)fp4 | 32u);
    fp8 = fp11;
    fp9 = (int64_t)((uint64_t)fp9 * UINT64_C(256));
    fp9 = (int64_t)((uint64_t)fp9 + (uint64_t)fp8);
    fp7 = (int64_t)((uint64_t)fp7 + UINT64_C(1));
    fp4 = irx_getc();
    fp5 = function_L077(fp4);
    if (fp5 == 0) goto L003;
    fp6 = function_L107();
    fp0 = (uint8_t)(uint32_t)fp6;
    if (fp6 == 1) goto L007;
    if (fp6 == 2) goto L004;
    fp1 = function_L110();
    goto L007;
L004:
    if (fp7 > 5) goto L005;
    fp2 = fp9 == 1953658213;
    if (fp2 == 1) goto L007;
    if (fp9 == 439721161573) goto L007;
L005:
    fp0 = 3;
L006:
    if (fp4 == 10) goto L007;
    if (fp4 == -1) goto L007;
    fp10 = fp4;
    function_L098(fp3, fp10);
    fp4 = irx_getc();
    goto L006;
L007:
    sb4981597 = fp1;
    sb4981598 = fp2;
    sb4981599 = fp3;
    return fp0;
}

static int32_t function_L059(int32_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    fp2 = fp1;
    if (fp1 < 262148) goto L061;
    irx_trap("out-of-bounds");
L061:
    fp3 = memory[fp1 + 21];
    fp3 = (int32_t)((uint32_t)fp3 + 1u);
    memory[fp1 + 21] = fp3;
    if (fp0 < 262148) goto L065;
    irx_trap("out-of-bounds");
L065:
    fp3 = memory[fp0 + 21];
    fp3 = (int32_t)((uint32_t)fp3 - 1u);
    memory[fp0 + 21] = fp3;
    if (fp0 < 4) goto L072;
    if (fp3 > 0) goto L072;
    memory[fp0 + 524317] = 0;
    memory[fp0 + 21] = sb11;
    sb11 = fp0;
L072:
    return fp2;
}

static int32_t function_L118(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp2 = 0;
    if (fp0 < 262148) goto L120;
    irx_trap("out-of-bounds");
L120:
    fp3 = memory[fp0 + 21];
    if (fp0 < 4) goto L121;
    if (fp3 > 1) goto L121;
    function_L123(fp0, fp1);
    fp2 = fp0;
    goto L122;
L121:
    fp2 = function_L134(fp0, fp1);
L122:
    return fp2;
}

static void function_L139(int32_t fp0) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    if (fp0 < 262148) goto L141;
    irx_trap("out-of-bounds");
L141:
    fp1 = memory[fp0 + 524317];
    fp2 = memory[fp0 + 262169];
    fp2 = (int32_t)((uint32_t)fp2 + (uint32_t)fp1);
L144:
    if (fp1 >= fp2) goto L147;
    if (fp1 < 0) goto L145;
    if (fp1 < 4194331) goto L146;
L145:
    irx_trap("out-of-bounds");
L146:
    fp3 = memory[fp1 + 786465];
    printf("%c", (unsigned char)fp3);
    fp1 = fp1 + 1;
    goto L144;
L147:;
}

static int32_t function_L008(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = sb11;
    if (fp1 == 0) goto L011;
    if (fp1 < 0) goto L009;
    if (fp1 < 262148) goto L010;
L009:
    irx_trap("out-of-bounds");
L010:
    sb11 = memory[fp1 + 21];
    goto L012;
L011:
    fp1 = sb12;
    sb12 = (int32_t)((uint32_t)sb12 + 1u);
    if (fp1 < 262148) goto L012;
    irx_trap("limit");
L012:
    if (fp1 < 0) goto L013;
    goto L014;
L013:
    irx_trap("out-of-bounds");
L014:
    memory[fp1 + 21] = 0;
    memory[fp1 + 262169] = 0;
    function_L017(fp1, fp0);
    return fp1;
}

static void function_L073(void) {
    int32_t fp0 = 0;
    (void)fp0;
    sb14 = 0;
    sb15 = 0;
    sb16 = 0;
    sb17 = 0;
    fp0 = 1;
    sb18 = 0;
    sb19 = 0;
    sb20 = 0;
}

static int32_t function_L074(void) {
    int32_t fp0 = 0;
    int32_t fp1 = 0;
L075:
    fp0 = irx_getc();
    fp1 = function_L077(fp0);
    if (fp1 == 0) goto L076;
    if (fp0 != -1) goto L075;
    irx_trap("bad-value");
L076:
    return fp0;
}

static void function_L079(int32_t fp0) {
    int32_t fp1 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    (void)fp3;
    if (fp0 == 43) goto L094;
    if (fp0 == 45) goto L094;
    if (sb20 < 0) goto L080;
    if (sb20 >= 36028797018963968) goto L080;
    if (fp0 == 0) goto L080;
    sb20 = sb20 * 256;
    sb20 = (int64_t)((uint64_t)sb20 + (uint64_t)fp0);
    goto L081;
L080:
    sb20 = -1;
L081:
    if (sb14 == 6) goto L097;
    if (fp0 == 46) goto L092;
    if (fp0 == 69) goto L093;
    if (fp0 == 101) goto L093;
    if (fp0 < 48) goto L096;
    if (fp0 > 57) goto L096;
    fp0 = fp0 - 48;
    if (sb14 >= 3) goto L089;
    sb16 = 1;
    if (sb14 <= 1) goto L082;
    goto L083;
L082:
    sb14 = 1;
L083:
    fp1 = sb14 == 1;
    sb19 = (int64_t)((uint64_t)sb19 + (uint64_t)fp1);
    if (fp0 != 0) goto L084;
    if (sb18 >= 800) goto L097;
    if (sb18 != 0) goto L084;
    sb19 = (int64_t)((uint64_t)sb19 - UINT64_C(1));
    goto L097;
L084:
    if (sb18 >= 800) goto L085;
    goto L086;
L085:
    sb18 = 800;
L086:
    fp2 = fp0;
    memory[sb18 + 4980796] = fp2;
    sb18 = sb18 + 1;
    goto L097;
L089:
    sb14 = 5;
    sb17 = (int64_t)((uint64_t)sb17 * UINT64_C(10));
    sb17 = (int64_t)((uint64_t)sb17 + (uint64_t)fp0);
    if (sb17 >= 1000000000) goto L090;
    goto L091;
L090:
    sb17 = 1000000000;
L091:
    goto L097;
L092:
    if (sb14 > 1) goto L096;
    sb14 = 2;
    goto L097;
L093:
    if (sb14 > 2) goto L096;
    sb14 = 3;
    goto L097;
L094:
    if (sb14 == 0) goto L095;
    sb20 = -1;
    if (sb14 != 3) goto L096;
    fp3 = 44 - fp0;
    sb14 = 4;
    goto L097;
L095:
    sb15 = fp0 == 45;
    sb14 = 1;
    goto L097;
L096:
    sb14 = 6;
L097:;
}

static void function_L098(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp2 = 0;
    function_L017(fp0, 1);
    if (fp0 < 262148) goto L100;
    irx_trap("out-of-bounds");
L100:
    fp3 = memory[fp0 + 262169];
    fp2 = memory[fp0 + 524317];
    fp2 = (int32_t)((uint32_t)fp2 + (uint32_t)fp3);
    if (fp2 < 0) goto L103;
    if (fp2 < 4194331) goto L104;
L103:
    irx_trap("out-of-bounds");
L104:
    memory[fp2 + 786465] = fp1;
    fp3 = (int32_t)((uint32_t)fp3 + 1u);
    memory[fp0 + 262169] = fp3;
}

static int32_t function_L077(int32_t fp0) {
    int32_t fp1 = 0;
    fp1 = 1;
    if (fp0 == -1) goto L078;
    if (fp0 == 32) goto L078;
    fp1 = fp0 >= 9;
    fp0 = fp0 <= 13;
    fp1 = fp1 * fp0;
L078:
    return fp1;
}

static int32_t function_L107(void) {
    int32_t fp0 = 0;
    fp0 = 1;
    if (sb20 == 5291279215216915577) goto L109;
    if (sb20 == 5136718) goto L109;
    if (sb16 == 0) goto L108;
    if (sb14 == 2) goto L109;
    if (sb14 == 5) goto L109;
    fp0 = 0;
    if (sb14 == 1) goto L109;
L108:
    fp0 = 2;
L109:
    return fp0;
}

static int32_t function_L110(void) {
    int64_t fp1 = 0;
    int32_t fp2 = 0;
    int32_t fp4 = 0;
    int64_t fp3 = 0;
    int32_t fp0 = 0;
    fp1 = 0;
    fp2 = 0;
    if (sb18 > 10) goto L114;
L111:
    if (fp2 == sb18) goto L115;
    if (fp2 < 801) goto L113;
    irx_trap("out-of-bounds");
L113:
    fp4 = memory[fp2 + 4980796];
    fp3 = fp4;
    fp1 = (int64_t)((uint64_t)fp1 * UINT64_C(10));
    fp1 = (int64_t)((uint64_t)fp1 + (uint64_t)fp3);
    fp2 = fp2 + 1;
    goto L111;
L114:
    irx_trap("bad-value");
L115:
    fp3 = (int64_t)((uint64_t)fp1 - (uint64_t)sb15);
    if (fp3 > 2147483647) goto L114;
    if (sb15 != 0) goto L116;
    fp3 = 1;
    goto L117;
L116:
    fp3 = -1;
L117:
    fp0 = (int32_t)((uint32_t)fp1 * (uint32_t)fp3);
    return fp0;
}

static void function_L123(int32_t fp0, int32_t fp1) {
    int32_t fp5 = 0;
    int32_t fp4 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    if (fp1 < 262148) goto L125;
    irx_trap("out-of-bounds");
L125:
    fp5 = memory[fp1 + 262169];
    function_L017(fp0, fp5);
    if (fp0 < 262148) goto L127;
    irx_trap("out-of-bounds");
L127:
    fp4 = memory[fp0 + 262169];
    fp2 = memory[fp1 + 524317];
    fp3 = memory[fp0 + 524317];
    fp3 = (int32_t)((uint32_t)fp3 + (uint32_t)fp4);
    function_L052(fp2, fp3, fp5);
    fp4 = (int32_t)((uint32_t)fp4 + (uint32_t)fp5);
    memory[fp0 + 262169] = fp4;
}

static int32_t function_L134(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp2 = 0;
    if (fp0 < 262148) goto L136;
    irx_trap("out-of-bounds");
L136:
    fp3 = memory[fp0 + 262169];
    if (fp1 < 262148) goto L138;
    irx_trap("out-of-bounds");
L138:
    fp4 = memory[fp1 + 262169];
    fp3 = (int32_t)((uint32_t)fp3 + (uint32_t)fp4);
    fp2 = function_L008(fp3);
    function_L123(fp2, fp0);
    function_L123(fp2, fp1);
    return fp2;
}

static void function_L017(int32_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    if (fp0 < 262148) goto L019;
    irx_trap("out-of-bounds");
L019:
    fp2 = memory[fp0 + 262169];
    fp1 = (int32_t)((uint32_t)fp1 + (uint32_t)fp2);
    fp3 = memory[fp0 + 524317];
    if (fp3 == 0) goto L024;
    fp3 = (int32_t)((uint32_t)fp3 - 1u);
    if (fp3 < 0) goto L022;
    if (fp3 < 4194331) goto L023;
L022:
    irx_trap("out-of-bounds");
L023:
    fp3 = memory[fp3 + 786465];
    if (fp3 >= fp1) goto L028;
L024:
    fp3 = (int32_t)((uint32_t)fp1 + (uint32_t)fp2);
    fp4 = (int32_t)(4194331u - (uint32_t)sb13);
    fp4 = (int32_t)((uint32_t)fp4 - 2u);
    if (fp3 <= fp4) goto L027;
    function_L029();
    fp4 = (int32_t)(4194331u - (uint32_t)sb13);
    fp4 = (int32_t)((uint32_t)fp4 - 2u);
    if (fp3 >= fp4) goto L025;
    goto L026;
L025:
    fp3 = fp4;
L026:
    if (fp1 <= fp4) goto L027;
    irx_trap("limit");
L027:
    function_L041(fp0, fp3);
L028:;
}

static void function_L052(int32_t fp0, int32_t fp1, int32_t fp2) {
    int32_t fp3 = 0;
L053:
    if (fp2 == 0) goto L058;
    if (fp0 < 0) goto L054;
    if (fp0 < 4194331) goto L055;
L054:
    irx_trap("out-of-bounds");
L055:
    fp3 = memory[fp0 + 786465];
    if (fp1 < 0) goto L056;
    if (fp1 < 4194331) goto L057;
L056:
    irx_trap("out-of-bounds");
L057:
    memory[fp1 + 786465] = fp3;
    fp0 = fp0 + 1;
    fp1 = fp1 + 1;
    fp2 = (int32_t)((uint32_t)fp2 - 1u);
    goto L053;
L058:;
}

static void function_L029(void) {
    int32_t fp1 = 0;
    int32_t fp0 = 0;
    int32_t fp2 = 0;
    int32_t fp3 = 0;
    int32_t fp4 = 0;
    fp1 = sb13;
    sb13 = 27;
    fp0 = 27;
L030:
    if (fp0 >= fp1) goto L040;
    if (fp0 < 0) goto L031;
    if (fp0 < 4194331) goto L032;
L031:
    irx_trap("out-of-bounds");
L032:
    fp2 = memory[fp0 + 786465];
    fp0 = fp0 + 1;
    if (fp0 < 4194331) goto L034;
    irx_trap("out-of-bounds");
L034:
    fp3 = memory[fp0 + 786465];
    fp0 = fp0 + 1;
    if (fp2 < 0) goto L035;
    if (fp2 < 262148) goto L036;
L035:
    irx_trap("out-of-bounds");
L036:
    fp4 = memory[fp2 + 524317];
    if (fp4 != fp0) goto L039;
    fp4 = memory[fp2 + 262169];
    function_L041(fp2, fp4);
L039:
    fp0 = (int32_t)((uint32_t)fp0 + (uint32_t)fp3);
    goto L030;
L040:;
}

static void function_L041(int32_t fp0, int32_t fp1) {
    int32_t fp3 = 0;
    int32_t fp2 = 0;
    int32_t fp4 = 0;
    if (sb13 < 0) goto L042;
    if (sb13 < 4194331) goto L043;
L042:
    irx_trap("out-of-bounds");
L043:
    memory[sb13 + 786465] = fp0;
    fp3 = sb13 + 1;
    if (fp3 < 4194331) goto L045;
    irx_trap("out-of-bounds");
L045:
    memory[fp3 + 786465] = fp1;
    fp3 = fp3 + 1;
    if (fp0 < 262148) goto L047;
    irx_trap("out-of-bounds");
L047:
    fp2 = memory[fp0 + 524317];
    fp4 = memory[fp0 + 262169];
    function_L052(fp2, fp3, fp4);
    memory[fp0 + 524317] = fp3;
    sb13 = (int32_t)((uint32_t)fp3 + (uint32_t)fp1);
}

int main(void) {
    int32_t sb0 = 0;
    int32_t sb2 = 0;
    int32_t sb3 = 0;
    int32_t sb4 = 0;
    int32_t sb5 = 0;
    int32_t sb7 = 0;
    int32_t sb6 = 0;
    int32_t sb8 = 0;
    int32_t sb9 = 0;
    int32_t sb1 = 0;
    (void)sb0;
    (void)sb4;
    sb0 = 4981600;
    sb12 = 4;
    sb13 = 27;
    memory[262170] = 6;
    memory[262171] = 3;
    memory[262172] = 10;
    memory[524317] = 2;
    memory[524318] = 4;
    memory[524319] = 12;
    memory[524320] = 17;
    memory[786467] = 1;
    memory[786468] = 6;
    memory[786469] = 72;
    memory[786470] = 101;
    memory[786471] = 108;
    memory[786472] = 108;
    memory[786473] = 111;
    memory[786474] = 32;
    memory[786475] = 2;
    memory[786476] = 3;
    memory[786477] = 32;
    memory[786478] = 104;
    memory[786479] = 97;
    memory[786480] = 3;
    memory[786481] = 10;
    memory[786482] = 105;
    memory[786483] = 116;
    memory[786484] = 39;
    memory[786485] = 115;
    memory[786486] = 32;
    memory[786487] = 97;
    memory[786488] = 92;
    memory[786489] = 110;
    memory[786490] = 98;
    memory[786491] = 33;
    sb2 = function_L002();
    sb3 = sb4981597;
    sb4 = sb4981598;
    sb5 = sb4981599;
    if (sb2 == 3) goto L000;
    irx_trap("bad-value");
L000:
    sb6 = function_L059(0, sb5);
    sb7 = sb6;
    sb3 = function_L059(0, 1);
    sb8 = sb3;
    sb3 = function_L118(sb8, sb7);
    sb5 = function_L059(sb8, sb3);
    sb8 = sb5;
    sb9 = 0;
L001:
    sb3 = function_L118(sb8, 2);
    sb5 = function_L059(sb8, sb3);
    sb8 = sb5;
    sb9 = sb9 + 1;
    if (sb9 < 3) goto L001;
    sb3 = function_L059(0, sb8);
    sb1 = sb3;
    function_L139(sb1);
    printf("%c", (unsigned char)10);
    sb3 = function_L059(sb1, 0);
    sb1 = sb3;
    printf("%s", "it's a");
    printf("%c", (unsigned char)92);
    printf("%s\n", "nb!");
    return 0;
}
