main:
    u = call _read, 0
    v = call _read, 0
    sum = u + v
    long = sum * u
    square = v * v
    long = long + square
    short = u - v
    r = short * long
    param r
    call _println, 1
