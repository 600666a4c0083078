main:
    // a variable starts at 0, where TAC would leave it unset
    x = 0
    x = 4
    if x == 0 goto L1
    param x
    call _println, 1
L1:
    if x == 4 goto L2
    param x
    call _println, 1
L2:
    return
