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

/* The bytes of stack that calls may take in someone else's process: what this thread has left. */
#ifdef __linux__
#include <pthread.h>
int pthread_getattr_np(pthread_t, pthread_attr_t *);
int pthread_attr_getstack(const pthread_attr_t *, void **, size_t *);
#endif
static int32_t irx_thread_room(void) {
#ifdef __linux__
    static _Thread_local void *lowest;
    static _Thread_local size_t size;
    pthread_attr_t attributes;
    if (size == 0 && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
    }
    uintptr_t left = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)lowest;
    if (left <= size) {
        if (left > 124 << 20) left = 124 << 20;
        /* The rest is for the last calls, and for reporting a trap. */
        return (int32_t)(left - left / 8) - (12 << 10);
    }
#endif
    /* Nothing is known of this stack, which may be a coroutine's. */
    return 48 << 10;
}

/* Callers return if this is true, or compilers would call an endless recursion a mistake. */
static inline int irx_too_deep(int32_t room) {
    if (room < 0) irx_trap("limit");
    return room < 0;
}

/* clang would assume that a loop without input or output ends. This stops it, and makes no code. */
static inline void irx_may_hang(void) {
#ifdef __clang__
    __asm__ volatile("");
#endif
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

/* The bits of a double. */
static inline int64_t irx_bits_of(double a) {
    int64_t bits;
    memcpy(&bits, &a, sizeof bits);
    return bits;
}

/* The double that has these bits. */
static inline double irx_double_of(int64_t bits) {
    double a;
    memcpy(&a, &bits, sizeof a);
    return a;
}

/* Rounds to nearest even in a short format, whose digits SEEMM count its sign, exponent and mantissa bits. */
static inline double irx_round(double a, int format) {
    int64_t bias = (1 << (format / 100 % 100 - 1)) - 1, dropped = 52 - format % 100;
    int64_t sign = irx_bits_of(a) & INT64_MIN, size = irx_bits_of(a) & INT64_MAX;
    if (size > INT64_C(2047) << 52) return a;
    if (sign && format < 10000) return 0;
    if (size < (1024 - bias) << 52) {
        /* Adding a power of two whose last bit is worth one step makes the processor round. */
        double large = irx_double_of((1024 - bias + dropped) << 52);
        size = irx_bits_of(irx_double_of(size) + large - large);
    } else {
        size += (INT64_C(1) << (dropped - 1)) - 1 + (size >> dropped & 1);
        size = size >> dropped << dropped;
    }
    if (size >= (1024 + bias) << 52) size = INT64_C(2047) << 52;
    return irx_double_of(sign | size);
}

/* Adds two limbs and a carry. */
static inline uint64_t irx_add_limb(uint64_t a, uint64_t b, uint64_t *carry) {
    uint64_t sum = a + b, total = sum + *carry;
    *carry = (uint64_t)(sum < a) + (total < sum);
    return total;
}

/* The low limb of a * b + c + carry. The high limb is the next carry. */
static inline uint64_t irx_mul_limb(uint64_t a, uint64_t b, uint64_t c, uint64_t *carry) {
#ifdef __SIZEOF_INT128__
    __extension__ unsigned __int128 product = (unsigned __int128)a * b;
    uint64_t low = (uint64_t)product, high = (uint64_t)(product >> 64);
#else
    uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
    uint64_t middle = a1 * b0 + (a0 * b0 >> 32), other = a0 * b1 + (uint32_t)middle;
    uint64_t low = a * b, high = a1 * b1 + (middle >> 32) + (other >> 32);
#endif
    low += c;
    high += low < c;
    low += *carry;
    *carry = high + (low < *carry);
    return low;
}

/* Divides two limbs by one that is larger than the high one. */
static inline uint64_t irx_div_limb(uint64_t high, uint64_t low, uint64_t divisor) {
#ifdef __SIZEOF_INT128__
    return (uint64_t)__extension__(((unsigned __int128)high << 64 | low) / divisor);
#else
    for (int i = 0; i < 64; i++) {
        uint64_t lost = high >> 63;
        high = high << 1 | low >> 63;
        low <<= 1;
        if (lost || high >= divisor) high -= divisor, low |= 1;
    }
    return low;
#endif
}

/* The limbs of a number without the zeros at its top. */
static inline int irx_used_limbs(const uint64_t *a, int count) {
    while (count > 0 && a[count - 1] == 0) count--;
    return count;
}

/* Shifts left by less than a limb, and gives the bits that leave the top. */
static inline uint64_t irx_raise_limbs(uint64_t *a, int count, int shift) {
    uint64_t lost = 0;
    for (int i = 0; i < count; i++) {
        uint64_t limb = a[i];
        a[i] = limb << shift | lost;
        lost = limb >> 1 >> (63 - shift);
    }
    return lost;
}

/* Long division, as in Knuth's algorithm D. The quotient starts as zero, the remainder replaces `a`, and
 * `b` is spoilt. */
static void irx_divide_limbs(uint64_t *quotient, uint64_t *a, uint64_t *b, int count) {
    int length = irx_used_limbs(a, count), n = irx_used_limbs(b, count), shift = 0;
    if (n == 0) irx_trap("division-by-zero");
    if (length < n) return;
    for (int step = 32; step > 0; step /= 2) {
        if (b[n - 1] << shift >> (64 - step) == 0) shift += step;
    }
    /* With the divisor's top bit set, a guess from the top limbs is at most 2 too large. */
    irx_raise_limbs(b, n, shift);
    uint64_t top = irx_raise_limbs(a, length, shift);
    for (int at = length - n; at >= 0; at--) {
        uint64_t *part = a + at, carry = 0;
        uint64_t guess = top >= b[n - 1] ? UINT64_MAX : irx_div_limb(top, part[n - 1], b[n - 1]);
        for (int i = 0; i < n && guess != 0; i++) {
            uint64_t product = irx_mul_limb(guess, b[i], 0, &carry);
            carry += part[i] < product;
            part[i] -= product;
        }
        for (top -= carry; top != 0; top += carry) {
            guess--;
            carry = 0;
            for (int i = 0; i < n; i++) part[i] = irx_add_limb(part[i], b[i], &carry);
        }
        quotient[at] = guess;
        top = part[n - 1];
        part[n - 1] = 0;
    }
    a[n - 1] = top;
    for (int i = 0; i < n; i++) a[i] = a[i] >> shift | (i + 1 < n ? a[i + 1] : 0) << 1 << (63 - shift);
}

/* The low 64 bits of a float's whole part. */
static uint64_t irx_truncate(double a) {
    uint64_t bits = (uint64_t)irx_bits_of(a);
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

/* Passes on an address, if the stack has a cell there. */
static inline uint64_t irx_check(uint64_t address) {
    if (address >= 1 << 24) irx_trap(address >> 63 ? "out-of-bounds" : "limit");
    return address;
}

/* The same for a cell that is popped. */
static inline void irx_check_pop(uint64_t address) {
    if (address >= 1 << 24) irx_trap((int64_t)(address + 1) <= 0 ? "out-of-bounds" : "limit");
}

/* A cell of the stack. */
static inline int64_t *irx_cell(int64_t base, int64_t offset) {
    return &irx_stack[irx_check((uint64_t)base + (uint64_t)offset)];
}

/* Puts a value on the stack. */
static inline void irx_push(int64_t value) {
    *irx_cell(irx_sp, 0) = value;
    irx_sp++;
}

/* Takes the top value off the stack. */
static inline int64_t irx_pop(void) {
    irx_check_pop((uint64_t)irx_sp - 1);
    return irx_stack[--irx_sp];
}

/* Opens a frame in the 2011 form: three links go over the arguments. */
static void irx_call_nas(int64_t count, int64_t address) {
    irx_push((int64_t)((uint64_t)irx_sp - (uint64_t)count));
    irx_push(irx_fp);
    irx_push(address);
    irx_fp = irx_sp;
}

/* Puts two links under the arguments, and gives the new value of `fp`. */
static inline int64_t irx_open_frame(int64_t sp, int64_t params, int64_t fp, int64_t address) {
    if (sp < params) irx_trap("out-of-bounds");
    if (sp >= (1 << 24) - 1) irx_trap("limit");
    int64_t base = sp - params;
    for (int64_t i = params - 1; i >= 0; i--) irx_stack[base + i + 2] = irx_stack[base + i];
    irx_stack[base] = fp;
    irx_stack[base + 1] = address;
    return base + 2;
}

/* Opens a frame in the nas2 form. */
static void irx_call_nas2(int64_t params, int64_t locals, int64_t address) {
    irx_fp = irx_open_frame(irx_sp, params, irx_fp, address);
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
