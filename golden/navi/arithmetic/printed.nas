// main: sb[1] x, sb[2] t1, sb[3] t2
      push 4; pop sp                                          // keep 4 cells for the globals
      push 7; push 2; div; pop sb[2]                          // t1 = 7 / 2
      push 0; push sb[2]; sub; call L001; pop sb[1]           // x = _wrap_s32 (0 - t1)
      push sb[1]; puti                                        // print x
      push 0; push 2; sub; pop sb[2]                          // t1 = 0 - 2
      push 7; push sb[2]; div; pop sb[1]                      // x = 7 / t1
      push sb[1]; puti                                        // print x
      push 0; push 2; sub; pop sb[2]                          // t1 = 0 - 2
      push 5; push 3; mul; pop sb[3]                          // t2 = 5 * 3
      push sb[2]; push sb[3]; add; call L001; pop sb[2]       // t1 = _wrap_s32 (t1 + t2)
      push sb[2]; push 4; sub; call L001; pop sb[2]           // t1 = _wrap_s32 (t1 - 4)
      push sb[2]; push 1; sub; call L001; pop sb[1]           // x = _wrap_s32 (t1 - 1)
      push sb[1]; puti                                        // print x
      push 100; push 5; div; pop sb[2]                        // t1 = 100 / 5
      push sb[2]; push 2; div; pop sb[1]                      // x = t1 / 2
      push sb[1]; puti                                        // print x
      push 65536; push 32768; mul; pop sb[1]                  // x = 2147483648
      push sb[1]; call L001; pop sb[1]                        // x = _wrap_s32 (x)
      push sb[1]; puti                                        // print x
      push sb[1]; push 1; sub; call L001; pop sb[1]           // x = _wrap_s32 (x - 1)
      push sb[1]; puti                                        // print x
      push 0; push 3; sub; pop sb[2]                          // t1 = 0 - 3
      push sb[2]; push 2; div; pop sb[3]                      // t2 = t1 / 2
      push sb[3]; push 2; mul; call L001; pop sb[3]           // t2 = _wrap_s32 (t2 * 2)
      push sb[3]; push sb[2]; compeq; j1 L000                 // if t2 == t1 goto L000
      push 7; puti                                            // print 7
L000: end                                                     // stop

// ---- support ----
// _wrap_s32 ...
