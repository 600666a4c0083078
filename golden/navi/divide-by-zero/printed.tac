main:
    // a variable starts at 0, where TAC would leave it unset
    x = 0
    unused = 0
    param x
    call _println, 1
    unused = 1 / x
    param x
    call _println, 1
    return
