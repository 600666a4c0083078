// main: sb[1] k, sb[2] x, sb[3] x_tag
      push 4; pop sp                                          // keep 4 cells for the globals
      push 5; pop sb[3]                                       // x_tag = 5
      call L002; pop sb[1]                                    // k = _read_s32 ()
      push sb[1]; push 0; compeq; j1 L000                     // if k == 0 goto L000
      push 1; pop sb[2]                                       // x = 1
      push 0; pop sb[3]                                       // x_tag = 0
L000: push sb[1]; puti                                        // print k
      push sb[3]; push 5; compeq; j0 L001                     // unless x_tag == 5 goto L001
      end //! trap bad-value
L001: push sb[2]; puti                                        // print x
      end                                                     // stop

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
