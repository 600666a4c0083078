// Builds, compares and drops short strings: joining and string equality.
main:
    rounds = call _read, 0
    found = 0
    word = ""
    length = 0
    state = 1
next:
    if rounds <= 0 goto done
    state = state * 75
    state = state + 74
    high = state / 65537
    high = high * 65537
    state = state - high
    if state < 32768 goto low
    word = word + "ab"
    goto grown
low:
    word = word + "c"
grown:
    length = length + 1
    if length < 4 goto step
    line = word + "!"
    if line != "abcabc!" goto drop
    found = found + 1
drop:
    word = ""
    length = 0
step:
    rounds = rounds - 1
    goto next
done:
    param found
    call _println, 1
    return
