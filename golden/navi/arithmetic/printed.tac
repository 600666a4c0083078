main:
    // a variable starts at 0, where TAC would leave it unset
    x = 0
    t1 = 7 / 2
    x = 0 - t1
    param x
    call _println, 1
    t1 = 0 - 2
    x = 7 / t1
    param x
    call _println, 1
    t1 = 0 - 2
    t2 = 5 * 3
    t1 = t1 + t2
    t1 = t1 - 4
    x = t1 - 1
    param x
    call _println, 1
    t1 = 100 / 5
    x = t1 / 2
    param x
    call _println, 1
    x = 65536 * 32768
    param x
    call _println, 1
    x = x - 1
    param x
    call _println, 1
    t1 = 0 - 3
    // a number is even if halving and doubling gives it back
    t2 = t1 / 2
    t2 = t2 * 2
    if t2 == t1 goto L1
    param 7
    call _println, 1
L1:
    return
