// main: sb[1] a, sb[2] r
      push 3; pop sp                                          // keep 3 cells for the globals
      call L001; pop sb[1]                                    // a = _read_u8 ()
      push sb[1]; call L000; pop sb[2]                        // r = square (a)
      push sb[2]; puti                                        // print r
      end                                                     // stop

// square: fp[0] a, fp[1] r
L000: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push fp[0]; mul; pop fp[1]                  // r = a * a
      push fp[1]; ret                                         // return r

// ---- support ----
// _read_u8 ...
// _wrap_u8 ...
