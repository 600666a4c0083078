main:
    a = 0
    b = 0
    a = call _read, 0
    a = a + 0
    b = call _read, 0
    b = b + 0
    a = a / b
    param a
    call _println, 1
    return
