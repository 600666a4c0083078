main:
    x = call _read, 0
    t = x * x
    t = t * x
    if t != 2019487744 goto show
    x = x + 1
show:
    param x
    call _println, 1
