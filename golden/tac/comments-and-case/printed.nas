// main: sb[1] x, sb[2] X
      push 3; pop sp                                          // keep 3 cells for the globals
      push 2147483647; pop sb[1]                              // x = 2147483647
      push sb[1]; push 1; add; call L000; pop sb[2]           // X = _wrap_s32 (x + 1)
      push sb[2]; puti                                        // print X
      end                                                     // stop

// ---- support ----
// _wrap_s32 ...
