// main
      call L000; pop in                                       // p ()
      call L001; pop in                                       // q ()
      push 1; puti                                            // print 1
      end                                                     // stop

// p: fp[0] k_2
L000: var 0, 1                                                // arguments: 0, locals: 1
      push 5; pop fp[0]                                       // k_2 = 5
      push fp[0]; puti                                        // print k_2
      push 0; ret                                             // return 0

// q: fp[0] k, fp[1] m
L001: var 0, 2                                                // arguments: 0, locals: 2
      push 6; pop fp[0]                                       // k = 6
      push fp[0]; pop fp[1]                                   // m = k
      push fp[1]; puti                                        // print m
      push 0; ret                                             // return 0
