stack .data 2000

p:
    // this call may pop only what it has pushed
    base = top
    t1 = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    stack[top] = t1 + 0
    top = top + 1
    t1 = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    stack[top] = t1 + 0
    top = top + 1
    // with nothing of its own to pop, a call reads element -1 and traps
    if top > base goto L1
    top = 0
L1:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    // drop what this call has left on the stack
    top = base
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    top = 0
    // this call may pop only what it has pushed
    base_2 = top
    t1 = call _read, 0
    // _read takes any type; adding 0 traps unless it was an integer
    stack[top] = t1 + 0
    top = top + 1
    call p, 0
    // with nothing of its own to pop, a call reads element -1 and traps
    if top > base_2 goto L2
    top = 0
L2:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    // with nothing of its own to pop, a call reads element -1 and traps
    if top > base_2 goto L3
    top = 0
L3:
    top = top - 1
    t1 = stack[top]
    param t1
    call _println, 1
    // drop what this call has left on the stack
    top = base_2
    return
