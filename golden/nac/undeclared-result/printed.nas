// main: sb[1] a, sb[2] b
      push 3; pop sp                                          // keep 3 cells for the globals
      call L001; pop sb[1]                                    // a = _read_s8 ()
      push sb[1]; call L000; pop sb[2]                        // b = main (a)
      push sb[2]; puti                                        // print b
      end                                                     // stop

// main: fp[0] a, fp[1] b, fp[2] t
L000: var 1, 2                                                // arguments: 1, locals: 2
      push fp[0]; push 100; add; call L004; pop fp[2]         // t = _wrap_s8 (a + 100)
      push fp[2]; pop fp[1]                                   // b = t
      push fp[1]; ret                                         // return b

// ---- support ----
// _read_s8 ...
// _wrap_s8 ...
