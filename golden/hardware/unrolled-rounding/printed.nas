// main: sb[1] _t1, sb[2] _t2, sb[3] _input_waiting, sb[4] _input_is_waiting, sb[5] _memory_s6[4], sb[9] _number_digit[64]
      push 73; pop sp                                         // keep 73 cells for the globals
L000: call L018; pop in                                       // once ()
      call L082; pop sb[2]                                    // _t2 = _input_remains ()
      push sb[2]; call L094; pop sb[1]                        // _t1 = _wrap_u1 (_t2)
      push sb[1]; push 0; compne; j1 L000                     // if _t1 != 0 goto L000
      end                                                     // stop

// mean: fp[0] samples, fp[1] result, fp[2] sum, fp[3] quarter, fp[4] sample, fp[5] i
// mean: fp[6] _t1, fp[7] _t2, fp[8] _t3, fp[9] _t4, fp[10] _t5, fp[11] _t6
// mean: fp[12] _t7, fp[13] _t8, fp[14] _t9
L001: var 1, 14                                               // arguments: 1, locals: 14
      push 0; pop fp[2]                                       // sum = 0
      push 0; pop fp[5]                                       // i = 0
      push fp[5]; push 4; compge; j0 L002                     // unless i >= 4 goto L002
      end //! trap out-of-bounds
L002: push fp[5]; push fp[0]; add; pop fp[14]                 // _t9 = i + samples
      push fp[14]; push 0; complt; j1 L003                    // if _t9 < 0 goto L003
      push fp[14]; push 4; compge; j0 L004                    // unless _t9 >= 4 goto L004
L003: end //! trap out-of-bounds
L004: push fp[14]; push 5; add; pop in; push sb[in]; pop fp[4]  // sample = _memory_s6[_t9]
      push fp[2]; push fp[4]; add; call L095; pop fp[2]       // sum = _wrap_s8 (sum + sample)
      push fp[5]; push 1; add; call L096; pop fp[5]           // i = _wrap_u3 (i + 1)
      push fp[5]; push 4; compge; j0 L005                     // unless i >= 4 goto L005
      end //! trap out-of-bounds
L005: push fp[5]; push fp[0]; add; pop fp[14]                 // _t9 = i + samples
      push fp[14]; push 0; complt; j1 L006                    // if _t9 < 0 goto L006
      push fp[14]; push 4; compge; j0 L007                    // unless _t9 >= 4 goto L007
L006: end //! trap out-of-bounds
L007: push fp[14]; push 5; add; pop in; push sb[in]; pop fp[4]  // sample = _memory_s6[_t9]
      push fp[2]; push fp[4]; add; call L095; pop fp[2]       // sum = _wrap_s8 (sum + sample)
      push fp[5]; push 1; add; call L096; pop fp[5]           // i = _wrap_u3 (i + 1)
      push fp[5]; push 4; compge; j0 L008                     // unless i >= 4 goto L008
      end //! trap out-of-bounds
L008: push fp[5]; push fp[0]; add; pop fp[14]                 // _t9 = i + samples
      push fp[14]; push 0; complt; j1 L009                    // if _t9 < 0 goto L009
      push fp[14]; push 4; compge; j0 L010                    // unless _t9 >= 4 goto L010
L009: end //! trap out-of-bounds
L010: push fp[14]; push 5; add; pop in; push sb[in]; pop fp[4]  // sample = _memory_s6[_t9]
      push fp[2]; push fp[4]; add; call L095; pop fp[2]       // sum = _wrap_s8 (sum + sample)
      push fp[5]; push 1; add; call L096; pop fp[5]           // i = _wrap_u3 (i + 1)
      push fp[5]; push 4; compge; j0 L011                     // unless i >= 4 goto L011
      end //! trap out-of-bounds
L011: push fp[5]; push fp[0]; add; pop fp[14]                 // _t9 = i + samples
      push fp[14]; push 0; complt; j1 L012                    // if _t9 < 0 goto L012
      push fp[14]; push 4; compge; j0 L013                    // unless _t9 >= 4 goto L013
L012: end //! trap out-of-bounds
L013: push fp[14]; push 5; add; pop in; push sb[in]; pop fp[4]  // sample = _memory_s6[_t9]
      push fp[2]; push fp[4]; add; call L095; pop fp[2]       // sum = _wrap_s8 (sum + sample)
      push fp[5]; push 1; add; call L096; pop fp[5]           // i = _wrap_u3 (i + 1)
      push fp[2]; pop fp[3]                                   // quarter = sum
      push fp[3]; pop fp[6]                                   // _t1 = quarter
      push fp[6]; push 3; call L088; pop fp[13]               // _t8 = _bits_shr (_t1, 3)
      push fp[13]; call L094; pop fp[7]                       // _t2 = _wrap_u1 (_t8)
      push fp[7]; pop fp[8]                                   // _t3 = _t2
      push fp[8]; push 3; add; call L097; pop fp[9]           // _t4 = _wrap_s9 (_t3 + 3)
      push fp[6]; push fp[9]; add; call L097; pop fp[10]      // _t5 = _wrap_s9 (_t1 + _t4)
      push fp[10]; push 3; call L088; pop fp[13]              // _t8 = _bits_shr (_t5, 3)
      push fp[13]; call L097; pop fp[11]                      // _t6 = _wrap_s9 (_t8)
      push fp[11]; push -8; compgt; j0 L014                   // unless _t6 > -8 goto L014
      push fp[11]; pop fp[12]                                 // _t7 = _t6
      jmp L015                                                // goto L015
L014: push -8; pop fp[12]                                     // _t7 = -8
L015: push fp[12]; push 7; complt; j0 L016                    // unless _t7 < 7 goto L016
      push fp[12]; call L098; pop fp[1]                       // result = _wrap_s4 (_t7)
      jmp L017                                                // goto L017
L016: push 7; pop fp[1]                                       // result = 7
L017: push fp[1]; ret                                         // return result

// once: fp[0] result, fp[1] _t1, fp[2] _t2, fp[3] _t3
L018: var 0, 4                                                // arguments: 0, locals: 4
      push 0; pop fp[3]                                       // _t3 = 0
L019: push fp[3]; push 0; complt; j1 L020                     // if _t3 < 0 goto L020
      push fp[3]; push 4; compge; j0 L021                     // unless _t3 >= 4 goto L021
L020: end //! trap out-of-bounds
L021: push 0; push fp[3]; push 5; add; pop in; pop sb[in]     // _memory_s6[_t3] = 0
      push fp[3]; push 1; add; pop fp[3]                      // _t3 = _t3 + 1
      push fp[3]; push 4; complt; j1 L019                     // if _t3 < 4 goto L019
      push 0; pop fp[1]                                       // _t1 = 0
      call L038; pop fp[2]                                    // _t2 = _read_q4_2s ()
      push fp[1]; push 0; complt; j1 L022                     // if _t1 < 0 goto L022
      push fp[1]; push 4; compge; j0 L023                     // unless _t1 >= 4 goto L023
L022: end //! trap out-of-bounds
L023: push fp[1]; push 0; complt; j1 L024                     // if _t1 < 0 goto L024
      push fp[1]; push 4; compge; j0 L025                     // unless _t1 >= 4 goto L025
L024: end //! trap out-of-bounds
L025: push fp[2]; push fp[1]; push 5; add; pop in; pop sb[in]  // _memory_s6[_t1] = _t2
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      call L038; pop fp[2]                                    // _t2 = _read_q4_2s ()
      push fp[1]; push 0; complt; j1 L026                     // if _t1 < 0 goto L026
      push fp[1]; push 4; compge; j0 L027                     // unless _t1 >= 4 goto L027
L026: end //! trap out-of-bounds
L027: push fp[1]; push 0; complt; j1 L028                     // if _t1 < 0 goto L028
      push fp[1]; push 4; compge; j0 L029                     // unless _t1 >= 4 goto L029
L028: end //! trap out-of-bounds
L029: push fp[2]; push fp[1]; push 5; add; pop in; pop sb[in]  // _memory_s6[_t1] = _t2
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      call L038; pop fp[2]                                    // _t2 = _read_q4_2s ()
      push fp[1]; push 0; complt; j1 L030                     // if _t1 < 0 goto L030
      push fp[1]; push 4; compge; j0 L031                     // unless _t1 >= 4 goto L031
L030: end //! trap out-of-bounds
L031: push fp[1]; push 0; complt; j1 L032                     // if _t1 < 0 goto L032
      push fp[1]; push 4; compge; j0 L033                     // unless _t1 >= 4 goto L033
L032: end //! trap out-of-bounds
L033: push fp[2]; push fp[1]; push 5; add; pop in; pop sb[in]  // _memory_s6[_t1] = _t2
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      call L038; pop fp[2]                                    // _t2 = _read_q4_2s ()
      push fp[1]; push 0; complt; j1 L034                     // if _t1 < 0 goto L034
      push fp[1]; push 4; compge; j0 L035                     // unless _t1 >= 4 goto L035
L034: end //! trap out-of-bounds
L035: push fp[1]; push 0; complt; j1 L036                     // if _t1 < 0 goto L036
      push fp[1]; push 4; compge; j0 L037                     // unless _t1 >= 4 goto L037
L036: end //! trap out-of-bounds
L037: push fp[2]; push fp[1]; push 5; add; pop in; pop sb[in]  // _memory_s6[_t1] = _t2
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      push 0; call L001; pop fp[0]                            // result = mean (0)
      push fp[0]; call L069; pop in                           // _print_q3_1s (result)
      push '\n'; putc_                                        // print a newline
      push 0; ret                                             // return 0

// ---- support ----
// _read_q4_2s ...
// _number_read ...
// _word_first ...
// _word_ends ...
// _word_next ...
// _print_q3_1s ...
// _number_print ...
// _input_remains ...
// _input_take ...
// _bits_shr ...
// _bits_shl ...
// _wrap_u1 ...
// _wrap_s8 ...
// _wrap_u3 ...
// _wrap_s9 ...
// _wrap_s4 ...
// _wrap_s6 ...
// _wrap_u8 ...
