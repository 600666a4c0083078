/* Support code for the C that irx writes. A program gets just the parts that it uses. */

/* Output that cannot be written is an error, not a normal end. */
static void irx_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: cannot write the output\n", stderr);
        exit(1);
    }
}

/* The exit code of a normal end. */
static int irx_finish(void) {
    irx_flush();
    return 0;
}

/* Ends the run, as every stage does on this class of fault. */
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

/* The bytes that the run holds. */
static size_t irx_allocated;

/* A block of zeros, within the limit on memory. */
static void *irx_allocate(size_t size) {
    void *block = (irx_allocated += size) > (size_t)1 << 29 ? NULL : calloc(size, 1);
    if (!block) irx_trap("limit");
    return block;
}

/* Gives a block back. */
static void irx_release(void *block, size_t size) {
    free(block);
    irx_allocated -= size;
}

/* Adds, and wraps to 32 bits. */
static inline int32_t irx_add32(int32_t a, int32_t b) {
    return (int32_t)((uint32_t)a + (uint32_t)b);
}

/* Subtracts, and wraps to 32 bits. */
static inline int32_t irx_sub32(int32_t a, int32_t b) {
    return (int32_t)((uint32_t)a - (uint32_t)b);
}

/* Multiplies, and wraps to 32 bits. */
static inline int32_t irx_mul32(int32_t a, int32_t b) {
    return (int32_t)((uint32_t)a * (uint32_t)b);
}

/* Negates, and wraps to 32 bits. */
static inline int32_t irx_neg32(int32_t a) {
    return (int32_t)-(uint32_t)a;
}

/* Divides toward zero, and wraps to 32 bits. */
static inline int32_t irx_div32(int32_t a, int32_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? irx_neg32(a) : a / b;
}

/* The remainder, with the sign of the dividend. */
static inline int32_t irx_rem32(int32_t a, int32_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? 0 : a % b;
}

/* Adds, and wraps to 64 bits. */
static inline int64_t irx_add(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a + (uint64_t)b);
}

/* Subtracts, and wraps to 64 bits. */
static inline int64_t irx_sub(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a - (uint64_t)b);
}

/* Multiplies, and wraps to 64 bits. */
static inline int64_t irx_mul(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a * (uint64_t)b);
}

/* Negates, and wraps to 64 bits. */
static inline int64_t irx_neg(int64_t a) {
    return (int64_t)-(uint64_t)a;
}

/* Divides toward zero, and wraps to 64 bits. */
static inline int64_t irx_div(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? irx_neg(a) : a / b;
}

/* The remainder, with the sign of the dividend. */
static inline int64_t irx_rem(int64_t a, int64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b == -1 ? 0 : a % b;
}

/* The remainder, with the sign of the divisor. */
static inline int64_t irx_mod(int64_t a, int64_t b) {
    int64_t rest = irx_rem(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

/* Passes on a divisor that is not zero. */
static inline uint64_t irx_divisor(uint64_t b) {
    if (b == 0) irx_trap("division-by-zero");
    return b;
}

/* Shifts left by any amount. */
static inline uint64_t irx_shl(uint64_t a, uint64_t amount) {
    return amount < 64 ? a << amount : 0;
}

/* Shifts right by any amount, and keeps the sign. */
static inline int64_t irx_shr(int64_t a, uint64_t amount) {
    return a >> (amount < 64 ? amount : 63);
}

/* Shifts right by any amount, and fills with zeros. */
static inline uint64_t irx_shr_unsigned(uint64_t a, uint64_t amount) {
    return amount < 64 ? a >> amount : 0;
}

/* The low bits of a value as a signed number. */
static inline int64_t irx_signed(uint64_t a, int bits) {
    return (int64_t)(a << (64 - bits)) >> (64 - bits);
}

/* The size of a float, which is +0 for -0. */
static inline double irx_abs(double a) {
    return a < 0 ? -a : a + 0.0;
}

/* A NaN loses, and -0 is below +0. */
static inline double irx_min(double a, double b) {
    return a != a || b < a ? b : a == b && a == 0 ? -(-a - b) : a;
}

/* The larger of two floats, by the same rules. */
static inline double irx_max(double a, double b) {
    return -irx_min(-a, -b);
}

/* The low 64 bits of a float's whole part. */
static uint64_t irx_truncate(double a) {
    uint64_t bits;
    memcpy(&bits, &a, sizeof bits);
    int shift = (int)(bits >> 52 & 2047) - 1075;
    if (shift == 972) irx_trap("bad-value");
    uint64_t size = (bits << 12 >> 12) | (uint64_t)1 << 52;
    size = shift < 0 ? irx_shr_unsigned(size, (uint64_t)-shift) : irx_shl(size, (uint64_t)shift);
    return a < 0 ? -size : size;
}

/* Bytes that were read too early, the next one last. */
static int irx_ahead[8], irx_ahead_count;

/* The next 16 bits of input in UTF-16. */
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

/* Whether a character divides the words of the input. */
static int irx_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Reads the next word, which must be an integer of 64 bits. */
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

/* The lines read so far. Their addresses follow those of the program's own strings. */
static struct { char **items; size_t count; } irx_lines;

/* Reads a line, and gives its address. */
static int64_t irx_gets(int64_t first_address) {
    size_t length = 0, room = 16;
    char *line = irx_allocate(room);
    int c = irx_getc();
    if (c == EOF) irx_trap("bad-value");
    for (; c != EOF && c != '\n'; c = irx_getc()) {
        line[length++] = (char)c;
        if (length == room) {
            char *longer = memcpy(irx_allocate(2 * room), line, room);
            irx_release(line, room);
            line = longer, room *= 2;
        }
    }
    if ((irx_lines.count & (irx_lines.count + 1)) == 0) {
        irx_lines.items = realloc(irx_lines.items, (irx_lines.count + 1) * 2 * sizeof line);
        if (!irx_lines.items) irx_trap("limit");
    }
    irx_lines.items[irx_lines.count] = line;
    return first_address + ((int64_t)irx_lines.count++ << 32);
}

/* An address holds the number of a string in its high half, and a place in it in its low half. */
static const char *irx_text(const char *const *texts, uint64_t count, int64_t address) {
    uint64_t index = ((uint64_t)address - ((uint64_t)1 << 46)) >> 32;
    if (index >= count + irx_lines.count) irx_trap("bad-value");
    const char *text = index < count ? texts[index] : irx_lines.items[index - count];
    if ((uint32_t)address > strlen(text)) irx_trap("bad-value");
    return text + (uint32_t)address;
}

/* The NAS machine, for a program that may look anywhere in its stack. */
static int64_t irx_stack[1 << 24];

static int64_t irx_sp;

static int64_t irx_fp;

static int64_t irx_sb;

static int64_t irx_in;

/* A cell of the stack, if there is one at that address. */
static inline int64_t *irx_cell(int64_t base, int64_t offset) {
    uint64_t address = (uint64_t)base + (uint64_t)offset;
    if (address >= 1 << 24) irx_trap(address >> 63 ? "out-of-bounds" : "limit");
    return &irx_stack[address];
}

/* Puts a value on the stack. */
static inline void irx_push(int64_t value) {
    *irx_cell(irx_sp, 0) = value;
    irx_sp++;
}

/* Takes the top value off the stack. */
static inline int64_t irx_pop(void) {
    if (irx_sp <= 0) irx_trap("out-of-bounds");
    return *irx_cell(--irx_sp, 0);
}

/* Opens a frame in the 2011 form: three links go over the arguments. */
static void irx_call_nas(int64_t count, int64_t address) {
    irx_push((int64_t)((uint64_t)irx_sp - (uint64_t)count));
    irx_push(irx_fp);
    irx_push(address);
    irx_fp = irx_sp;
}

/* Opens a frame in the nas2 form: two links go under the arguments. */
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

/* Follows a return to a place that no call comes before, and gives the address of the next return.
 * Each instruction is a letter and two numbers. */
static int64_t irx_stray(const int64_t *code, void (*perform)(int64_t, int64_t), int64_t at,
                         int64_t links, int64_t code_size) {
    while (at < code_size) {
        int64_t letter = code[3 * at], first = code[3 * at + 1], second = code[3 * at + 2];
        at++;
        if (letter == 'r') return irx_return(links, code_size);
        if (letter == 'e') perform(first, second);
        if (letter == 'c') irx_call_nas(second, at);
        if (letter == 'C') irx_call_nas2(code[3 * first + 1], code[3 * first + 2], at);
        if (letter == 'j' || letter == 'c' || letter == 'C') at = first;
        if (letter == '?' && (irx_pop() != 0) == second) at = first;
    }
    return at;
}
