// main: sb[1] n, sb[2] product
      push 3; pop sp                                          // keep 3 cells for the globals
      call L002, 0; pop sb[1]                                 // n = _read_s32 ()
      push 1; pop sb[2]                                       // product = 1
      call L000, 0; pop in                                    // factorial ()
      push sb[2]; puti                                        // print product
      end                                                     // stop

// factorial: fp[0] k
L000: push 0                                                  // k = 0
      push sb[1]; push 1; comple; j1 L001                     // if n <= 1 goto L001
      push sb[1]; pop fp[0]                                   // k = n
      push sb[1]; push 1; sub; call L005, 1; pop sb[1]        // n = _wrap_s32 (n - 1)
      call L000, 0; pop in                                    // factorial ()
      push sb[2]; push fp[0]; mul; call L005, 1; pop sb[2]    // product = _wrap_s32 (product * k)
L001: push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
