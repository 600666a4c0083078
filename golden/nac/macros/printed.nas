// main: sb[1] n, sb[2] count
      push 3; pop sp                                          // keep 3 cells for the globals
      call L004; pop sb[1]                                    // n = _read_u31 ()
      push sb[1]; call L000; pop sb[2]                        // count = steps (n)
      push sb[2]; puti                                        // print count
      end                                                     // stop

// steps: fp[0] n, fp[1] count, fp[2] x, fp[3] low
L000: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[1]                                       // count = 0
      push fp[0]; pop fp[2]                                   // x = n
L001: push fp[2]; push 1; comple; j1 L003                     // if x <= 1 goto L003
      push fp[1]; push 1; add; call L007; pop fp[1]           // count = _wrap_u8 (count + 1)
      push fp[2]; call L008; pop fp[3]                        // low = _wrap_u1 (x)
      push fp[3]; push 0; compeq; j1 L002                     // if low == 0 goto L002
      push fp[2]; push 3; mul; call L009; pop fp[2]           // x = _wrap_u31 (x * 3)
      push fp[2]; push 1; add; call L009; pop fp[2]           // x = _wrap_u31 (x + 1)
      jmp L001                                                // goto L001
L002: push fp[2]; push 2; div; pop fp[2]                      // x = x / 2
      jmp L001                                                // goto L001
L003: push fp[1]; ret                                         // return count

// ---- support ----
// _read_u31 ...
// _wrap_u8 ...
// _wrap_u1 ...
// _wrap_u31 ...
