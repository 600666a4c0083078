main:
    x = 1 +
    y = x ** 2
    goto mian
