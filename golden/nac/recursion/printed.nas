// main: sb[1] n, sb[2] f
      push 3; pop sp                                          // keep 3 cells for the globals
      call L002; pop sb[1]                                    // n = _read_u8 ()
      push sb[1]; call L000; pop sb[2]                        // f = fib (n)
      push sb[2]; puti                                        // print f
      end                                                     // stop

// fib: fp[0] n, fp[1] f, fp[2] m, fp[3] a, fp[4] b
L000: var 1, 4                                                // arguments: 1, locals: 4
      push fp[0]; pop fp[1]                                   // f = n
      push fp[0]; push 2; complt; j1 L001                     // if n < 2 goto L001
      push fp[0]; push 1; sub; call L005; pop fp[2]           // m = _wrap_u8 (n - 1)
      push fp[2]; call L000; pop fp[3]                        // a = fib (m)
      push fp[0]; push 2; sub; call L005; pop fp[2]           // m = _wrap_u8 (n - 2)
      push fp[2]; call L000; pop fp[4]                        // b = fib (m)
      push fp[3]; push fp[4]; add; call L006; pop fp[1]       // f = _wrap_u32 (a + b)
L001: push fp[1]; ret                                         // return f

// ---- support ----
// _read_u8 ...
// _wrap_u8 ...
// _wrap_u32 ...
