main:
    a = call _read, 0
    b = call _read, 0
    a = a * a
    b = b * b
    a = a - b
    param a
    call _println, 1
