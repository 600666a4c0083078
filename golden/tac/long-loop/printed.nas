// main: sb[1] i, sb[2] s
      push 3; pop sp                                          // keep 3 cells for the globals
L000: push sb[2]; push sb[1]; add; call L001; pop sb[2]       // s = _wrap_s32 (s + i)
      push sb[1]; push 1; add; call L001; pop sb[1]           // i = _wrap_s32 (i + 1)
      push sb[1]; push 1000000; complt; j1 L000               // if i < 1000000 goto L000
      push sb[2]; puti                                        // print s
      end                                                     // stop

// ---- support ----
// _wrap_s32 ...
