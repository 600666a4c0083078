descend:
    // a variable starts at 0, where TAC would leave it unset
    kept = 0
    kept = n
    n = n - 1
    if n <= 0 goto L1
    // TAC has only globals, so save the variables that the call will overwrite
    param kept
    call descend, 1
    goto L2
L1:
    result = 1
L2:
    result = result * kept
    // give the interrupted call its variables back
    kept = getparam 1
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    result = 0
    n = 0
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    // no call is interrupted, so there is nothing to save
    param 0
    call descend, 1
    param result
    call _println, 1
    return
