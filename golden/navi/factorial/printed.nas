// main: sb[1] result, sb[2] n
      push 3; pop sp                                          // keep 3 cells for the globals
      call L003; pop sb[2]                                    // n = _read_s32 ()
      call L000; pop in                                       // descend ()
      push sb[1]; puti                                        // print result
      end                                                     // stop

// descend: fp[0] kept
L000: var 0, 1                                                // arguments: 0, locals: 1
      push sb[2]; pop fp[0]                                   // kept = n
      push sb[2]; push 1; sub; call L006; pop sb[2]           // n = _wrap_s32 (n - 1)
      push sb[2]; push 0; comple; j1 L001                     // if n <= 0 goto L001
      call L000; pop in                                       // descend ()
      jmp L002                                                // goto L002
L001: push 1; pop sb[1]                                       // result = 1
L002: push sb[1]; push fp[0]; mul; call L006; pop sb[1]       // result = _wrap_s32 (result * kept)
      push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
