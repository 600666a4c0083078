// main: sb[1] n, sb[2] sum
      push 3; pop sp                                          // keep 3 cells for the globals
      call L002; pop sb[1]                                    // n = _read_s32 ()
      call L000; pop in                                       // down ()
      push sb[2]; puti                                        // print sum
      end                                                     // stop

// down: fp[0] kept
L000: var 0, 1                                                // arguments: 0, locals: 1
      push sb[1]; push 0; comple; j1 L001                     // if n <= 0 goto L001
      push sb[1]; pop fp[0]                                   // kept = n
      push sb[1]; push 1; sub; call L005; pop sb[1]           // n = _wrap_s32 (n - 1)
      call L000; pop in                                       // down ()
      push sb[2]; push fp[0]; add; call L005; pop sb[2]       // sum = _wrap_s32 (sum + kept)
L001: push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
