#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void irx_trap(const char *class);

int main(void) {
    int32_t m_tag = 0;
    int32_t m_int = 0;
    int32_t m_bool = 0;
    (void)m_tag;
    (void)m_int;
    (void)m_bool;
    m_tag = 5;
    m_int = 8;
    m_tag = 0;
    m_bool = 1;
    m_tag = 2;
    irx_trap("bad-value");
}

/* ---- support ---- */
// irx_flush ...
// irx_trap ...
