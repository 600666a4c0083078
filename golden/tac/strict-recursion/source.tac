// With --strict, the NAC has no recursion, and the tag of `seen` gets its first value from an instruction.
down:
    n = getparam 1
    if n == 0 goto done
    seen = n
    n = n - 1
    param n
    call down, 1
done:
    return
main:
    n = call _read, 0
    param n
    call down, 1
    param seen
    call _println, 1
