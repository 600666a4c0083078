// main: sb[1] r
      push 2; pop sp                                          // keep 2 cells for the globals
      call L000; pop sb[1]                                    // r = main ()
      push sb[1]; puti                                        // print r
      end                                                     // stop

// main: fp[0] r
L000: var 0, 1                                                // arguments: 0, locals: 1
      push 0; pop fp[0]                                       // r = 0
L001: push fp[0]; push 1; add; call L002; pop fp[0]           // r = _wrap_u8 (r + 1)
      push fp[0]; push 3; complt; j1 L001                     // if r < 3 goto L001
      push fp[0]; ret                                         // return r

// ---- support ----
// _wrap_u8 ...
