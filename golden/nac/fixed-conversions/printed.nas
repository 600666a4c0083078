// main: sb[1] n, sb[2] x, sb[3] wide, sb[4] whole, sb[5] small, sb[6] tenth
// main: sb[7] _number_digit[64], sb[71] _result2, sb[72] _result3, sb[73] _result4
      push 74; pop sp                                         // keep 74 cells for the globals
      call L007; pop sb[1]                                    // n = _read_s8 ()
      call L010; pop sb[2]                                    // x = _read_q4_8s ()
      push sb[1]; push sb[2]; call L000; pop sb[3]            // wide = main (n, x)
      push sb[71]; pop sb[4]                                  // whole = _result2
      push sb[72]; pop sb[5]                                  // small = _result3
      push sb[73]; pop sb[6]                                  // tenth = _result4
      push sb[3]; call L041; pop in                           // _print_q8_4s (wide)
      push '\n'; putc_                                        // print a newline
      push sb[4]; puti                                        // print whole
      push sb[5]; call L054; pop in                           // _print_q2_1s (small)
      push '\n'; putc_                                        // print a newline
      push sb[6]; call L055; pop in                           // _print_q4_8s (tenth)
      push '\n'; putc_                                        // print a newline
      end                                                     // stop

// main: fp[0] n, fp[1] x, fp[2] wide, fp[3] whole, fp[4] small, fp[5] tenth
// main: fp[6] _t1, fp[7] _t2, fp[8] _t3, fp[9] _t4, fp[10] _t5, fp[11] _t6
// main: fp[12] _t7, fp[13] _t8
L000: var 2, 12                                               // arguments: 2, locals: 12
      push fp[0]; push 16; mul; pop fp[2]                     // wide = n * 16
      push fp[1]; pop fp[6]                                   // _t1 = x
      push fp[6]; push 0; complt; j0 L001                     // unless _t1 < 0 goto L001
      push 255; pop fp[7]                                     // _t2 = 255
      jmp L002                                                // goto L002
L001: push 0; pop fp[7]                                       // _t2 = 0
L002: push fp[6]; push fp[7]; add; call L062; pop fp[8]       // _t3 = _wrap_s13 (_t1 + _t2)
      push fp[8]; push 8; call L056; pop fp[13]               // _t8 = _bits_shr (_t3, 8)
      push fp[13]; call L062; pop fp[9]                       // _t4 = _wrap_s13 (_t8)
      push fp[9]; call L063; pop fp[3]                        // whole = _wrap_s8 (_t4)
      push fp[1]; pop fp[6]                                   // _t1 = x
      push fp[6]; push 7; call L056; pop fp[13]               // _t8 = _bits_shr (_t1, 7)
      push fp[13]; call L064; pop fp[10]                      // _t5 = _wrap_u1 (_t8)
      push fp[10]; pop fp[7]                                  // _t2 = _t5
      push fp[7]; push 63; add; call L062; pop fp[8]          // _t3 = _wrap_s13 (_t2 + 63)
      push fp[6]; push fp[8]; add; call L062; pop fp[9]       // _t4 = _wrap_s13 (_t1 + _t3)
      push fp[9]; push 7; call L056; pop fp[13]               // _t8 = _bits_shr (_t4, 7)
      push fp[13]; call L062; pop fp[11]                      // _t6 = _wrap_s13 (_t8)
      push fp[11]; push -4; compgt; j0 L003                   // unless _t6 > -4 goto L003
      push fp[11]; pop fp[12]                                 // _t7 = _t6
      jmp L004                                                // goto L004
L003: push -4; pop fp[12]                                     // _t7 = -4
L004: push fp[12]; push 3; complt; j0 L005                    // unless _t7 < 3 goto L005
      push fp[12]; call L065; pop fp[4]                       // small = _wrap_s3 (_t7)
      jmp L006                                                // goto L006
L005: push 3; pop fp[4]                                       // small = 3
L006: push 26; pop fp[5]                                      // tenth = 26
      push fp[3]; pop sb[71]                                  // _result2 = whole
      push fp[4]; pop sb[72]                                  // _result3 = small
      push fp[5]; pop sb[73]                                  // _result4 = tenth
      push fp[2]; ret                                         // return wide

// ---- support ----
// _read_s8 ...
// _read_q4_8s ...
// _number_read ...
// _word_first ...
// _word_ends ...
// _word_next ...
// _print_q8_4s ...
// _number_print ...
// _print_q2_1s ...
// _print_q4_8s ...
// _bits_shr ...
// _bits_shl ...
// _wrap_s13 ...
// _wrap_s8 ...
// _wrap_u1 ...
// _wrap_s3 ...
// _wrap_s12 ...
// _wrap_u8 ...
