// main: sb[1] a, sb[2] r
      push 3; pop sp                                          // keep 3 cells for the globals
      call L002; pop sb[1]                                    // a = _read_u8 ()
      push sb[1]; call L001; pop sb[2]                        // r = main (a)
      push sb[2]; puti                                        // print r
      end                                                     // stop

// popcount: fp[0] x, fp[1] y
L000: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 100; add; call L005; pop fp[1]         // y = _wrap_u8 (x + 100)
      push fp[1]; ret                                         // return y

// main: fp[0] a, fp[1] r
L001: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; call L000; pop fp[1]                        // r = popcount (a)
      push fp[1]; ret                                         // return r

// ---- support ----
// _read_u8 ...
// _wrap_u8 ...
