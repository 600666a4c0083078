main:
    x = call _read, 0
    t = x * 7
spin:
    if t == 1000000001 goto spin
    param x
    call _println, 1
