main:
    top = 0
next:
    x = call _read, 0
    if x == 0 goto done
    if top >= x goto show
    top = x
show:
    param top
    call _println, 1
    goto next
done:
