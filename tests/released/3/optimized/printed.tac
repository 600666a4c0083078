factorial:
    // a variable starts at 0, where TAC would leave it unset
    k = 0
    if n <= 1 goto L1
    k = n
    n = n - 1
    // TAC has only globals, so save the variables that the call will overwrite
    param k
    call factorial, 1
    product = product * k
L1:
    // give the interrupted call its variables back
    k = getparam 1
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    n = 0
    product = 0
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    product = 1
    // no call is interrupted, so there is nothing to save
    param 0
    call factorial, 1
    param product
    call _println, 1
    return
