// main: sb[1] x
      push 2; pop sp                                          // keep 2 cells for the globals
      call L000; pop in                                       // last ()
      push sb[1]; puti                                        // print x
      end                                                     // stop

// last
L000: var 0, 0                                                // arguments: 0, locals: 0
      push 3; pop sb[1]                                       // x = 3
      push 0; ret                                             // return 0
