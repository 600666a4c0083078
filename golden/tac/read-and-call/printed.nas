// main: sb[1] x, sb[2] y, sb[3] r
      push 4; pop sp                                          // keep 4 cells for the globals
      call L003; pop sb[1]                                    // x = _read_s32 ()
      call L003; pop sb[2]                                    // y = _read_s32 ()
      push sb[2]; push sb[1]; call L000; pop sb[3]            // r = lcm (y, x)
      push "lcm is "; puts_                                   // print the text
      push sb[3]; puti                                        // print r
      end                                                     // stop

// lcm: fp[0] arg1, fp[1] arg2, fp[2] result, fp[3] a, fp[4] b, fp[5] m
// lcm: fp[6] q
L000: var 2, 5                                                // arguments: 2, locals: 5
      push fp[1]; pop fp[3]                                   // a = arg2
      push fp[0]; pop fp[4]                                   // b = arg1
      push fp[3]; pop fp[5]                                   // m = a
L001: push fp[5]; push fp[4]; div; call L006; pop fp[6]       // q = _wrap_s32 (m / b)
      push fp[6]; push fp[4]; mul; call L006; pop fp[6]       // q = _wrap_s32 (q * b)
      push fp[6]; push fp[5]; compeq; j1 L002                 // if q == m goto L002
      push fp[5]; push fp[3]; add; call L006; pop fp[5]       // m = _wrap_s32 (m + a)
      jmp L001                                                // goto L001
L002: push fp[5]; pop fp[2]                                   // result = m
      push fp[2]; ret                                         // return result

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
