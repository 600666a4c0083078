main:
    if 1 != 1 goto L1
    if 1 != 2 goto L2
    param 1
    call _println, 1
    goto L3
L2:
    param 2
    call _println, 1
L3:
L1:
    if 1 != 2 goto L4
    if 1 != 1 goto L5
    param 1
    call _println, 1
    goto L6
L5:
    param 2
    call _println, 1
L6:
L4:
    return
