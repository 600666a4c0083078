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

static int32_t text_handles;
static int32_t text_top;

int main(void) {
    int32_t v_text = 0;
    int32_t w_int = 0;
    int32_t w_text = 0;
    int32_t w_tag = 5;
    text_handles = 2;
    text_top = 6;
    int32_t k = read_s32();
    int32_t v_tag = 0;
    if (k != 0) {
        v_text = text_assign(0, 1);
        v_tag = 3;
    }
    if (v_tag == 0) {
        w_int = 42;
        w_tag = 0;
    } else if (v_tag == 3) {
        int32_t t4 = text_join(v_text, v_text);
        w_text = text_assign(0, t4);
        w_tag = 3;
    } else {
        irx_trap("bad-value");
    }
    int32_t param1_int = w_int;
    int32_t param1_text = text_assign(0, w_text);
    int32_t param1_tag = w_tag;
    if (param1_tag == 0) {
        printf("%d\n", param1_int);
    } else {
        text_print(param1_text);
        putchar('\n');
    }
    text_assign(param1_text, 0);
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
