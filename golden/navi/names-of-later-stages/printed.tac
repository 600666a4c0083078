main_2:
    t1_2 = goto_2 + in
    t1_2 = t1_2 + add
    t1_2 = t1_2 + t1
    t1_2 = t1_2 + L001
    t1_2 = t1_2 + true_2
    main = t1_2 + printf
    return

main:
    // a variable starts at 0, where TAC would leave it unset
    main = 0
    goto_2 = 0
    in = 0
    add = 0
    t1 = 0
    L001 = 0
    true_2 = 0
    printf = 0
    goto_2 = 1
    in = 2
    add = 3
    t1 = 4
    L001 = 5
    true_2 = 6
    printf = 7
    call main_2, 0
    param main
    call _println, 1
    return
