strip:
L1:
    t1 = n / divisor
    t1 = t1 * divisor
    if t1 != n goto L2
    param divisor
    call _println, 1
    n = n / divisor
    goto L1
L2:
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    n = 0
    divisor = 0
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    divisor = 2
L3:
    t1 = n / divisor
    if divisor > t1 goto L4
    call strip, 0
    divisor = divisor + 1
    goto L3
L4:
    if n <= 1 goto L5
    param n
    call _println, 1
L5:
    return
