#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class) {
    fflush(stdout);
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

/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];

static int64_t irx_sp;

static int64_t irx_fp;

static int64_t irx_sb;

static int64_t irx_in;

static inline int64_t *irx_cell(int64_t base, int64_t offset) {
    uint64_t address = (uint64_t)base + (uint64_t)offset;
    if (address >= 1 << 24) irx_trap(address >> 63 ? "out-of-bounds" : "limit");
    return &irx_stack[address];
}

static inline void irx_push(int64_t value) {
    *irx_cell(irx_sp, 0) = value;
    irx_sp++;
}

static inline int64_t irx_pop(void) {
    if (irx_sp <= 0) irx_trap("out-of-bounds");
    return *irx_cell(--irx_sp, 0);
}

static void irx_call_nas2(int64_t params, int64_t locals, int64_t address) {
    if (irx_sp < params) irx_trap("out-of-bounds");
    irx_cell(irx_sp, irx_sp < INT64_MAX);
    int64_t base = irx_sp - params;
    for (int64_t i = irx_sp - 1; i >= base; i--) *irx_cell(i, 2) = *irx_cell(i, 0);
    *irx_cell(base, 0) = irx_fp;
    *irx_cell(base, 1) = address;
    irx_fp = base + 2;
    irx_sp += 2 + locals;
}

/* Leaves a frame with two or three links under it, and gives the return address. */
static int64_t irx_return(int64_t links, int64_t code_size) {
    int64_t result = irx_pop();
    if (irx_fp < links) irx_trap("out-of-bounds");
    irx_sp = links == 3 ? *irx_cell(irx_fp, -3) : irx_fp - 2;
    int64_t caller = *irx_cell(irx_fp, -2), address = *irx_cell(irx_fp, -1);
    if (address < 0 || address > code_size) irx_trap("out-of-bounds");
    irx_fp = caller;
    irx_push(result);
    return address;
}

int main(void) {
    int64_t a;
    int64_t b;
at0:
    irx_push(258);
at1:
    a = irx_pop();
    irx_sp = a;
at2:
    irx_call_nas2(0, 5, 3);
    goto at78;
at3:
    printf("%lld\n", (long long)irx_pop());
at4:
    return 0;
at5:
at6:
    irx_push(0);
at7:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at8:
    irx_push(0);
at9:
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
at10:
    irx_push(*irx_cell(irx_fp, 1));
at11:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at12:
    irx_push(*irx_cell(irx_fp, 0));
at13:
    irx_push(2);
at14:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at15:
    irx_push(2);
at16:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at17:
    irx_push(2);
at18:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at19:
    a = irx_pop();
    *irx_cell(irx_fp, 3) = a;
at20:
    irx_push(*irx_cell(irx_fp, 0));
at21:
    irx_push(2);
at22:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_div(a, b));
at23:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at24:
    irx_push(*irx_cell(irx_fp, 3));
at25:
    if (irx_pop() == 0) goto at46;
at26:
    irx_push(*irx_cell(irx_fp, 0));
at27:
    irx_push(60856);
at28:
    irx_push(65536);
at29:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at30:
    irx_push(33568);
at31:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at32:
    irx_call_nas2(2, 2, 33);
    goto at164;
at33:
    irx_push(65536);
at34:
    irx_push(65536);
at35:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at36:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at37:
    irx_push(65536);
at38:
    irx_push(65536);
at39:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at40:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at41:
    irx_push(65536);
at42:
    irx_push(65536);
at43:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at44:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at45:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at46:
    irx_push(*irx_cell(irx_fp, 2));
at47:
    irx_push(1);
at48:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at49:
    irx_push(8);
at50:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at51:
    irx_push(8);
at52:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at53:
    irx_push(8);
at54:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at55:
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
at56:
    irx_push(*irx_cell(irx_fp, 2));
at57:
    if (irx_pop() != 0) goto at12;
at58:
    irx_push(*irx_cell(irx_fp, 0));
at59:
    irx_push(*irx_cell(irx_fp, 1));
at60:
    irx_push(2);
at61:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at62:
    a = irx_pop();
    irx_in = a;
at63:
    a = irx_pop();
    *irx_cell(irx_sb, irx_in) = a;
at64:
    irx_push(*irx_cell(irx_fp, 1));
at65:
    irx_push(1);
at66:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at67:
    irx_push(256);
at68:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at69:
    irx_push(256);
at70:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at71:
    irx_push(256);
at72:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at73:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at74:
    irx_push(*irx_cell(irx_fp, 1));
at75:
    if (irx_pop() != 0) goto at10;
at76:
    irx_push(0);
at77:
    goto returned;
at78:
at79:
    irx_push(0);
at80:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at81:
    irx_call_nas2(0, 6, 82);
    goto at5;
at82:
    a = irx_pop();
    irx_in = a;
at83:
    irx_push(*irx_cell(irx_fp, 0));
at84:
    irx_push((int64_t)-(uint64_t)irx_pop());
at85:
    irx_push(1);
at86:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
at87:
    irx_push(65536);
at88:
    irx_push(65536);
at89:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at90:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at91:
    irx_push(65536);
at92:
    irx_push(65536);
at93:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at94:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at95:
    irx_push(65536);
at96:
    irx_push(65536);
at97:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at98:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at99:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at100:
    irx_push(irx_getc());
at101:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at102:
    irx_push(*irx_cell(irx_fp, 1));
at103:
    irx_push(0);
at104:
    b = irx_pop();
    a = irx_pop();
    irx_push(a < b);
at105:
    if (irx_pop() != 0) goto at145;
at106:
    irx_push(*irx_cell(irx_fp, 1));
at107:
    irx_push(10);
at108:
    b = irx_pop();
    a = irx_pop();
    irx_push(a == b);
at109:
    if (irx_pop() != 0) goto at145;
at110:
    irx_push(*irx_cell(irx_fp, 0));
at111:
    irx_push(*irx_cell(irx_fp, 1));
at112:
    irx_call_nas2(2, 2, 113);
    goto at164;
at113:
    irx_push(256);
at114:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at115:
    irx_push(256);
at116:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at117:
    irx_push(256);
at118:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at119:
    irx_push(2);
at120:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at121:
    a = irx_pop();
    irx_in = a;
at122:
    irx_push(*irx_cell(irx_sb, irx_in));
at123:
    a = irx_pop();
    *irx_cell(irx_fp, 3) = a;
at124:
    irx_push(*irx_cell(irx_fp, 0));
at125:
    irx_push(256);
at126:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_div(a, b));
at127:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at128:
    irx_push(*irx_cell(irx_fp, 0));
at129:
    irx_push(*irx_cell(irx_fp, 3));
at130:
    irx_call_nas2(2, 2, 131);
    goto at164;
at131:
    irx_push(65536);
at132:
    irx_push(65536);
at133:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at134:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at135:
    irx_push(65536);
at136:
    irx_push(65536);
at137:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at138:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at139:
    irx_push(65536);
at140:
    irx_push(65536);
at141:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at142:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at143:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at144:
    goto at100;
at145:
    irx_push(*irx_cell(irx_fp, 0));
at146:
    irx_push((int64_t)-(uint64_t)irx_pop());
at147:
    irx_push(1);
at148:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
at149:
    irx_push(65536);
at150:
    irx_push(65536);
at151:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at152:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at153:
    irx_push(65536);
at154:
    irx_push(65536);
at155:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at156:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at157:
    irx_push(65536);
at158:
    irx_push(65536);
at159:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at160:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at161:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at162:
    irx_push(*irx_cell(irx_fp, 0));
at163:
    goto returned;
at164:
at165:
    irx_push(*irx_cell(irx_fp, 0));
at166:
    irx_push(*irx_cell(irx_fp, 1));
at167:
    irx_call_nas2(2, 4, 168);
    goto at177;
at168:
    irx_push(2);
at169:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at170:
    a = irx_pop();
    *irx_cell(irx_fp, 3) = a;
at171:
    irx_push(*irx_cell(irx_fp, 0));
at172:
    irx_push(*irx_cell(irx_fp, 1));
at173:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at174:
    irx_push(*irx_cell(irx_fp, 3));
at175:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
at176:
    goto returned;
at177:
at178:
    irx_push(0);
at179:
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
at180:
    irx_push(1);
at181:
    a = irx_pop();
    *irx_cell(irx_fp, 3) = a;
at182:
    irx_push(*irx_cell(irx_fp, 0));
at183:
    if (irx_pop() == 0) goto at245;
at184:
    irx_push(*irx_cell(irx_fp, 1));
at185:
    if (irx_pop() == 0) goto at245;
at186:
    irx_push(*irx_cell(irx_fp, 0));
at187:
    irx_push(*irx_cell(irx_fp, 1));
at188:
    b = irx_pop();
    a = irx_pop();
    irx_push(a == b);
at189:
    if (irx_pop() != 0) goto at237;
at190:
    irx_push(*irx_cell(irx_fp, 0));
at191:
    irx_push(2);
at192:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at193:
    a = irx_pop();
    *irx_cell(irx_fp, 4) = a;
at194:
    irx_push(*irx_cell(irx_fp, 4));
at195:
    irx_push(*irx_cell(irx_fp, 4));
at196:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at197:
    a = irx_pop();
    *irx_cell(irx_fp, 4) = a;
at198:
    irx_push(*irx_cell(irx_fp, 0));
at199:
    irx_push(*irx_cell(irx_fp, 4));
at200:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
at201:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at202:
    irx_push(*irx_cell(irx_fp, 0));
at203:
    irx_push(2);
at204:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_div(a, b));
at205:
    a = irx_pop();
    *irx_cell(irx_fp, 0) = a;
at206:
    irx_push(*irx_cell(irx_fp, 1));
at207:
    irx_push(2);
at208:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_rem(a, b));
at209:
    a = irx_pop();
    *irx_cell(irx_fp, 5) = a;
at210:
    irx_push(*irx_cell(irx_fp, 5));
at211:
    irx_push(*irx_cell(irx_fp, 5));
at212:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at213:
    a = irx_pop();
    *irx_cell(irx_fp, 5) = a;
at214:
    irx_push(*irx_cell(irx_fp, 1));
at215:
    irx_push(*irx_cell(irx_fp, 5));
at216:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a - (uint64_t)b));
at217:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at218:
    irx_push(*irx_cell(irx_fp, 1));
at219:
    irx_push(2);
at220:
    b = irx_pop();
    a = irx_pop();
    irx_push(irx_div(a, b));
at221:
    a = irx_pop();
    *irx_cell(irx_fp, 1) = a;
at222:
    irx_push(*irx_cell(irx_fp, 4));
at223:
    irx_push(*irx_cell(irx_fp, 5));
at224:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at225:
    irx_push(*irx_cell(irx_fp, 3));
at226:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at227:
    a = irx_pop();
    *irx_cell(irx_fp, 4) = a;
at228:
    irx_push(*irx_cell(irx_fp, 2));
at229:
    irx_push(*irx_cell(irx_fp, 4));
at230:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at231:
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
at232:
    irx_push(*irx_cell(irx_fp, 3));
at233:
    irx_push(*irx_cell(irx_fp, 3));
at234:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at235:
    a = irx_pop();
    *irx_cell(irx_fp, 3) = a;
at236:
    goto at182;
at237:
    irx_push(*irx_cell(irx_fp, 0));
at238:
    irx_push(*irx_cell(irx_fp, 3));
at239:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a * (uint64_t)b));
at240:
    a = irx_pop();
    *irx_cell(irx_fp, 4) = a;
at241:
    irx_push(*irx_cell(irx_fp, 2));
at242:
    irx_push(*irx_cell(irx_fp, 4));
at243:
    b = irx_pop();
    a = irx_pop();
    irx_push((int64_t)((uint64_t)a + (uint64_t)b));
at244:
    a = irx_pop();
    *irx_cell(irx_fp, 2) = a;
at245:
    irx_push(*irx_cell(irx_fp, 2));
at246:
    goto returned;
at247:
    return 0;
returned:
    switch (irx_return(2, 247)) {
    case 0: goto at0;
    case 1: goto at1;
    case 2: goto at2;
    case 3: goto at3;
    case 4: goto at4;
    case 5: goto at5;
    case 6: goto at6;
    case 7: goto at7;
    case 8: goto at8;
    case 9: goto at9;
    case 10: goto at10;
    case 11: goto at11;
    case 12: goto at12;
    case 13: goto at13;
    case 14: goto at14;
    case 15: goto at15;
    case 16: goto at16;
    case 17: goto at17;
    case 18: goto at18;
    case 19: goto at19;
    case 20: goto at20;
    case 21: goto at21;
    case 22: goto at22;
    case 23: goto at23;
    case 24: goto at24;
    case 25: goto at25;
    case 26: goto at26;
    case 27: goto at27;
    case 28: goto at28;
    case 29: goto at29;
    case 30: goto at30;
    case 31: goto at31;
    case 32: goto at32;
    case 33: goto at33;
    case 34: goto at34;
    case 35: goto at35;
    case 36: goto at36;
    case 37: goto at37;
    case 38: goto at38;
    case 39: goto at39;
    case 40: goto at40;
    case 41: goto at41;
    case 42: goto at42;
    case 43: goto at43;
    case 44: goto at44;
    case 45: goto at45;
    case 46: goto at46;
    case 47: goto at47;
    case 48: goto at48;
    case 49: goto at49;
    case 50: goto at50;
    case 51: goto at51;
    case 52: goto at52;
    case 53: goto at53;
    case 54: goto at54;
    case 55: goto at55;
    case 56: goto at56;
    case 57: goto at57;
    case 58: goto at58;
    case 59: goto at59;
    case 60: goto at60;
    case 61: goto at61;
    case 62: goto at62;
    case 63: goto at63;
    case 64: goto at64;
    case 65: goto at65;
    case 66: goto at66;
    case 67: goto at67;
    case 68: goto at68;
    case 69: goto at69;
    case 70: goto at70;
    case 71: goto at71;
    case 72: goto at72;
    case 73: goto at73;
    case 74: goto at74;
    case 75: goto at75;
    case 76: goto at76;
    case 77: goto at77;
    case 78: goto at78;
    case 79: goto at79;
    case 80: goto at80;
    case 81: goto at81;
    case 82: goto at82;
    case 83: goto at83;
    case 84: goto at84;
    case 85: goto at85;
    case 86: goto at86;
    case 87: goto at87;
    case 88: goto at88;
    case 89: goto at89;
    case 90: goto at90;
    case 91: goto at91;
    case 92: goto at92;
    case 93: goto at93;
    case 94: goto at94;
    case 95: goto at95;
    case 96: goto at96;
    case 97: goto at97;
    case 98: goto at98;
    case 99: goto at99;
    case 100: goto at100;
    case 101: goto at101;
    case 102: goto at102;
    case 103: goto at103;
    case 104: goto at104;
    case 105: goto at105;
    case 106: goto at106;
    case 107: goto at107;
    case 108: goto at108;
    case 109: goto at109;
    case 110: goto at110;
    case 111: goto at111;
    case 112: goto at112;
    case 113: goto at113;
    case 114: goto at114;
    case 115: goto at115;
    case 116: goto at116;
    case 117: goto at117;
    case 118: goto at118;
    case 119: goto at119;
    case 120: goto at120;
    case 121: goto at121;
    case 122: goto at122;
    case 123: goto at123;
    case 124: goto at124;
    case 125: goto at125;
    case 126: goto at126;
    case 127: goto at127;
    case 128: goto at128;
    case 129: goto at129;
    case 130: goto at130;
    case 131: goto at131;
    case 132: goto at132;
    case 133: goto at133;
    case 134: goto at134;
    case 135: goto at135;
    case 136: goto at136;
    case 137: goto at137;
    case 138: goto at138;
    case 139: goto at139;
    case 140: goto at140;
    case 141: goto at141;
    case 142: goto at142;
    case 143: goto at143;
    case 144: goto at144;
    case 145: goto at145;
    case 146: goto at146;
    case 147: goto at147;
    case 148: goto at148;
    case 149: goto at149;
    case 150: goto at150;
    case 151: goto at151;
    case 152: goto at152;
    case 153: goto at153;
    case 154: goto at154;
    case 155: goto at155;
    case 156: goto at156;
    case 157: goto at157;
    case 158: goto at158;
    case 159: goto at159;
    case 160: goto at160;
    case 161: goto at161;
    case 162: goto at162;
    case 163: goto at163;
    case 164: goto at164;
    case 165: goto at165;
    case 166: goto at166;
    case 167: goto at167;
    case 168: goto at168;
    case 169: goto at169;
    case 170: goto at170;
    case 171: goto at171;
    case 172: goto at172;
    case 173: goto at173;
    case 174: goto at174;
    case 175: goto at175;
    case 176: goto at176;
    case 177: goto at177;
    case 178: goto at178;
    case 179: goto at179;
    case 180: goto at180;
    case 181: goto at181;
    case 182: goto at182;
    case 183: goto at183;
    case 184: goto at184;
    case 185: goto at185;
    case 186: goto at186;
    case 187: goto at187;
    case 188: goto at188;
    case 189: goto at189;
    case 190: goto at190;
    case 191: goto at191;
    case 192: goto at192;
    case 193: goto at193;
    case 194: goto at194;
    case 195: goto at195;
    case 196: goto at196;
    case 197: goto at197;
    case 198: goto at198;
    case 199: goto at199;
    case 200: goto at200;
    case 201: goto at201;
    case 202: goto at202;
    case 203: goto at203;
    case 204: goto at204;
    case 205: goto at205;
    case 206: goto at206;
    case 207: goto at207;
    case 208: goto at208;
    case 209: goto at209;
    case 210: goto at210;
    case 211: goto at211;
    case 212: goto at212;
    case 213: goto at213;
    case 214: goto at214;
    case 215: goto at215;
    case 216: goto at216;
    case 217: goto at217;
    case 218: goto at218;
    case 219: goto at219;
    case 220: goto at220;
    case 221: goto at221;
    case 222: goto at222;
    case 223: goto at223;
    case 224: goto at224;
    case 225: goto at225;
    case 226: goto at226;
    case 227: goto at227;
    case 228: goto at228;
    case 229: goto at229;
    case 230: goto at230;
    case 231: goto at231;
    case 232: goto at232;
    case 233: goto at233;
    case 234: goto at234;
    case 235: goto at235;
    case 236: goto at236;
    case 237: goto at237;
    case 238: goto at238;
    case 239: goto at239;
    case 240: goto at240;
    case 241: goto at241;
    case 242: goto at242;
    case 243: goto at243;
    case 244: goto at244;
    case 245: goto at245;
    case 246: goto at246;
    case 247: goto at247;
    }
}
