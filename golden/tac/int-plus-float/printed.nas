// main: sb[1] a
      push 2; pop sp                                          // keep 2 cells for the globals
      push 1; pop sb[1]                                       // a = 1
      push sb[1]; puti                                        // print a
      end //! trap bad-value
