main:
    x = 0
    x = call _read, 0
    x = x + 0
    param x
    call _println, 1
    return
