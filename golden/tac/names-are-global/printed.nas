// main: sb[1] x, sb[2] n
      push 3; pop sp                                          // keep 3 cells for the globals
      push 5; call L000; pop sb[1]                            // x = fact (5)
      push sb[1]; puti                                        // print x
      end                                                     // stop

// fact: fp[0] arg1, fp[1] result, fp[2] t, fp[3] r
L000: var 1, 3                                                // arguments: 1, locals: 3
      push fp[0]; pop sb[2]                                   // n = arg1
      push sb[2]; push 1; comple; j1 L001                     // if n <= 1 goto L001
      push sb[2]; push 1; sub; call L003; pop fp[2]           // t = _wrap_s32 (n - 1)
      push fp[2]; call L000; pop fp[3]                        // r = fact (t)
      push fp[3]; push sb[2]; mul; call L003; pop fp[3]       // r = _wrap_s32 (r * n)
      push fp[3]; pop fp[1]                                   // result = r
      jmp L002                                                // goto L002
L001: push 1; pop fp[1]                                       // result = 1
L002: push fp[1]; ret                                         // return result

// ---- support ----
// _wrap_s32 ...
