// main: sb[1] x, sb[2] unused
      push 3; pop sp                                          // keep 3 cells for the globals
      push sb[1]; puti                                        // print x
      push 1; push sb[1]; div; pop sb[2]                      // unused = 1 / x
      push sb[1]; puti                                        // print x
      end                                                     // stop
