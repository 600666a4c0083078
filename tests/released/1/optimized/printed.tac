factorial:
    k = 0
    if n <= 1 goto L1
    k = n
    n = n - 1
    param k
    call factorial, 1
    product = product * k
L1:
    k = getparam 1
    return

main:
    n = 0
    product = 0
    n = call _read, 0
    n = n + 0
    product = 1
    param 0
    call factorial, 1
    param product
    call _println, 1
    return
