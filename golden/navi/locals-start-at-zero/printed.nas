// main
      call L000; pop in                                       // p ()
      call L000; pop in                                       // p ()
      end                                                     // stop

// p: fp[0] a
L000: var 0, 1                                                // arguments: 0, locals: 1
      push 0; pop fp[0]                                       // a = 0
      push fp[0]; puti                                        // print a
      push 9; pop fp[0]                                       // a = 9
      push 0; ret                                             // return 0
