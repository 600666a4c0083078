// `m` may be an integer or a boolean, and neither is a pointer.
main:
    m = 8
    if m < 0 goto use
    m = true
use:
    param *m
    return
