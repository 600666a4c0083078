descend:
    kept = 0
    kept = n
    n = n - 1
    if n <= 0 goto L1
    param kept
    call descend, 1
    goto L2
L1:
    result = 1
L2:
    result = result * kept
    kept = getparam 1
    return

main:
    result = 0
    n = 0
    n = call _read, 0
    n = n + 0
    param 0
    call descend, 1
    param result
    call _println, 1
    return
