stack .data 2000

p:
    base = top
    t1 = call _read, 0
    stack[top] = t1 + 0
    top = top + 1
    t1 = call _read, 0
    stack[top] = t1 + 0
    top = top + 1
    if top > base goto L1
    top = 0
L1:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    top = base
    return

main:
    top = 0
    base_2 = top
    t1 = call _read, 0
    stack[top] = t1 + 0
    top = top + 1
    call p, 0
    if top > base_2 goto L2
    top = 0
L2:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    if top > base_2 goto L3
    top = 0
L3:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    top = base_2
    return
