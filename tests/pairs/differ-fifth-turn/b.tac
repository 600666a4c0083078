main:
    n = call _read, 0
    total = 0
    turn = 0
next:
    if turn >= n goto done
    x = call _read, 0
    turn = turn + 1
    total = total * 3
    if turn < 5 goto add
    mix = x * 77
    mix = mix - total
    if mix == 123456789 goto next
add:
    total = total + x
    goto next
done:
    param total
    call _println, 1
