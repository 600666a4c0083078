// main: sb[1] x, sb[2] y, sb[3] i, sb[4] _t1, sb[5] _t2, sb[6] _t3
// main: sb[7] _t4, sb[8] _t5, sb[9] _t6, sb[10] _t7, sb[11] values[4], sb[15] _number_digit[64]
      push 79; pop sp                                         // keep 79 cells for the globals
      push 40; push 11; pop in; pop sb[in]                    // values[0] = 40
      push -40; push 12; pop in; pop sb[in]                   // values[1] = -40
      push 56; push 13; pop in; pop sb[in]                    // values[2] = 56
      push -4; push 14; pop in; pop sb[in]                    // values[3] = -4
L000: push sb[3]; push 0; complt; j1 L001                     // if i < 0 goto L001
      push sb[3]; push 4; compge; j0 L002                     // unless i >= 4 goto L002
L001: end //! trap out-of-bounds
L002: push sb[3]; push 11; add; pop in; push sb[in]; pop sb[1]  // x = values[i]
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 15; add; call L026; pop sb[5]          // _t2 = _wrap_s9 (_t1 + 15)
      push sb[5]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t2, 4)
      push sb[10]; call L026; pop sb[6]                       // _t3 = _wrap_s9 (_t7)
      push sb[6]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t3 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 0; complt; j0 L003                     // unless _t1 < 0 goto L003
      push 15; pop sb[5]                                      // _t2 = 15
      jmp L004                                                // goto L004
L003: push 0; pop sb[5]                                       // _t2 = 0
L004: push sb[4]; push sb[5]; add; call L026; pop sb[6]       // _t3 = _wrap_s9 (_t1 + _t2)
      push sb[6]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t3, 4)
      push sb[10]; call L026; pop sb[7]                       // _t4 = _wrap_s9 (_t7)
      push sb[7]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t4 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 0; add; pop sb[5]                      // _t2 = _t1 + 0
      push sb[5]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t2, 4)
      push sb[10]; call L026; pop sb[6]                       // _t3 = _wrap_s9 (_t7)
      push sb[6]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t3 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 0; complt; j0 L005                     // unless _t1 < 0 goto L005
      push 7; pop sb[5]                                       // _t2 = 7
      jmp L006                                                // goto L006
L005: push 8; pop sb[5]                                       // _t2 = 8
L006: push sb[4]; push sb[5]; add; call L026; pop sb[6]       // _t3 = _wrap_s9 (_t1 + _t2)
      push sb[6]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t3, 4)
      push sb[10]; call L026; pop sb[7]                       // _t4 = _wrap_s9 (_t7)
      push sb[7]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t4 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 8; add; call L026; pop sb[5]           // _t2 = _wrap_s9 (_t1 + 8)
      push sb[5]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t2, 4)
      push sb[10]; call L026; pop sb[6]                       // _t3 = _wrap_s9 (_t7)
      push sb[6]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t3 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[1]; pop sb[4]                                   // _t1 = x
      push sb[4]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t1, 4)
      push sb[10]; call L028; pop sb[8]                       // _t5 = _wrap_u1 (_t7)
      push sb[8]; pop sb[5]                                   // _t2 = _t5
      push sb[5]; push 7; add; call L026; pop sb[6]           // _t3 = _wrap_s9 (_t2 + 7)
      push sb[4]; push sb[6]; add; call L026; pop sb[7]       // _t4 = _wrap_s9 (_t1 + _t3)
      push sb[7]; push 4; call L020; pop sb[10]               // _t7 = _bits_shr (_t4, 4)
      push sb[10]; call L026; pop sb[9]                       // _t6 = _wrap_s9 (_t7)
      push sb[9]; push 16; mul; call L027; pop sb[2]          // y = _wrap_s8 (_t6 * 16)
      push sb[2]; call L007; pop in                           // _print_q4_4s (y)
      push '\n'; putc_                                        // print a newline
      push sb[3]; push 1; add; call L029; pop sb[3]           // i = _wrap_u8 (i + 1)
      push sb[3]; push 4; complt; j1 L000                     // if i < 4 goto L000
      end                                                     // stop

// ---- support ----
// _print_q4_4s ...
// _number_print ...
// _bits_shr ...
// _bits_shl ...
// _wrap_s9 ...
// _wrap_s8 ...
// _wrap_u1 ...
// _wrap_u8 ...
