main:
    reads = 0
next:
    x = call _read, 0
    reads = reads + 1
    if x != 0 goto next
    count = reads - 1
    param count
    call _println, 1
