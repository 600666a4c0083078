down:
    kept = 0
    if n <= 0 goto L1
    kept = n
    n = n - 1
    param kept
    call down, 1
    sum = sum + kept
L1:
    kept = getparam 1
    return

main:
    n = 0
    sum = 0
    n = call _read, 0
    n = n + 0
    param 0
    call down, 1
    param sum
    call _println, 1
    return
