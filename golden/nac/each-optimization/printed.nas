// main: sb[1] n, sb[2] r, sb[3] _t1
      push 4; pop sp                                          // keep 4 cells for the globals
      geti; pop sb[3]                                         // _t1 = the next number of the input
      push sb[3]; push 0; complt; j1 L000                     // if _t1 < 0 goto L000
      push sb[3]; push 15; compgt; j0 L001                    // unless _t1 > 15 goto L001
L000: end //! trap bad-value
L001: push sb[3]                                              // push _t1
      call L002                                               // push main (top)
      puti                                                    // print top
      end                                                     // stop

// main: fp[0] n, fp[1] r, fp[2] again, fp[3] scratch
L002: var 1, 3                                                // arguments: 1, locals: 3
      push fp[0]; push fp[0]; mul; pop fp[3]                  // scratch = n * n
      push fp[3]; pop fp[2]                                   // again = scratch
      push fp[3]; push fp[2]; add                             // push scratch + again
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div  // push top * 65536 * 65536 / 65536 / 65536
      ret                                                     // return top
