// Strings: reads a line and a width, and prints the line between two rules of that many dashes.
rule:
    left = getparam 1
    line = ""
more:
    if left <= 0 goto done
    line = line + "-"
    left = left - 1
    goto more
done:
    return line

main:
    title = call _read, 0
    width = call _read, 0
    if width <= 60 goto draw
    width = 60
draw:
    param width
    dashes = call rule, 1
    line = dashes + " "
    line = line + title
    line = line + " "
    line = line + dashes
    param line
    call _println, 1
    return
