p:
    // a variable starts at 0, where TAC would leave it unset
    k_2 = 0
    k_2 = 5
    param k_2
    call _println, 1
    return

q:
    // a variable starts at 0, where TAC would leave it unset
    k = 0
    m = 0
    k = 6
    m = k
    param m
    call _println, 1
    return

main:
    call p, 0
    call q, 0
    param 1
    call _println, 1
    return
