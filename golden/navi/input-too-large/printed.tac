main:
    // a variable starts at 0, where TAC would leave it unset
    x = 0
    x = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    x = x + 0
    param x
    call _println, 1
    return
