inner:
    mine = mine + 100
    param mine
    call _println, 1
    return

outer:
    mine = 0
    mine = depth
    depth = depth - 1
    call inner, 0
    if depth <= 0 goto L1
    param mine
    call outer, 1
L1:
    call inner, 0
    mine = getparam 1
    return

main:
    depth = 0
    mine = 0
    depth = 3
    param 0
    call outer, 1
    return
