// main: sb[1] _t1, sb[2] n, sb[3] product
      push 4; pop sp                                          // keep 4 cells for the globals
      geti; pop sb[1]                                         // _t1 = the next number of the input
      push sb[1]; push -2147483648; complt; j1 L000           // if _t1 < -2147483648 goto L000
      push sb[1]; push 2147483647; compgt; j0 L001            // unless _t1 > 2147483647 goto L001
L000: end //! trap bad-value
L001: push sb[1]; pop sb[2]                                   // n = _t1
      push 1; pop sb[3]                                       // product = 1
      call L002; pop in                                       // factorial ()
      push sb[3]; puti                                        // print product
      end                                                     // stop

// factorial: fp[0] k
L002: var 0, 1                                                // arguments: 0, locals: 1
      push sb[2]; push 1; comple; j1 L003                     // if n <= 1 goto L003
      push sb[2]; pop fp[0]                                   // k = n
      push sb[2]; push 1; sub                                 // push n - 1
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; pop sb[2]  // n = top * 65536 * 65536 / 65536 / 65536
      call L002; pop in                                       // factorial ()
      push sb[3]; push fp[0]; mul                             // push product * k
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; pop sb[3]  // product = top * 65536 * 65536 / 65536 / 65536
L003: push 0; ret                                             // return 0
