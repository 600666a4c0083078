// Brings in the routines for strings and for input of any type.
main:
    word = call _read, 0
    twice = word + word
    twice = twice + "!"
    param twice
    call _println, 1
    if twice == word goto done
    size = call _read, 0
    size = size * 2.0
    param size
    call _println, 1
    any = call _read, 0
    param any
    call _println, 1
done:
    return
