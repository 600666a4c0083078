isEven:
    if n != 0 goto L1
    answer = 1
    goto L2
L1:
    n = n - 1
    call isOdd, 0
L2:
    return

isOdd:
    if n != 0 goto L3
    answer = 0
    goto L4
L3:
    n = n - 1
    call isEven, 0
L4:
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    n = 0
    answer = 0
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    call isEven, 0
    param answer
    call _println, 1
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    call isEven, 0
    param answer
    call _println, 1
    return
