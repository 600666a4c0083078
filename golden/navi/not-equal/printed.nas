// main: sb[1] x
      push 2; pop sp                                          // keep 2 cells for the globals
      push 4; pop sb[1]                                       // x = 4
      push sb[1]; push 0; compeq; j1 L000                     // if x == 0 goto L000
      push sb[1]; puti                                        // print x
L000: push sb[1]; push 4; compeq; j1 L001                     // if x == 4 goto L001
      push sb[1]; puti                                        // print x
L001: end                                                     // stop
