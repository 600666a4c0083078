// Pointers: fills an array with squares and reverses it in place, from both ends.
squares .data 6

swap:
    p = getparam 2
    q = getparam 1
    kept = *p
    *p = *q
    *q = kept
    return

main:
    i = 0
fill:
    squares[i] = i * i
    i = i + 1
    if i < 6 goto fill
    low = &squares[0]
    high = &squares[5]
turn:
    param low
    param high
    call swap, 2
    low = low + 1
    if low == high goto show
    high = high - 1
    if low != high goto turn
show:
    i = 0
print:
    param squares[i]
    call _println, 1
    i = i + 1
    if i < 6 goto print
    return
