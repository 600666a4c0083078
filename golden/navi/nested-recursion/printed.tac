inner:
    mine = mine + 100
    param mine
    call _println, 1
    return

outer:
    // a variable starts at 0, where TAC would leave it unset
    mine = 0
    mine = depth
    depth = depth - 1
    call inner, 0
    if depth <= 0 goto L1
    // TAC has only globals, so save the variables that the call will overwrite
    param mine
    call outer, 1
L1:
    call inner, 0
    // give the interrupted call its variables back
    mine = getparam 1
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    depth = 0
    mine = 0
    depth = 3
    // no call is interrupted, so there is nothing to save
    param 0
    call outer, 1
    return
