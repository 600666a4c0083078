// main: sb[1] _t3, sb[2] a, sb[3] b, sb[4] c, sb[5] d, sb[6] _t2
      push 7; pop sp                                          // keep 7 cells for the globals
      push 1; pop sb[2]                                       // a = 1
      push sb[2]; push 0; compeq; pop sb[3]                   // b = a == 0
      push sb[2]; push sb[3]; call L009; pop sb[6]            // _t2 = _bits_and (a, b)
      push sb[6]; call L014; pop sb[4]                        // c = _wrap_u1 (_t2)
      push sb[2]; push sb[3]; call L013; pop sb[6]            // _t2 = _bits_ior (a, b)
      push sb[6]; call L014; pop sb[5]                        // d = _wrap_u1 (_t2)
      push sb[3]; push 0; compne; j0 L000                     // unless b != 0 goto L000
      push "true"; puts                                       // print the text
      jmp L001                                                // goto L001
L000: push "false"; puts                                      // print the text
L001: push sb[4]; push 0; compne; j0 L002                     // unless c != 0 goto L002
      push "true"; puts                                       // print the text
      jmp L003                                                // goto L003
L002: push "false"; puts                                      // print the text
L003: push sb[5]; push 0; compne; j0 L004                     // unless d != 0 goto L004
      push "true"; puts                                       // print the text
      jmp L005                                                // goto L005
L004: push "false"; puts                                      // print the text
L005: push sb[2]; push sb[3]; call L009; pop sb[6]            // _t2 = _bits_and (a, b)
      push sb[6]; call L014; pop sb[1]                        // _t3 = _wrap_u1 (_t2)
      push sb[1]; push 0; compne; j1 L006                     // if _t3 != 0 goto L006
      push sb[2]; push sb[3]; call L013; pop sb[6]            // _t2 = _bits_ior (a, b)
      push sb[6]; call L014; pop sb[1]                        // _t3 = _wrap_u1 (_t2)
      push sb[1]; push 0; compeq; j1 L006                     // if _t3 == 0 goto L006
      push sb[3]; push 0; compeq; j1 L007                     // if b == 0 goto L007
L006: push "no"; puts                                         // print the text
      jmp L008                                                // goto L008
L007: push "yes"; puts                                        // print the text
L008: end                                                     // stop

// ---- support ----
// _bits_and ...
// _bits_ior ...
// _wrap_u1 ...
