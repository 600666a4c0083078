// main: sb[1] constant
      push 2; pop sp                                          // keep 2 cells for the globals
      call L000; pop sb[1]                                    // constant = main ()
      push sb[1]; puti                                        // print constant
      end                                                     // stop

// main: fp[0] constant
L000: var 0, 1                                                // arguments: 0, locals: 1
      push 2; push 3; mul; pop fp[0]                          // constant = 2 * 3
      push fp[0]; ret                                         // return constant
