main:
    param 1e3
    call _println, 1
    param 25E-3
    call _println, 1
