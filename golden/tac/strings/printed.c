#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t read_any(void);
static int32_t text_assign(int32_t old, int32_t new);
static int32_t text_append(int32_t a, int32_t b);
static void text_print(int32_t text);

static int32_t text_length[262148];
static int32_t text_start[262148];
static int32_t text_heap[4194331];
static int32_t text_handles;
static int32_t text_top;
static int32_t result2;
static int32_t result3;
static int32_t result4;

int main(void) {
    int32_t t4 = 0;
    (void)t4;
    text_handles = 4;
    text_top = 27;
    text_length[1] = 6;
    text_length[2] = 3;
    text_length[3] = 10;
    text_start[0] = 2;
    text_start[1] = 4;
    text_start[2] = 12;
    text_start[3] = 17;
    text_heap[2] = 1;
    text_heap[3] = 6;
    text_heap[4] = 72;
    text_heap[5] = 101;
    text_heap[6] = 108;
    text_heap[7] = 108;
    text_heap[8] = 111;
    text_heap[9] = 32;
    text_heap[10] = 2;
    text_heap[11] = 3;
    text_heap[12] = 32;
    text_heap[13] = 104;
    text_heap[14] = 97;
    text_heap[15] = 3;
    text_heap[16] = 10;
    text_heap[17] = 105;
    text_heap[18] = 116;
    text_heap[19] = 39;
    text_heap[20] = 115;
    text_heap[21] = 32;
    text_heap[22] = 97;
    text_heap[23] = 92;
    text_heap[24] = 110;
    text_heap[25] = 98;
    text_heap[26] = 33;
    int32_t t2 = read_any();
    int32_t t3 = result2;
    t4 = result3;
    int32_t t5 = result4;
    if (t2 != 3) irx_trap("bad-value");
    int32_t t6 = text_assign(0, t5);
    int32_t who = t6;
    t3 = text_assign(0, 1);
    int32_t s = t3;
    t3 = text_append(s, who);
    t5 = text_assign(s, t3);
    s = t5;
    int32_t i = 0;
    do {
        t3 = text_append(s, 2);
        t5 = text_assign(s, t3);
        s = t5;
        i += 1;
    } while (i < 3);
    t3 = text_assign(0, s);
    int32_t param1 = t3;
    text_print(param1);
    putchar('\n');
    t3 = text_assign(param1, 0);
    param1 = t3;
    fputs("it's a", stdout);
    putchar(92);
    puts("nb!");
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add32 ...
// irx_sub32 ...
// irx_add ...
// irx_sub ...
// irx_mul ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// read_any ...
// text_new ...
// text_reserve ...
// text_compact ...
// text_move ...
// text_copy ...
// text_assign ...
// decimal_start ...
// word_first ...
// word_ends ...
// decimal_feed ...
// text_put ...
// decimal_kind ...
// read_integer ...
// text_append ...
// text_extend ...
// text_join ...
// text_print ...
