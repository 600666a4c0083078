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

static int64_t memory[450];
static int64_t sb450;
static int64_t sb451;
static int32_t sb452;
static int64_t sb2;
static int64_t sb3;
static int64_t sb4;
static int32_t sb6;
static int32_t sb5;

static void function_L000(int64_t fp0);
static int32_t function_L015(int64_t fp0);
static int32_t function_L019(int64_t fp0, int32_t fp1);
static void function_L061(int64_t fp0);
static void function_L075(int32_t fp0, int64_t fp1);
static int64_t function_L093(void);
static void function_L106(int64_t fp0);
static void function_L113(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3);
static void function_L121(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3);
static void function_L132(void);
static void function_L142(void);
static void function_L151(void);
static void function_L152(void);
static void function_L178(void);
static int64_t function_L096(void);
static void function_L156(void);
static void function_L062(void);
static void function_L084(int64_t fp0);
static int32_t function_L101(void);
static void function_L143(int32_t fp0);
static void function_L166(int64_t fp0, int64_t fp1, int64_t fp2);
static void function_L203(void);
static void function_L204(int64_t fp0, int32_t fp1);

static void function_L000(int64_t fp0) {
    int32_t fp5 = 0;
    int64_t fp6 = 0;
    int32_t fp1 = 0;
    int64_t fp2 = 0;
    int64_t fp3 = 0;
    int32_t fp4 = 0;
    int32_t fp7 = 0;
    int64_t fp8 = 0;
    int32_t fp9 = 0;
    int64_t fp10 = 0;
    int64_t fp11 = 0;
    fp5 = 0;
    fp6 = 0;
    fp1 = function_L015(fp0);
    fp2 = sb450;
    fp3 = sb451;
    fp4 = sb452;
    if (fp2 != 2) goto L001;
    printf("%s", "NaN");
    goto L014;
L001:
    if (fp1 == 0) goto L002;
    printf("%s", "-");
L002:
    if (fp2 == 0) goto L003;
    printf("%s", "Infinity");
    goto L014;
L003:
    if (fp3 == 0) goto L004;
    fp5 = function_L019(fp3, fp4);
    fp6 = sb450;
L004:
    fp7 = 1;
    if (fp6 < -3) goto L005;
    if (fp6 >= 7) goto L005;
    fp7 = (int32_t)fp6 + 1;
    fp6 = 0;
L005:
    fp8 = fp7 - 1;
    if ((int32_t)fp8 >= 0) goto L006;
    goto L007;
L006:
    fp8 = 0;
L007:
    fp9 = fp7 + 1;
    if (fp9 <= fp5) goto L008;
    goto L009;
L008:
    fp9 = fp5;
L009:
    if ((int32_t)fp8 != fp7) goto L010;
    printf("%s", ".");
L010:
    fp10 = 0;
    if ((int32_t)fp8 < 0) goto L013;
    if ((int32_t)fp8 >= fp5) goto L013;
    if ((int32_t)fp8 < 18) goto L012;
    irx_trap("out-of-bounds");
L012:
    fp11 = memory[(int32_t)fp8 + 7];
    fp10 = fp11;
L013:
    printf("%lld", (long long)fp10);
    fp8 = fp8 + 1;
    if (fp8 < fp9) goto L009;
    if (fp6 == 0) goto L014;
    printf("%s", "E");
    printf("%lld", (long long)fp6);
L014:;
}

static int32_t function_L015(int64_t fp0) {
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
    if ((int32_t)fp4 < 2047) goto L017;
    if (fp3 != 0) goto L016;
    fp2 = 1;
    goto L017;
L016:
    fp2 = 2;
L017:
    if ((int32_t)fp4 == 0) goto L018;
    fp3 = fp3 + 4503599627370496;
    fp4 = (int32_t)fp4 - 1;
L018:
    fp4 = (int32_t)fp4 - 1074;
    sb450 = fp2;
    sb451 = fp3;
    sb452 = fp4;
    return fp1;
}

static int32_t function_L019(int64_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int64_t fp3 = 0;
    int32_t fp13 = 0;
    int32_t fp14 = 0;
    int32_t fp5 = 0;
    int64_t fp4 = 0;
    int64_t fp6 = 0;
    int64_t fp7 = 0;
    int64_t fp8 = 0;
    int64_t fp10 = 0;
    int64_t fp11 = 0;
    int64_t fp12 = 0;
    int32_t fp9 = 0;
    fp2 = 0;
    fp3 = 0;
    fp13 = 0;
L020:
    memory[fp13 + 265] = 0;
    fp13 = fp13 + 1;
    if (fp13 < 37) goto L020;
    fp13 = 0;
L023:
    fp14 = fp13 + 37;
    memory[fp14 + 265] = 0;
    fp13 = fp13 + 1;
    if (fp13 < 37) goto L023;
    fp13 = 0;
L026:
    fp14 = fp13 + 74;
    memory[fp14 + 265] = 0;
    fp13 = fp13 + 1;
    if (fp13 < 37) goto L026;
    fp13 = 0;
L029:
    fp14 = fp13 + 111;
    memory[fp14 + 265] = 0;
    fp13 = fp13 + 1;
    if (fp13 < 37) goto L029;
    fp13 = 0;
L032:
    fp14 = fp13 + 148;
    memory[fp14 + 265] = 0;
    fp13 = fp13 + 1;
    if (fp13 < 37) goto L032;
    fp5 = fp0 % 2;
    fp5 = fp5 == 0;
    fp4 = 2;
    if (fp0 != 4503599627370496) goto L035;
    if (fp1 == -1074) goto L035;
    fp4 = 1;
L035:
    if (fp1 <= 0) goto L036;
    fp6 = fp1;
    goto L037;
L036:
    fp6 = 0;
L037:
    fp7 = fp6 - fp1;
    fp8 = fp6;
    fp10 = fp8;
    function_L061(fp10);
    function_L075(64, 0);
    fp11 = function_L093();
    if (fp11 >= 1100) goto L038;
    fp12 = fp11;
    goto L039;
L038:
    fp12 = 1100;
L039:
    function_L061(fp4);
    function_L106(fp12);
    function_L075(1100, 0);
    function_L113(0, 37, 74, 37);
    fp4 = 2;
    fp8 = fp6;
    fp10 = fp8;
    function_L061(fp10);
    function_L075(64, 0);
    fp11 = function_L093();
    if (fp11 >= 1100) goto L040;
    fp12 = fp11;
    goto L041;
L040:
    fp12 = 1100;
L041:
    function_L061(2);
    function_L106(fp12);
    function_L075(1100, 0);
    function_L113(0, 37, 111, 37);
    fp4 = 4;
    fp8 = fp7;
    fp10 = fp8;
    function_L061(fp10);
    function_L075(64, 0);
    fp11 = function_L093();
    if (fp11 >= 1100) goto L042;
    fp12 = fp11;
    goto L043;
L042:
    fp12 = 1100;
L043:
    function_L061(4);
    function_L106(fp12);
    function_L075(1100, 0);
    function_L113(0, 37, 37, 37);
    fp0 = (int64_t)((uint64_t)fp0 * UINT64_C(4));
    fp8 = fp6;
    fp10 = fp8;
    function_L061(fp10);
    function_L075(64, 0);
    fp11 = function_L093();
    if (fp11 >= 1100) goto L044;
    fp12 = fp11;
    goto L045;
L044:
    fp12 = 1100;
L045:
    function_L061(fp0);
    function_L106(fp12);
    function_L075(1100, 0);
    function_L113(0, 37, 0, 37);
    function_L121(0, 37, 111, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L061(fp5);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
L046:
    fp3 = (int64_t)((uint64_t)fp3 - UINT64_C(1));
    function_L121(0, 37, 37, 37);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L151();
    fp10 = function_L093();
    if (fp10 <= 0) goto L047;
    function_L061(10);
    function_L132();
    function_L121(0, 37, 37, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 37, 37);
    fp3 = (int64_t)((uint64_t)fp3 + UINT64_C(2));
    goto L046;
L047:
    function_L061(10);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 0, 37);
    function_L061(10);
    function_L132();
    function_L121(0, 37, 74, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 74, 37);
    function_L061(10);
    function_L132();
    function_L121(0, 37, 111, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 111, 37);
    function_L121(0, 37, 111, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L061(fp5);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L121(0, 37, 37, 37);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L151();
    fp10 = function_L093();
    if (fp10 > 0) goto L051;
    fp3 = (int64_t)((uint64_t)fp3 - UINT64_C(1));
    goto L047;
L048:
    fp9 = (uint8_t)(uint32_t)fp4;
    if (fp2 < 18) goto L050;
    irx_trap("out-of-bounds");
L050:
    memory[fp2 + 7] = fp9;
    fp2 = fp2 + 1;
    function_L061(10);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 0, 37);
    function_L061(10);
    function_L132();
    function_L121(0, 37, 74, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 74, 37);
    function_L061(10);
    function_L132();
    function_L121(0, 37, 111, 37);
    function_L152();
    function_L075(1100, 0);
    function_L113(0, 37, 111, 37);
L051:
    function_L121(0, 37, 37, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L178();
    fp10 = function_L096();
    fp4 = fp10;
    function_L156();
    function_L075(1100, 0);
    function_L113(0, 37, 0, 37);
    function_L061(fp5);
    function_L132();
    function_L121(0, 37, 74, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L121(0, 37, 148, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L151();
    fp10 = function_L093();
    if (fp10 >= 0) goto L052;
    function_L061(1);
    goto L053;
L052:
    function_L061(0);
L053:
    fp11 = function_L096();
    fp7 = fp11;
    function_L121(0, 37, 111, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L061(fp5);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L121(0, 37, 37, 37);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L151();
    fp10 = function_L093();
    if (fp10 <= 0) goto L054;
    function_L061(1);
    goto L055;
L054:
    function_L061(0);
L055:
    fp11 = function_L096();
    fp6 = fp11;
    if (fp6 != fp7) goto L058;
    if (fp6 == 0) goto L048;
    fp6 = fp4 % 2;
    function_L121(0, 37, 0, 37);
    function_L132();
    function_L121(0, 37, 0, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L061(fp6);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L142();
    function_L075(1100, 0);
    function_L113(0, 37, 148, 37);
    function_L121(0, 37, 37, 37);
    function_L132();
    function_L121(0, 37, 148, 37);
    function_L151();
    fp10 = function_L093();
    if (fp10 <= 0) goto L056;
    function_L061(1);
    goto L057;
L056:
    function_L061(0);
L057:
    fp11 = function_L096();
    fp6 = fp11;
L058:
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp6);
    fp9 = (uint8_t)(uint32_t)fp4;
    if (fp2 < 18) goto L060;
    irx_trap("out-of-bounds");
L060:
    memory[fp2 + 7] = fp9;
    fp2 = fp2 + 1;
    sb450 = fp3;
    return fp2;
}

static void function_L061(int64_t fp0) {
    memory[25] = fp0;
    sb2 = 1;
    function_L062();
}

static void function_L075(int32_t fp0, int64_t fp1) {
    int32_t fp6 = 0;
    int32_t fp2 = 0;
    int32_t fp5 = 0;
    int64_t fp4 = 0;
    int32_t fp7 = 0;
    int64_t fp9 = 0;
    int64_t fp3 = 0;
    int64_t fp8 = 0;
    fp6 = 1;
    fp2 = fp0 - 1;
    fp2 = fp2 / 30;
    fp5 = fp2 + 1;
    function_L084(fp5);
    sb2 = fp5;
    fp4 = fp2 * 30;
    fp4 = fp0 - (int32_t)fp4;
    fp7 = fp4;
    fp9 = (int64_t)irx_shl((uint64_t)fp6, (uint64_t)fp7);
    fp4 = fp9;
    if (fp2 < 80) goto L077;
    irx_trap("out-of-bounds");
L077:
    fp3 = memory[fp2 + 25];
    fp8 = irx_rem(fp3, fp4);
    if (fp4 >= 0) goto L079;
    if (fp8 <= 0) goto L078;
    fp8 = fp8 + fp4;
L078:
    goto L080;
L079:
    if (fp8 >= 0) goto L080;
    fp8 = fp8 + fp4;
L080:
    fp3 = fp8;
    fp1 = (int64_t)((uint64_t)fp1 * (uint64_t)fp3);
    fp1 = (int64_t)((uint64_t)fp1 * UINT64_C(2));
    if (fp1 < fp4) goto L081;
    fp3 = (int64_t)((uint64_t)fp3 - (uint64_t)fp4);
L081:
    memory[fp2 + 25] = fp3;
    function_L062();
}

static int64_t function_L093(void) {
    int64_t fp0 = 0;
    if (sb2 > 2) goto L094;
    fp0 = function_L096();
    goto L095;
L094:
    fp0 = function_L101();
    fp0 = fp0 * 1073741824;
    fp0 = (int64_t)((uint64_t)fp0 * UINT64_C(1073741824));
L095:
    return fp0;
}

static void function_L106(int64_t fp0) {
    int32_t fp5 = 0;
    int32_t fp7 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    int32_t fp6 = 0;
    int64_t fp8 = 0;
    int64_t fp3 = 0;
    int64_t fp4 = 0;
    fp5 = 1;
    fp7 = fp0 % 30;
    fp1 = fp0 / 30;
    fp2 = fp7;
    fp6 = fp2;
    fp8 = (int64_t)irx_shl((uint64_t)fp5, (uint64_t)fp6);
    fp2 = fp8;
    sb2 = (int64_t)((uint64_t)sb2 + (uint64_t)fp1);
    fp3 = sb2;
L107:
    fp3 = (int64_t)((uint64_t)fp3 - UINT64_C(1));
    fp4 = 0;
    if (fp3 < fp1) goto L110;
    fp4 = (int64_t)((uint64_t)fp3 - (uint64_t)fp1);
    if (fp4 < 0) goto L108;
    if (fp4 < 80) goto L109;
L108:
    irx_trap("out-of-bounds");
L109:
    fp4 = memory[(int32_t)fp4 + 25];
    fp4 = (int64_t)((uint64_t)fp4 * (uint64_t)fp2);
L110:
    if (fp3 < 0) goto L111;
    if (fp3 < 80) goto L112;
L111:
    irx_trap("out-of-bounds");
L112:
    memory[(int32_t)fp3 + 25] = fp4;
    if ((int32_t)fp3 > 0) goto L107;
    function_L062();
}

static void function_L113(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3) {
    int32_t fp4 = 0;
    int64_t fp5 = 0;
    uint32_t fp6 = 0;
    fp4 = 0;
    function_L084(fp1);
L114:
    if (fp4 < 80) goto L116;
    irx_trap("out-of-bounds");
L116:
    fp5 = memory[fp4 + 25];
    fp5 = (int32_t)((uint32_t)fp5 & 1073741823u);
    if (fp0 < fp3) goto L118;
    irx_trap("out-of-bounds");
L118:
    fp6 = (int64_t)fp0 + fp2;
    if (fp6 < 185u) goto L120;
    irx_trap("out-of-bounds");
L120:
    memory[(int32_t)fp6 + 265] = fp5;
    fp0 = fp0 + 1;
    fp4 = fp4 + 1;
    if (fp4 < fp1) goto L114;
}

static void function_L121(int32_t fp0, int32_t fp1, int32_t fp2, int32_t fp3) {
    int32_t fp4 = 0;
    int64_t fp5 = 0;
    uint32_t fp6 = 0;
    fp4 = 0;
L122:
    fp5 = (int64_t)fp0 + fp4;
    if ((uint32_t)fp5 < (uint32_t)fp3) goto L124;
    irx_trap("out-of-bounds");
L124:
    fp6 = fp5 + fp2;
    if (fp6 < 185u) goto L126;
    irx_trap("out-of-bounds");
L126:
    fp5 = memory[(int32_t)fp6 + 265];
    if (fp4 < 80) goto L128;
    irx_trap("out-of-bounds");
L128:
    memory[fp4 + 25] = fp5;
    fp4 = fp4 + 1;
    if (fp4 < fp1) goto L122;
    sb2 = fp1;
    if (fp5 < 536870912) goto L131;
    fp5 = fp5 - 1073741824;
    fp4 = fp4 - 1;
    memory[fp4 + 25] = fp5;
L131:
    function_L062();
}

static void function_L132(void) {
    int32_t fp0 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    fp0 = 0;
L133:
    if (fp0 < 80) goto L135;
    irx_trap("out-of-bounds");
L135:
    fp1 = memory[fp0 + 25];
    fp2 = memory[fp0 + 105];
    memory[fp0 + 25] = fp2;
    memory[fp0 + 105] = fp1;
    fp0 = fp0 + 1;
    if (fp0 < sb2) goto L133;
    if (fp0 < sb3) goto L133;
    fp1 = sb2;
    sb2 = sb3;
    sb3 = fp1;
}

static void function_L142(void) {
    function_L143(1);
}

static void function_L151(void) {
    function_L143(-1);
}

static void function_L152(void) {
    int32_t fp0 = 0;
    int64_t fp1 = 0;
    fp0 = 0;
    function_L156();
    function_L061(0);
    fp1 = (int64_t)((uint64_t)sb4 + (uint64_t)sb3);
    function_L084(fp1);
L153:
    if (fp0 < 80) goto L155;
    irx_trap("out-of-bounds");
L155:
    fp1 = memory[fp0 + 185];
    function_L166(fp0, sb3, fp1);
    fp0 = fp0 + 1;
    if (fp0 < sb4) goto L153;
    function_L062();
}

static void function_L178(void) {
    int64_t fp0 = 0;
    int64_t fp4 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    int64_t fp6 = 0;
    int64_t fp3 = 0;
    int64_t fp5 = 0;
    function_L132();
    function_L203();
    sb5 = sb6;
    function_L132();
    function_L203();
    fp0 = (int64_t)((uint64_t)sb3 + UINT64_C(1));
L179:
    fp0 = (int64_t)((uint64_t)fp0 - UINT64_C(1));
    if (fp0 == 0) goto L185;
    fp4 = (int64_t)((uint64_t)fp0 - UINT64_C(1));
    if (fp4 < 0) goto L180;
    if (fp4 < 80) goto L181;
L180:
    irx_trap("out-of-bounds");
L181:
    fp1 = memory[(int32_t)fp4 + 105];
    if (fp1 == 0) goto L179;
    fp1 = (int64_t)((uint64_t)fp1 * UINT64_C(1073741824));
    fp2 = 1;
    if ((int32_t)fp4 == 0) goto L184;
    fp6 = (int32_t)fp4 - 1;
    fp6 = memory[(int32_t)fp6 + 105];
    fp1 = (int64_t)((uint64_t)fp1 + (uint64_t)fp6);
L184:
    fp6 = fp1 / 2;
    if (fp6 < 1073741824) goto L186;
    fp1 = fp6;
    fp2 = (int64_t)((uint64_t)fp2 * UINT64_C(2));
    goto L184;
L185:
    irx_trap("division-by-zero");
L186:
    if (sb2 <= fp0) goto L187;
    fp3 = sb2;
    goto L188;
L187:
    fp3 = fp0;
L188:
    fp3 = (int64_t)((uint64_t)fp3 + UINT64_C(1));
    function_L084(fp3);
    fp3 = (int64_t)((uint64_t)fp3 - (uint64_t)fp0);
    sb4 = fp3;
L189:
    fp3 = (int64_t)((uint64_t)fp3 - UINT64_C(1));
    fp4 = (int64_t)((uint64_t)fp3 + (uint64_t)fp0);
    if (fp4 < 0) goto L190;
    if (fp4 < 80) goto L191;
L190:
    irx_trap("out-of-bounds");
L191:
    fp5 = memory[(int32_t)fp4 + 25];
    fp5 = (int64_t)((uint64_t)fp5 * UINT64_C(1073741824));
    fp6 = (int32_t)fp4 - 1;
    if ((int32_t)fp6 < 0) goto L192;
    goto L193;
L192:
    irx_trap("out-of-bounds");
L193:
    fp6 = memory[(int32_t)fp6 + 25];
    fp5 = (int64_t)((uint64_t)fp5 + (uint64_t)fp6);
    fp6 = irx_div((int64_t)1073741824, fp2);
    fp5 = (int64_t)((uint64_t)fp5 * (uint64_t)fp6);
    if (fp0 == 1) goto L196;
    fp6 = (int32_t)fp4 - 2;
    if ((int32_t)fp6 < 0) goto L194;
    goto L195;
L194:
    irx_trap("out-of-bounds");
L195:
    fp6 = memory[(int32_t)fp6 + 25];
    fp6 = irx_div(fp6, fp2);
    fp5 = (int64_t)((uint64_t)fp5 + (uint64_t)fp6);
L196:
    fp5 = irx_div(fp5, fp1);
    fp6 = (int64_t)-(uint64_t)fp5;
    function_L166(fp3, fp0, fp6);
L197:
    fp6 = memory[(int32_t)fp4 + 25];
    if (fp6 >= 0) goto L200;
    function_L166(fp3, fp0, 1);
    fp5 = (int64_t)((uint64_t)fp5 - UINT64_C(1));
    goto L197;
L200:
    if (fp3 < 0) goto L201;
    if (fp3 < 80) goto L202;
L201:
    irx_trap("out-of-bounds");
L202:
    memory[(int32_t)fp3 + 185] = fp5;
    if ((int32_t)fp3 > 0) goto L189;
    function_L204(sb6, 0);
    function_L156();
    fp6 = (int64_t)sb6 * sb5;
    function_L204(fp6, 0);
}

static int64_t function_L096(void) {
    int64_t fp0 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    fp0 = 0;
    if (sb2 >= 3) goto L097;
    fp1 = sb2;
    goto L098;
L097:
    fp1 = 3;
L098:
    fp1 = (int64_t)((uint64_t)fp1 - UINT64_C(1));
    if (fp1 < 0) goto L099;
    if (fp1 < 80) goto L100;
L099:
    irx_trap("out-of-bounds");
L100:
    fp2 = memory[(int32_t)fp1 + 25];
    fp0 = (int64_t)((uint64_t)fp0 * UINT64_C(1073741824));
    fp0 = (int64_t)((uint64_t)fp0 + (uint64_t)fp2);
    if ((int32_t)fp1 > 0) goto L098;
    return fp0;
}

static void function_L156(void) {
    int32_t fp0 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    fp0 = 0;
L157:
    if (fp0 < 80) goto L159;
    irx_trap("out-of-bounds");
L159:
    fp1 = memory[fp0 + 25];
    fp2 = memory[fp0 + 185];
    memory[fp0 + 25] = fp2;
    memory[fp0 + 185] = fp1;
    fp0 = fp0 + 1;
    if (fp0 < sb2) goto L157;
    if (fp0 < sb4) goto L157;
    fp1 = sb2;
    sb2 = sb4;
    sb4 = fp1;
}

static void function_L062(void) {
    int32_t fp0 = 0;
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    int64_t fp3 = 0;
    fp0 = 0;
    fp1 = memory[25];
L063:
    fp2 = (int32_t)((uint32_t)fp1 & 1073741823u);
    if (fp0 < 80) goto L065;
    irx_trap("out-of-bounds");
L065:
    memory[fp0 + 25] = fp2;
    fp1 = (int64_t)((uint64_t)fp1 - (uint64_t)fp2);
    fp1 = fp1 / 1073741824;
    fp0 = fp0 + 1;
    if (fp0 >= sb2) goto L068;
    if (fp0 < 80) goto L067;
    irx_trap("out-of-bounds");
L067:
    fp2 = memory[fp0 + 25];
    fp1 = (int64_t)((uint64_t)fp1 + (uint64_t)fp2);
    goto L063;
L068:
    if (fp1 > 0) goto L063;
    if (fp1 < -1) goto L063;
L069:
    if (fp0 == 0) goto L072;
    fp2 = fp0 - 1;
    fp2 = memory[(int32_t)fp2 + 25];
    fp3 = fp1 * 1073741824;
    fp2 = (int64_t)((uint64_t)fp2 + (uint64_t)fp3);
    if (fp2 >= 536870912) goto L072;
    if (fp2 < -536870912) goto L072;
    fp1 = fp2;
    fp0 = fp0 - 1;
    goto L069;
L072:
    if (fp0 < 80) goto L074;
    irx_trap("out-of-bounds");
L074:
    memory[fp0 + 25] = fp1;
    sb2 = fp0 + 1;
}

static void function_L084(int64_t fp0) {
    int64_t fp1 = 0;
    int64_t fp2 = 0;
    int32_t fp3 = 0;
L085:
    if (sb2 >= fp0) goto L092;
    fp1 = (int64_t)((uint64_t)sb2 - UINT64_C(1));
    if (fp1 < 0) goto L086;
    if (fp1 < 80) goto L087;
L086:
    irx_trap("out-of-bounds");
L087:
    fp2 = memory[(int32_t)fp1 + 25];
    fp3 = (int32_t)((uint32_t)fp2 & 1073741823u);
    memory[(int32_t)fp1 + 25] = fp3;
    fp2 = (int64_t)((uint64_t)fp2 - (uint64_t)fp3);
    fp2 = fp2 / 1073741824;
    if (sb2 < 0) goto L090;
    if (sb2 < 80) goto L091;
L090:
    irx_trap("out-of-bounds");
L091:
    memory[(int32_t)sb2 + 25] = fp2;
    sb2 = (int32_t)sb2 + 1;
    goto L085;
L092:;
}

static int32_t function_L101(void) {
    int64_t fp0 = 0;
    fp0 = (int64_t)((uint64_t)sb2 - UINT64_C(1));
    if (fp0 < 0) goto L102;
    if (fp0 < 80) goto L103;
L102:
    irx_trap("out-of-bounds");
L103:
    fp0 = memory[(int32_t)fp0 + 25];
    if (fp0 >= 0) goto L104;
    fp0 = -1;
    goto L105;
L104:
    fp0 = 1;
L105:
    return fp0;
}

static void function_L143(int32_t fp0) {
    int32_t fp1 = 0;
    int64_t fp2 = 0;
    int64_t fp3 = 0;
    fp1 = 0;
    function_L084(sb3);
L144:
    if (fp1 < 80) goto L146;
    irx_trap("out-of-bounds");
L146:
    fp2 = memory[fp1 + 25];
    fp3 = memory[fp1 + 105];
    fp3 = (int64_t)((uint64_t)fp3 * (uint64_t)fp0);
    fp2 = (int64_t)((uint64_t)fp2 + (uint64_t)fp3);
    memory[fp1 + 25] = fp2;
    fp1 = fp1 + 1;
    if (fp1 < sb3) goto L144;
    function_L062();
}

static void function_L166(int64_t fp0, int64_t fp1, int64_t fp2) {
    int32_t fp3 = 0;
    int64_t fp4 = 0;
    int64_t fp5 = 0;
    fp3 = 0;
    fp4 = 0;
L167:
    if (fp3 < 80) goto L169;
    irx_trap("out-of-bounds");
L169:
    fp5 = memory[fp3 + 105];
    fp5 = (int64_t)((uint64_t)fp5 * (uint64_t)fp2);
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp5);
    if (fp0 < 0) goto L170;
    if (fp0 < 80) goto L171;
L170:
    irx_trap("out-of-bounds");
L171:
    fp5 = memory[(int32_t)fp0 + 25];
    fp4 = (int64_t)((uint64_t)fp4 + (uint64_t)fp5);
    fp5 = (int32_t)((uint32_t)fp4 & 1073741823u);
    memory[(int32_t)fp0 + 25] = fp5;
    fp4 = (int64_t)((uint64_t)fp4 - (uint64_t)fp5);
    fp4 = fp4 / 1073741824;
    fp0 = (int32_t)fp0 + 1;
    fp3 = fp3 + 1;
    if (fp3 < fp1) goto L167;
    if ((int32_t)fp0 < 80) goto L175;
    irx_trap("out-of-bounds");
L175:
    fp5 = memory[(int32_t)fp0 + 25];
    fp5 = (int64_t)((uint64_t)fp5 + (uint64_t)fp4);
    memory[(int32_t)fp0 + 25] = fp5;
}

static void function_L203(void) {
    sb6 = function_L101();
    function_L204(sb6, 0);
}

static void function_L204(int64_t fp0, int32_t fp1) {
    int32_t fp2 = 0;
    int64_t fp3 = 0;
    fp2 = 0;
L205:
    if (fp2 < 80) goto L207;
    irx_trap("out-of-bounds");
L207:
    fp3 = memory[fp2 + 25];
    fp3 = (int64_t)((uint64_t)fp3 * (uint64_t)fp0);
    fp3 = (int64_t)((uint64_t)fp3 + (uint64_t)fp1);
    memory[fp2 + 25] = fp3;
    fp1 = 0;
    fp2 = fp2 + 1;
    if (fp2 < sb2) goto L205;
    function_L062();
}

int main(void) {
    int32_t sb0 = 0;
    int64_t sb1 = 0;
    (void)sb0;
    (void)sb1;
    sb0 = 453;
    sb1 = 4652007308841189376;
    function_L000(4652007308841189376);
    printf("%c", (unsigned char)10);
    sb1 = 4582862980812216730;
    function_L000(4582862980812216730);
    printf("%c", (unsigned char)10);
    return irx_finish();
}
