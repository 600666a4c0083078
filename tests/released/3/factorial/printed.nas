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
