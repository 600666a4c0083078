main:
    old = call _read, 0
    turns = 0
again:
    new = call _read, 0
    if new == 0 goto done
    turns = turns + 1
    shown = old
    if turns < 1000 goto show
    shown = new
show:
    param shown
    call _println, 1
    goto again
done:
