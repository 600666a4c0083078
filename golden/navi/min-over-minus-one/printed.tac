main:
    // a variable starts at 0, where TAC would leave it unset
    a = 0
    b = 0
    a = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    a = a + 0
    b = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    b = b + 0
    a = a / b
    param a
    call _println, 1
    return
