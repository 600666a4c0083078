main:
    a = call _read, 0
    b = call _read, 0
    c = call _read, 0
    top = c
    if top >= b goto first
    top = b
first:
    if top >= a goto show
    top = a
show:
    top = a * top
    param top
    call _println, 1
