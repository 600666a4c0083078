#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int irx_finish(void);
static _Noreturn void irx_trap(const char *class);
static int32_t text_assign(int32_t old, int32_t new);
static int32_t text_join(int32_t a, int32_t b);
static void text_print(int32_t text);
static int32_t read_s32(void);

static int32_t text_start[262146];
static int32_t text_length[262146];
static int32_t text_heap[4194310];
static int32_t text_handles;
static int32_t text_top;

int main(void) {
    int32_t v_int = 0;
    int32_t v_text = 0;
    int32_t w_int = 0;
    int32_t w_text = 0;
    (void)v_int;
    int32_t v_tag = 5;
    int32_t w_tag = 5;
    text_handles = 2;
    text_top = 6;
    text_start[0] = 2;
    text_start[1] = 4;
    text_length[1] = 2;
    text_heap[2] = 1;
    text_heap[3] = 2;
    text_heap[4] = 97;
    text_heap[5] = 98;
    int32_t k = read_s32();
    v_int = 21;
    v_tag = 0;
    if (k != 0) {
        int32_t t4 = text_assign(0, 1);
        v_text = t4;
        v_tag = 3;
    }
    if (v_tag == 0) {
        w_int = 42;
        w_tag = 0;
    } else if (v_tag == 3) {
        int32_t t4 = text_join(v_text, v_text);
        int32_t t5 = text_assign(0, t4);
        w_text = t5;
        w_tag = 3;
    } else {
        irx_trap("bad-value");
    }
    int32_t param1_int = w_int;
    int32_t t4 = text_assign(0, w_text);
    int32_t param1_text = t4;
    int32_t param1_tag = w_tag;
    if (param1_tag == 0) {
        printf("%d\n", param1_int);
    } else {
        text_print(param1_text);
        putchar('\n');
    }
    t4 = text_assign(param1_text, 0);
    param1_text = t4;
    param1_tag = 3;
    return irx_finish();
}

/* ---- support ---- */
// irx_flush ...
// irx_finish ...
// irx_trap ...
// irx_add32 ...
// irx_sub32 ...
// irx_unit ...
// irx_utf8 ...
// irx_getc ...
// irx_is_space ...
// irx_read ...
// text_assign ...
// text_join ...
// text_new ...
// text_reserve ...
// text_compact ...
// text_move ...
// text_copy ...
// text_extend ...
// text_print ...
// read_s32 ...
