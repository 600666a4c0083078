p:
    // a variable starts at 0, where TAC would leave it unset
    a = 0
    param a
    call _println, 1
    a = 9
    return

main:
    call p, 0
    call p, 0
    return
