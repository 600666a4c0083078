// main: sb[1] n, sb[2] answer
      push 3; pop sp                                          // keep 3 cells for the globals
      call L006; pop sb[1]                                    // n = _read_s32 ()
      call L000; pop in                                       // isEven ()
      push sb[2]; puti                                        // print answer
      call L006; pop sb[1]                                    // n = _read_s32 ()
      call L000; pop in                                       // isEven ()
      push sb[2]; puti                                        // print answer
      end                                                     // stop

// isEven
L000: var 0, 0                                                // arguments: 0, locals: 0
      push sb[1]; push 0; compne; j1 L001                     // if n != 0 goto L001
      push 1; pop sb[2]                                       // answer = 1
      jmp L002                                                // goto L002
L001: push sb[1]; push 1; sub; call L009; pop sb[1]           // n = _wrap_s32 (n - 1)
      call L003; pop in                                       // isOdd ()
L002: push 0; ret                                             // return 0

// isOdd
L003: var 0, 0                                                // arguments: 0, locals: 0
      push sb[1]; push 0; compne; j1 L004                     // if n != 0 goto L004
      push 0; pop sb[2]                                       // answer = 0
      jmp L005                                                // goto L005
L004: push sb[1]; push 1; sub; call L009; pop sb[1]           // n = _wrap_s32 (n - 1)
      call L000; pop in                                       // isEven ()
L005: push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
