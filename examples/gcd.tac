// Reads two integers and prints their greatest common divisor, by Euclid's remainders.
euclid:
    a = getparam 2
    b = getparam 1
    if b == 0 goto found
    rest = a / b
    rest = rest * b
    rest = a - rest
    param b
    param rest
    a = call euclid, 2
found:
    return a

main:
    first = call _read, 0
    second = call _read, 0
    param first
    param second
    divisor = call euclid, 2
    param divisor
    call _println, 1
    return
