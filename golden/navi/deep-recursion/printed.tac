down:
    // a variable starts at 0, where TAC would leave it unset
    kept = 0
    if n <= 0 goto L1
    kept = n
    n = n - 1
    // TAC has only globals, so save the variables that the call will overwrite
    param kept
    call down, 1
    sum = sum + kept
L1:
    // give the interrupted call its variables back
    kept = getparam 1
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    n = 0
    sum = 0
    n = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    n = n + 0
    // no call is interrupted, so there is nothing to save
    param 0
    call down, 1
    param sum
    call _println, 1
    return
