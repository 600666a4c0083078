// main: sb[1] a, sb[2] q, sb[3] r, sb[4] n, sb[5] calls, sb[6] _result2
// main: sb[7] _result3
      push 8; pop sp                                          // keep 8 cells for the globals
      call L003; pop sb[1]                                    // a = _read_s32 ()
      push sb[1]; call L002; pop sb[2]                        // q = main (a)
      push sb[6]; pop sb[3]                                   // r = _result2
      push sb[7]; pop sb[4]                                   // n = _result3
      push sb[2]; puti                                        // print q
      push sb[3]; puti                                        // print r
      push sb[4]; puti                                        // print n
      end                                                     // stop

// split: fp[0] a, fp[1] b, fp[2] q, fp[3] r, fp[4] _t1
L000: var 2, 3                                                // arguments: 2, locals: 3
      push fp[0]; push fp[1]; mod; pop fp[4]                  // _t1 = a % b
      push fp[0]; push fp[1]; div; call L006; pop fp[2]       // q = _wrap_s32 (a / b)
      push fp[4]; pop fp[3]                                   // r = _t1
      call L001; pop in                                       // count ()
      push fp[3]; pop sb[6]                                   // _result2 = r
      push fp[2]; ret                                         // return q

// count
L001: var 0, 0                                                // arguments: 0, locals: 0
      push sb[5]; push 1; add; call L006; pop sb[5]           // calls = _wrap_s32 (calls + 1)
      push 0; ret                                             // return 0

// main: fp[0] a, fp[1] q, fp[2] r, fp[3] n
L002: var 1, 3                                                // arguments: 1, locals: 3
      push fp[0]; push 5; call L000; pop fp[1]                // q = split (a, 5)
      push sb[6]; pop fp[2]                                   // r = _result2
      push fp[1]; push fp[2]; call L000; pop fp[1]            // q = split (q, r)
      push sb[6]; pop fp[2]                                   // r = _result2
      call L001; pop in                                       // count ()
      push sb[5]; pop fp[3]                                   // n = calls
      push fp[2]; pop sb[6]                                   // _result2 = r
      push fp[3]; pop sb[7]                                   // _result3 = n
      push fp[1]; ret                                         // return q

// ---- support ----

// Reads an integer, and traps unless it fits in s32.
// _read_s32: fp[0] value, fp[1] _t1
L003: var 0, 2                                                // arguments: 0, locals: 2
      geti; pop fp[1]                                         // _t1 = the next number of the input
      push fp[1]; push -2147483648; complt; j1 L004           // if _t1 < -2147483648 goto L004
      push fp[1]; push 2147483647; compgt; j0 L005            // unless _t1 > 2147483647 goto L005
L004: end //! trap bad-value
L005: push fp[1]; call L006; pop fp[0]                        // value = _wrap_s32 (_t1)
      push fp[0]; ret                                         // return value

// Keeps the low 32 bits, as a signed number.
// _wrap_s32: fp[0] value
L006: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; ret  // return value * 65536 * 65536 / 65536 / 65536
