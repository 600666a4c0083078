p:
    k_2 = 0
    k_2 = 5
    param k_2
    call _println, 1
    return

q:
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
