// main: sb[1] t1, sb[2] n, sb[3] divisor
      push 4; pop sp                                          // keep 4 cells for the globals
      call L006; pop sb[2]                                    // n = _read_s32 ()
      push 2; pop sb[3]                                       // divisor = 2
L000: push sb[2]; push sb[3]; div; call L009; pop sb[1]       // t1 = _wrap_s32 (n / divisor)
      push sb[3]; push sb[1]; compgt; j1 L001                 // if divisor > t1 goto L001
      call L003; pop in                                       // strip ()
      push sb[3]; push 1; add; call L009; pop sb[3]           // divisor = _wrap_s32 (divisor + 1)
      jmp L000                                                // goto L000
L001: push sb[2]; push 1; comple; j1 L002                     // if n <= 1 goto L002
      push sb[2]; puti                                        // print n
L002: end                                                     // stop

// strip: fp[0] t1
L003: var 0, 1                                                // arguments: 0, locals: 1
L004: push sb[2]; push sb[3]; div; call L009; pop fp[0]       // t1 = _wrap_s32 (n / divisor)
      push fp[0]; push sb[3]; mul; call L009; pop fp[0]       // t1 = _wrap_s32 (t1 * divisor)
      push fp[0]; push sb[2]; compne; j1 L005                 // if t1 != n goto L005
      push sb[3]; puti                                        // print divisor
      push sb[2]; push sb[3]; div; call L009; pop sb[2]       // n = _wrap_s32 (n / divisor)
      jmp L004                                                // goto L004
L005: push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
