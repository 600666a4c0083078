// main: sb[1] _param1_int, sb[2] _param1_float, sb[3] _param1_bool, sb[4] _param1_text, sb[5] _param1_tag, sb[6] _t6
// main: sb[7] _t7, sb[8] _t8, sb[9] _t9, sb[10] _t11, sb[11] word, sb[12] twice
// main: sb[13] size, sb[14] any_int, sb[15] any_float, sb[16] any_bool, sb[17] any_text, sb[18] any_tag
// main: sb[19] _read_last, sb[20] _text_free, sb[21] _text_handles, sb[22] _text_top, sb[23] _decimal_state, sb[24] _decimal_negative
// main: sb[25] _decimal_seen, sb[26] _decimal_exponent, sb[27] _decimal_exponent_sign, sb[28] _decimal_count, sb[29] _decimal_power, sb[30] _decimal_word
// main: sb[31] _wide_a_length, sb[32] _wide_b_length, sb[33] _wide_c_length, sb[34] _wide_b_sign, sb[35] _wide_a_sign, sb[36] _memory_s64[443]
// main: sb[479] _text_holders[262146], sb[262625] _text_length[262146], sb[524771] _text_start[262146], sb[786917] _text_heap[4194309], sb[4981226] _decimal_digit[801], sb[4982027] _float_digit[18]
// main: sb[4982045] _wide_a[264], sb[4982309] _wide_b[264], sb[4982573] _wide_c[264], sb[4982837] _result2, sb[4982838] _result3, sb[4982839] _result4
      push 4982840; pop sp                                    // keep 4982840 cells for the globals
      push 5; pop sb[18]                                      // any_tag = 5
      push 2; pop sb[21]                                      // _text_handles = 2
      push 5; pop sb[22]                                      // _text_top = 5
      push 1; push 262626; pop in; pop sb[in]                 // _text_length[1] = 1
      push 2; push 524771; pop in; pop sb[in]                 // _text_start[0] = 2
      push 4; push 524772; pop in; pop sb[in]                 // _text_start[1] = 4
      push 1; push 786919; pop in; pop sb[in]                 // _text_heap[2] = 1
      push 1; push 786920; pop in; pop sb[in]                 // _text_heap[3] = 1
      push 33; push 786921; pop in; pop sb[in]                // _text_heap[4] = 33
      call L009; pop sb[6]                                    // _t6 = _read_any ()
      push sb[4982837]; pop sb[7]                             // _t7 = _result2
      push sb[4982838]; pop sb[8]                             // _t8 = _result3
      push sb[4982839]; pop sb[9]                             // _t9 = _result4
      push sb[6]; push 3; compne; j0 L000                     // unless _t6 != 3 goto L000
      end //! trap bad-value
L000: push sb[11]; push sb[9]; call L066; pop sb[11]          // word = _text_assign (word, _t9)
      push sb[11]; push sb[11]; call L125; pop sb[7]          // _t7 = _text_join (word, word)
      push sb[12]; push sb[7]; call L066; pop sb[12]          // twice = _text_assign (twice, _t7)
      push sb[12]; push 1; call L141; pop sb[7]               // _t7 = _text_append (twice, 1)
      push sb[12]; push sb[7]; call L066; pop sb[9]           // _t9 = _text_assign (twice, _t7)
      push sb[9]; pop sb[12]                                  // twice = _t9
      push sb[4]; push sb[12]; call L066; pop sb[4]           // _param1_text = _text_assign (_param1_text, twice)
      push 3; pop sb[5]                                       // _param1_tag = 3
      push sb[4]; call L146; pop in                           // _text_print (_param1_text)
      push '\n'; putc_                                        // print a newline
      push sb[4]; push 0; call L066; pop sb[7]                // _t7 = _text_assign (_param1_text, 0)
      push sb[7]; pop sb[4]                                   // _param1_text = _t7
      push 3; pop sb[5]                                       // _param1_tag = 3
      push sb[12]; push sb[11]; call L155; pop sb[8]          // _t8 = _text_equal (twice, word)
      push sb[8]; push 1; compeq; j1 L008                     // if _t8 == 1 goto L008
      call L170; pop sb[10]                                   // _t11 = _read_float ()
      push sb[10]; pop sb[13]                                 // size = _t11
      push sb[13]; push 1073741824; push 65536; mul; push 65536; mul; push 11152; call L236; pop sb[13]  // size = _float_mul (size, 4611686018427387904, 11152)
      push sb[13]; call L244; pop in                          // _float_print (size)
      push '\n'; putc_                                        // print a newline
      call L009; pop sb[6]                                    // _t6 = _read_any ()
      push sb[4982837]; pop sb[7]                             // _t7 = _result2
      push sb[4982838]; pop sb[8]                             // _t8 = _result3
      push sb[4982839]; pop sb[9]                             // _t9 = _result4
      push sb[6]; push 1; compeq; j0 L001                     // unless _t6 == 1 goto L001
      call L176; pop sb[10]                                   // _t11 = _read_value ()
L001: push sb[7]; pop sb[14]                                  // any_int = _t7
      push sb[10]; pop sb[15]                                 // any_float = _t11
      push sb[8]; pop sb[16]                                  // any_bool = _t8
      push sb[17]; push sb[9]; call L066; pop sb[17]          // any_text = _text_assign (any_text, _t9)
      push sb[6]; pop sb[18]                                  // any_tag = _t6
      push sb[14]; pop sb[1]                                  // _param1_int = any_int
      push sb[15]; pop sb[2]                                  // _param1_float = any_float
      push sb[16]; pop sb[3]                                  // _param1_bool = any_bool
      push sb[4]; push sb[17]; call L066; pop sb[7]           // _t7 = _text_assign (_param1_text, any_text)
      push sb[7]; pop sb[4]                                   // _param1_text = _t7
      push sb[18]; pop sb[5]                                  // _param1_tag = any_tag
      push sb[5]; push 0; compne; j1 L002                     // if _param1_tag != 0 goto L002
      push sb[1]; puti                                        // print _param1_int
      jmp L007                                                // goto L007
L002: push sb[5]; push 1; compne; j1 L003                     // if _param1_tag != 1 goto L003
      push sb[2]; call L244; pop in                           // _float_print (_param1_float)
      push '\n'; putc_                                        // print a newline
      jmp L007                                                // goto L007
L003: push sb[5]; push 2; compne; j1 L006                     // if _param1_tag != 2 goto L006
      push sb[3]; push 0; compne; j0 L004                     // unless _param1_bool != 0 goto L004
      push "true"; puts                                       // print the text
      jmp L005                                                // goto L005
L004: push "false"; puts                                      // print the text
L005: jmp L007                                                // goto L007
L006: push sb[4]; call L146; pop in                           // _text_print (_param1_text)
      push '\n'; putc_                                        // print a newline
L007: push sb[4]; push 0; call L066; pop sb[7]                // _t7 = _text_assign (_param1_text, 0)
      push sb[7]; pop sb[4]                                   // _param1_text = _t7
      push 3; pop sb[5]                                       // _param1_tag = 3
L008: end                                                     // stop

// ---- support ----

// Reads a value of any type.
// _read_any: fp[0] tag, fp[1] integer, fp[2] truth, fp[3] text, fp[4] c, fp[5] ends
// _read_any: fp[6] kind, fp[7] length, fp[8] lower, fp[9] letters, fp[10] _t1, fp[11] _t2
L009: var 0, 12                                               // arguments: 0, locals: 12
      push 0; pop fp[1]                                       // integer = 0
      push 0; pop fp[2]                                       // truth = 0
      push 0; pop fp[7]                                       // length = 0
      push 0; pop fp[9]                                       // letters = 0
      push 16; call L015; pop fp[3]                           // text = _text_new (16)
      push sb[19]; push fp[3]; call L066; pop sb[19]          // _read_last = _text_assign (_read_last, text)
      call L080; pop in                                       // _decimal_start ()
      call L081; pop fp[4]                                    // c = _word_first ()
L010: push fp[4]; call L086; pop in                           // _decimal_feed (c)
      push fp[4]; call L477; pop fp[10]                       // _t1 = _wrap_s32 (c)
      push fp[3]; push fp[10]; call L105; pop in              // _text_put (text, _t1)
      push fp[4]; push 32; call L468; pop fp[11]              // _t2 = _bits_ior (c, 32)
      push fp[11]; pop fp[8]                                  // lower = _t2
      push fp[9]; push 256; mul; pop fp[9]                    // letters = letters * 256
      push fp[9]; push fp[8]; add; pop fp[9]                  // letters = letters + lower
      push fp[7]; push 1; add; pop fp[7]                      // length = length + 1
      getc; pop fp[4]                                         // c = the next character of the input
      push fp[4]; call L084; pop fp[5]                        // ends = _word_ends (c)
      push fp[5]; push 0; compeq; j1 L010                     // if ends == 0 goto L010
      call L114; pop fp[6]                                    // kind = _decimal_kind ()
      push fp[6]; call L478; pop fp[0]                        // tag = _wrap_u8 (kind)
      push fp[6]; push 1; compeq; j1 L014                     // if kind == 1 goto L014
      push fp[6]; push 2; compeq; j1 L011                     // if kind == 2 goto L011
      call L117; pop fp[1]                                    // integer = _read_integer ()
      jmp L014                                                // goto L014
L011: push fp[7]; push 5; compgt; j1 L012                     // if length > 5 goto L012
      push fp[9]; push 1953658213; compeq; pop fp[2]          // truth = letters == 1953658213
      push fp[2]; push 1; compeq; j1 L014                     // if truth == 1 goto L014
      push fp[9]; push 6709612; push 65536; mul; push 29541; add; compeq; j1 L014  // if letters == 439721161573 goto L014
L012: push 3; pop fp[0]                                       // tag = 3
L013: push fp[4]; push 10; compeq; j1 L014                    // if c == 10 goto L014
      push fp[4]; push -1; compeq; j1 L014                    // if c == -1 goto L014
      push fp[4]; call L477; pop fp[10]                       // _t1 = _wrap_s32 (c)
      push fp[3]; push fp[10]; call L105; pop in              // _text_put (text, _t1)
      getc; pop fp[4]                                         // c = the next character of the input
      jmp L013                                                // goto L013
L014: push fp[1]; pop sb[4982837]                             // _result2 = integer
      push fp[2]; pop sb[4982838]                             // _result3 = truth
      push fp[3]; pop sb[4982839]                             // _result4 = text
      push fp[0]; ret                                         // return tag

// An empty string that nothing holds yet.
// _text_new: fp[0] room, fp[1] text
L015: var 1, 1                                                // arguments: 1, locals: 1
      push sb[20]; pop fp[1]                                  // text = _text_free
      push fp[1]; push 0; compeq; j1 L018                     // if text == 0 goto L018
      push fp[1]; push 0; complt; j1 L016                     // if text < 0 goto L016
      push fp[1]; push 262146; compge; j0 L017                // unless text >= 262146 goto L017
L016: end //! trap out-of-bounds
L017: push fp[1]; push 479; add; pop in; push sb[in]; pop sb[20]  // _text_free = _text_holders[text]
      jmp L019                                                // goto L019
L018: push sb[21]; pop fp[1]                                  // text = _text_handles
      push sb[21]; push 1; add; call L477; pop sb[21]         // _text_handles = _wrap_s32 (_text_handles + 1)
      push fp[1]; push 262146; complt; j1 L019                // if text < 262146 goto L019
      end //! trap limit
L019: push fp[1]; push 0; complt; j1 L020                     // if text < 0 goto L020
      push fp[1]; push 262146; compge; j0 L021                // unless text >= 262146 goto L021
L020: end //! trap out-of-bounds
L021: push 0; push fp[1]; push 479; add; pop in; pop sb[in]   // _text_holders[text] = 0
      push fp[1]; push 0; complt; j1 L022                     // if text < 0 goto L022
      push fp[1]; push 262146; compge; j0 L023                // unless text >= 262146 goto L023
L022: end //! trap out-of-bounds
L023: push 0; push fp[1]; push 262625; add; pop in; pop sb[in]  // _text_length[text] = 0
      push fp[1]; push fp[0]; call L024; pop in               // _text_reserve (text, room)
      push fp[1]; ret                                         // return text

// Makes room for more characters. A string that has grown once gets room to grow again.
// _text_reserve: fp[0] text, fp[1] more, fp[2] length, fp[3] room, fp[4] left
L024: var 2, 3                                                // arguments: 2, locals: 3
      push fp[0]; push 0; complt; j1 L025                     // if text < 0 goto L025
      push fp[0]; push 262146; compge; j0 L026                // unless text >= 262146 goto L026
L025: end //! trap out-of-bounds
L026: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[2]  // length = _text_length[text]
      push fp[1]; push fp[2]; add; call L477; pop fp[1]       // more = _wrap_s32 (more + length)
      push fp[0]; push 0; complt; j1 L027                     // if text < 0 goto L027
      push fp[0]; push 262146; compge; j0 L028                // unless text >= 262146 goto L028
L027: end //! trap out-of-bounds
L028: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[3]  // room = _text_start[text]
      push fp[3]; push 0; compeq; j1 L031                     // if room == 0 goto L031
      push fp[3]; push 1; sub; call L477; pop fp[3]           // room = _wrap_s32 (room - 1)
      push fp[3]; push 0; complt; j1 L029                     // if room < 0 goto L029
      push fp[3]; push 4194309; compge; j0 L030               // unless room >= 4194309 goto L030
L029: end //! trap out-of-bounds
L030: push fp[3]; push 786917; add; pop in; push sb[in]; pop fp[3]  // room = _text_heap[room]
      push fp[3]; push fp[1]; compge; j1 L035                 // if room >= more goto L035
L031: push fp[1]; push fp[2]; add; call L477; pop fp[3]       // room = _wrap_s32 (more + length)
      push 4194309; push sb[22]; sub; call L477; pop fp[4]    // left = _wrap_s32 (4194309 - _text_top)
      push fp[4]; push 2; sub; call L477; pop fp[4]           // left = _wrap_s32 (left - 2)
      push fp[3]; push fp[4]; comple; j1 L034                 // if room <= left goto L034
      call L036; pop in                                       // _text_compact ()
      push 4194309; push sb[22]; sub; call L477; pop fp[4]    // left = _wrap_s32 (4194309 - _text_top)
      push fp[4]; push 2; sub; call L477; pop fp[4]           // left = _wrap_s32 (left - 2)
      push fp[3]; push fp[4]; complt; j0 L032                 // unless room < left goto L032
      jmp L033                                                // goto L033
L032: push fp[4]; pop fp[3]                                   // room = left
L033: push fp[1]; push fp[4]; comple; j1 L034                 // if more <= left goto L034
      end //! trap limit
L034: push fp[0]; push fp[3]; call L048; pop in               // _text_move (text, room)
L035: push 0; ret                                             // return 0

// Closes the gaps that freed strings have left in the heap.
// _text_compact: fp[0] at, fp[1] end, fp[2] text, fp[3] room, fp[4] start
L036: var 0, 5                                                // arguments: 0, locals: 5
      push sb[22]; pop fp[1]                                  // end = _text_top
      push 5; pop sb[22]                                      // _text_top = 5
      push sb[22]; pop fp[0]                                  // at = _text_top
L037: push fp[0]; push fp[1]; compge; j1 L047                 // if at >= end goto L047
      push fp[0]; push 0; complt; j1 L038                     // if at < 0 goto L038
      push fp[0]; push 4194309; compge; j0 L039               // unless at >= 4194309 goto L039
L038: end //! trap out-of-bounds
L039: push fp[0]; push 786917; add; pop in; push sb[in]; pop fp[2]  // text = _text_heap[at]
      push fp[0]; push 1; add; call L477; pop fp[0]           // at = _wrap_s32 (at + 1)
      push fp[0]; push 0; complt; j1 L040                     // if at < 0 goto L040
      push fp[0]; push 4194309; compge; j0 L041               // unless at >= 4194309 goto L041
L040: end //! trap out-of-bounds
L041: push fp[0]; push 786917; add; pop in; push sb[in]; pop fp[3]  // room = _text_heap[at]
      push fp[0]; push 1; add; call L477; pop fp[0]           // at = _wrap_s32 (at + 1)
      push fp[2]; push 0; complt; j1 L042                     // if text < 0 goto L042
      push fp[2]; push 262146; compge; j0 L043                // unless text >= 262146 goto L043
L042: end //! trap out-of-bounds
L043: push fp[2]; push 524771; add; pop in; push sb[in]; pop fp[4]  // start = _text_start[text]
      push fp[4]; push fp[0]; compne; j1 L046                 // if start != at goto L046
      push fp[2]; push 0; complt; j1 L044                     // if text < 0 goto L044
      push fp[2]; push 262146; compge; j0 L045                // unless text >= 262146 goto L045
L044: end //! trap out-of-bounds
L045: push fp[2]; push 262625; add; pop in; push sb[in]; pop fp[4]  // start = _text_length[text]
      push fp[2]; push fp[4]; call L048; pop in               // _text_move (text, start)
L046: push fp[0]; push fp[3]; add; call L477; pop fp[0]       // at = _wrap_s32 (at + room)
      jmp L037                                                // goto L037
L047: push 0; ret                                             // return 0

// Moves a string to a new block at the top of the heap.
// _text_move: fp[0] text, fp[1] room, fp[2] from, fp[3] to, fp[4] length
L048: var 2, 3                                                // arguments: 2, locals: 3
      push sb[22]; push 0; complt; j1 L049                    // if _text_top < 0 goto L049
      push sb[22]; push 4194309; compge; j0 L050              // unless _text_top >= 4194309 goto L050
L049: end //! trap out-of-bounds
L050: push fp[0]; push sb[22]; push 786917; add; pop in; pop sb[in]  // _text_heap[_text_top] = text
      push sb[22]; push 1; add; call L477; pop fp[3]          // to = _wrap_s32 (_text_top + 1)
      push fp[3]; push 0; complt; j1 L051                     // if to < 0 goto L051
      push fp[3]; push 4194309; compge; j0 L052               // unless to >= 4194309 goto L052
L051: end //! trap out-of-bounds
L052: push fp[1]; push fp[3]; push 786917; add; pop in; pop sb[in]  // _text_heap[to] = room
      push fp[3]; push 1; add; call L477; pop fp[3]           // to = _wrap_s32 (to + 1)
      push fp[0]; push 0; complt; j1 L053                     // if text < 0 goto L053
      push fp[0]; push 262146; compge; j0 L054                // unless text >= 262146 goto L054
L053: end //! trap out-of-bounds
L054: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[2]  // from = _text_start[text]
      push fp[0]; push 0; complt; j1 L055                     // if text < 0 goto L055
      push fp[0]; push 262146; compge; j0 L056                // unless text >= 262146 goto L056
L055: end //! trap out-of-bounds
L056: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[4]  // length = _text_length[text]
      push fp[2]; push fp[3]; push fp[4]; call L059; pop in   // _text_copy (from, to, length)
      push fp[0]; push 0; complt; j1 L057                     // if text < 0 goto L057
      push fp[0]; push 262146; compge; j0 L058                // unless text >= 262146 goto L058
L057: end //! trap out-of-bounds
L058: push fp[3]; push fp[0]; push 524771; add; pop in; pop sb[in]  // _text_start[text] = to
      push fp[3]; push fp[1]; add; call L477; pop sb[22]      // _text_top = _wrap_s32 (to + room)
      push 0; ret                                             // return 0

// Copies characters within the heap.
// _text_copy: fp[0] from, fp[1] to, fp[2] count, fp[3] c
L059: var 3, 1                                                // arguments: 3, locals: 1
L060: push fp[2]; push 0; compeq; j1 L065                     // if count == 0 goto L065
      push fp[0]; push 0; complt; j1 L061                     // if from < 0 goto L061
      push fp[0]; push 4194309; compge; j0 L062               // unless from >= 4194309 goto L062
L061: end //! trap out-of-bounds
L062: push fp[0]; push 786917; add; pop in; push sb[in]; pop fp[3]  // c = _text_heap[from]
      push fp[1]; push 0; complt; j1 L063                     // if to < 0 goto L063
      push fp[1]; push 4194309; compge; j0 L064               // unless to >= 4194309 goto L064
L063: end //! trap out-of-bounds
L064: push fp[3]; push fp[1]; push 786917; add; pop in; pop sb[in]  // _text_heap[to] = c
      push fp[0]; push 1; add; call L477; pop fp[0]           // from = _wrap_s32 (from + 1)
      push fp[1]; push 1; add; call L477; pop fp[1]           // to = _wrap_s32 (to + 1)
      push fp[2]; push 1; sub; call L477; pop fp[2]           // count = _wrap_s32 (count - 1)
      jmp L060                                                // goto L060
L065: push 0; ret                                             // return 0

// Stores `new` in a place that held `old`.
// _text_assign: fp[0] old, fp[1] new, fp[2] stored, fp[3] holders
L066: var 2, 2                                                // arguments: 2, locals: 2
      push fp[1]; pop fp[2]                                   // stored = new
      push fp[1]; push 0; complt; j1 L067                     // if new < 0 goto L067
      push fp[1]; push 262146; compge; j0 L068                // unless new >= 262146 goto L068
L067: end //! trap out-of-bounds
L068: push fp[1]; push 479; add; pop in; push sb[in]; pop fp[3]  // holders = _text_holders[new]
      push fp[3]; push 1; add; call L477; pop fp[3]           // holders = _wrap_s32 (holders + 1)
      push fp[1]; push 0; complt; j1 L069                     // if new < 0 goto L069
      push fp[1]; push 262146; compge; j0 L070                // unless new >= 262146 goto L070
L069: end //! trap out-of-bounds
L070: push fp[3]; push fp[1]; push 479; add; pop in; pop sb[in]  // _text_holders[new] = holders
      push fp[0]; push 0; complt; j1 L071                     // if old < 0 goto L071
      push fp[0]; push 262146; compge; j0 L072                // unless old >= 262146 goto L072
L071: end //! trap out-of-bounds
L072: push fp[0]; push 479; add; pop in; push sb[in]; pop fp[3]  // holders = _text_holders[old]
      push fp[3]; push 1; sub; call L477; pop fp[3]           // holders = _wrap_s32 (holders - 1)
      push fp[0]; push 0; complt; j1 L073                     // if old < 0 goto L073
      push fp[0]; push 262146; compge; j0 L074                // unless old >= 262146 goto L074
L073: end //! trap out-of-bounds
L074: push fp[3]; push fp[0]; push 479; add; pop in; pop sb[in]  // _text_holders[old] = holders
      push fp[0]; push 2; complt; j1 L079                     // if old < 2 goto L079
      push fp[3]; push 0; compgt; j1 L079                     // if holders > 0 goto L079
      push fp[0]; push 0; complt; j1 L075                     // if old < 0 goto L075
      push fp[0]; push 262146; compge; j0 L076                // unless old >= 262146 goto L076
L075: end //! trap out-of-bounds
L076: push 0; push fp[0]; push 524771; add; pop in; pop sb[in]  // _text_start[old] = 0
      push fp[0]; push 0; complt; j1 L077                     // if old < 0 goto L077
      push fp[0]; push 262146; compge; j0 L078                // unless old >= 262146 goto L078
L077: end //! trap out-of-bounds
L078: push sb[20]; push fp[0]; push 479; add; pop in; pop sb[in]  // _text_holders[old] = _text_free
      push fp[0]; pop sb[20]                                  // _text_free = old
L079: push fp[2]; ret                                         // return stored

// Forgets the last numeral.
// _decimal_start
L080: var 0, 0                                                // arguments: 0, locals: 0
      push 0; pop sb[23]                                      // _decimal_state = 0
      push 0; pop sb[24]                                      // _decimal_negative = 0
      push 0; pop sb[25]                                      // _decimal_seen = 0
      push 0; pop sb[26]                                      // _decimal_exponent = 0
      push 1; pop sb[27]                                      // _decimal_exponent_sign = 1
      push 0; pop sb[28]                                      // _decimal_count = 0
      push 0; pop sb[29]                                      // _decimal_power = 0
      push 0; pop sb[30]                                      // _decimal_word = 0
      push 0; ret                                             // return 0

// Skips white space and takes the first character of a word, which must be there.
// _word_first: fp[0] c, fp[1] ends
L081: var 0, 2                                                // arguments: 0, locals: 2
L082: getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L084; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L083                     // if ends == 0 goto L083
      push fp[0]; push -1; compne; j1 L082                    // if c != -1 goto L082
      end //! trap bad-value
L083: push fp[0]; ret                                         // return c

// Whether a character is white space or the end of the input.
// _word_ends: fp[0] c, fp[1] ends
L084: var 1, 1                                                // arguments: 1, locals: 1
      push 1; pop fp[1]                                       // ends = 1
      push fp[0]; push -1; compeq; j1 L085                    // if c == -1 goto L085
      push fp[0]; push 32; compeq; j1 L085                    // if c == 32 goto L085
      push fp[0]; push 9; compge; pop fp[1]                   // ends = c >= 9
      push fp[0]; push 13; comple; pop fp[0]                  // c = c <= 13
      push fp[1]; push fp[0]; mul; pop fp[1]                  // ends = ends * c
L085: push fp[1]; ret                                         // return ends

// Takes the next character of a numeral.
// _decimal_feed: fp[0] c, fp[1] whole, fp[2] _t1
L086: var 1, 2                                                // arguments: 1, locals: 2
      push fp[0]; push 43; compeq; j1 L101                    // if c == 43 goto L101
      push fp[0]; push 45; compeq; j1 L101                    // if c == 45 goto L101
      push sb[30]; push 0; complt; j1 L087                    // if _decimal_word < 0 goto L087
      push sb[30]; push 8388608; push 65536; mul; push 65536; mul; compge; j1 L087  // if _decimal_word >= 36028797018963968 goto L087
      push fp[0]; push 0; compeq; j1 L087                     // if c == 0 goto L087
      push sb[30]; push 256; mul; pop sb[30]                  // _decimal_word = _decimal_word * 256
      push sb[30]; push fp[0]; add; pop sb[30]                // _decimal_word = _decimal_word + c
      jmp L088                                                // goto L088
L087: push -1; pop sb[30]                                     // _decimal_word = -1
L088: push sb[23]; push 6; compeq; j1 L104                    // if _decimal_state == 6 goto L104
      push fp[0]; push 46; compeq; j1 L099                    // if c == 46 goto L099
      push fp[0]; push 69; compeq; j1 L100                    // if c == 69 goto L100
      push fp[0]; push 101; compeq; j1 L100                   // if c == 101 goto L100
      push fp[0]; push 48; complt; j1 L103                    // if c < 48 goto L103
      push fp[0]; push 57; compgt; j1 L103                    // if c > 57 goto L103
      push fp[0]; push 48; sub; pop fp[0]                     // c = c - 48
      push sb[23]; push 3; compge; j1 L096                    // if _decimal_state >= 3 goto L096
      push 1; pop sb[25]                                      // _decimal_seen = 1
      push sb[23]; push 1; compgt; j0 L089                    // unless _decimal_state > 1 goto L089
      jmp L090                                                // goto L090
L089: push 1; pop sb[23]                                      // _decimal_state = 1
L090: push sb[23]; push 1; compeq; pop fp[1]                  // whole = _decimal_state == 1
      push sb[29]; push fp[1]; add; pop sb[29]                // _decimal_power = _decimal_power + whole
      push fp[0]; push 0; compne; j1 L091                     // if c != 0 goto L091
      push sb[28]; push 800; compge; j1 L104                  // if _decimal_count >= 800 goto L104
      push sb[28]; push 0; compne; j1 L091                    // if _decimal_count != 0 goto L091
      push sb[29]; push 1; sub; pop sb[29]                    // _decimal_power = _decimal_power - 1
      jmp L104                                                // goto L104
L091: push sb[28]; push 800; complt; j0 L092                  // unless _decimal_count < 800 goto L092
      jmp L093                                                // goto L093
L092: push 800; pop sb[28]                                    // _decimal_count = 800
L093: push fp[0]; call L478; pop fp[2]                        // _t1 = _wrap_u8 (c)
      push sb[28]; push 0; complt; j1 L094                    // if _decimal_count < 0 goto L094
      push sb[28]; push 801; compge; j0 L095                  // unless _decimal_count >= 801 goto L095
L094: end //! trap out-of-bounds
L095: push fp[2]; push sb[28]; push 4981226; add; pop in; pop sb[in]  // _decimal_digit[_decimal_count] = _t1
      push sb[28]; push 1; add; pop sb[28]                    // _decimal_count = _decimal_count + 1
      jmp L104                                                // goto L104
L096: push 5; pop sb[23]                                      // _decimal_state = 5
      push sb[26]; push 10; mul; pop sb[26]                   // _decimal_exponent = _decimal_exponent * 10
      push sb[26]; push fp[0]; add; pop sb[26]                // _decimal_exponent = _decimal_exponent + c
      push sb[26]; push 1000000000; complt; j0 L097           // unless _decimal_exponent < 1000000000 goto L097
      jmp L098                                                // goto L098
L097: push 1000000000; pop sb[26]                             // _decimal_exponent = 1000000000
L098: jmp L104                                                // goto L104
L099: push sb[23]; push 1; compgt; j1 L103                    // if _decimal_state > 1 goto L103
      push 2; pop sb[23]                                      // _decimal_state = 2
      jmp L104                                                // goto L104
L100: push sb[23]; push 2; compgt; j1 L103                    // if _decimal_state > 2 goto L103
      push 3; pop sb[23]                                      // _decimal_state = 3
      jmp L104                                                // goto L104
L101: push sb[23]; push 0; compeq; j1 L102                    // if _decimal_state == 0 goto L102
      push -1; pop sb[30]                                     // _decimal_word = -1
      push sb[23]; push 3; compne; j1 L103                    // if _decimal_state != 3 goto L103
      push 44; push fp[0]; sub; pop sb[27]                    // _decimal_exponent_sign = 44 - c
      push 4; pop sb[23]                                      // _decimal_state = 4
      jmp L104                                                // goto L104
L102: push fp[0]; push 45; compeq; pop sb[24]                 // _decimal_negative = c == 45
      push 1; pop sb[23]                                      // _decimal_state = 1
      jmp L104                                                // goto L104
L103: push 6; pop sb[23]                                      // _decimal_state = 6
L104: push 0; ret                                             // return 0

// Adds a character to a string.
// _text_put: fp[0] text, fp[1] c, fp[2] at, fp[3] length
L105: var 2, 2                                                // arguments: 2, locals: 2
      push fp[0]; push 1; call L024; pop in                   // _text_reserve (text, 1)
      push fp[0]; push 0; complt; j1 L106                     // if text < 0 goto L106
      push fp[0]; push 262146; compge; j0 L107                // unless text >= 262146 goto L107
L106: end //! trap out-of-bounds
L107: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[3]  // length = _text_length[text]
      push fp[0]; push 0; complt; j1 L108                     // if text < 0 goto L108
      push fp[0]; push 262146; compge; j0 L109                // unless text >= 262146 goto L109
L108: end //! trap out-of-bounds
L109: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[2]  // at = _text_start[text]
      push fp[2]; push fp[3]; add; call L477; pop fp[2]       // at = _wrap_s32 (at + length)
      push fp[2]; push 0; complt; j1 L110                     // if at < 0 goto L110
      push fp[2]; push 4194309; compge; j0 L111               // unless at >= 4194309 goto L111
L110: end //! trap out-of-bounds
L111: push fp[1]; push fp[2]; push 786917; add; pop in; pop sb[in]  // _text_heap[at] = c
      push fp[3]; push 1; add; call L477; pop fp[3]           // length = _wrap_s32 (length + 1)
      push fp[0]; push 0; complt; j1 L112                     // if text < 0 goto L112
      push fp[0]; push 262146; compge; j0 L113                // unless text >= 262146 goto L113
L112: end //! trap out-of-bounds
L113: push fp[3]; push fp[0]; push 262625; add; pop in; pop sb[in]  // _text_length[text] = length
      push 0; ret                                             // return 0

// Tells what was fed: 0 an integer, 1 a float, 2 no number.
// _decimal_kind: fp[0] kind
L114: var 0, 1                                                // arguments: 0, locals: 1
      push 1; pop fp[0]                                       // kind = 1
      push sb[30]; push 1231971945; push 65536; mul; push 28265; add; push 65536; mul; push 29817; add; compeq; j1 L116  // if _decimal_word == 5291279215216915577 goto L116
      push sb[30]; push 5136718; compeq; j1 L116              // if _decimal_word == 5136718 goto L116
      push sb[25]; push 0; compeq; j1 L115                    // if _decimal_seen == 0 goto L115
      push sb[23]; push 2; compeq; j1 L116                    // if _decimal_state == 2 goto L116
      push sb[23]; push 5; compeq; j1 L116                    // if _decimal_state == 5 goto L116
      push 0; pop fp[0]                                       // kind = 0
      push sb[23]; push 1; compeq; j1 L116                    // if _decimal_state == 1 goto L116
L115: push 2; pop fp[0]                                       // kind = 2
L116: push fp[0]; ret                                         // return kind

// The integer that the last word spelt.
// _read_integer: fp[0] value, fp[1] size, fp[2] i, fp[3] digit, fp[4] _t1
L117: var 0, 5                                                // arguments: 0, locals: 5
      push 0; pop fp[1]                                       // size = 0
      push 0; pop fp[2]                                       // i = 0
      push sb[28]; push 10; compgt; j1 L121                   // if _decimal_count > 10 goto L121
L118: push fp[2]; push sb[28]; compeq; j1 L122                // if i == _decimal_count goto L122
      push fp[2]; push 0; complt; j1 L119                     // if i < 0 goto L119
      push fp[2]; push 801; compge; j0 L120                   // unless i >= 801 goto L120
L119: end //! trap out-of-bounds
L120: push fp[2]; push 4981226; add; pop in; push sb[in]; pop fp[4]  // _t1 = _decimal_digit[i]
      push fp[4]; pop fp[3]                                   // digit = _t1
      push fp[1]; push 10; mul; pop fp[1]                     // size = size * 10
      push fp[1]; push fp[3]; add; pop fp[1]                  // size = size + digit
      push fp[2]; push 1; add; pop fp[2]                      // i = i + 1
      jmp L118                                                // goto L118
L121: end //! trap bad-value
L122: push fp[1]; push sb[24]; sub; pop fp[3]                 // digit = size - _decimal_negative
      push fp[3]; push 2147483647; compgt; j1 L121            // if digit > 2147483647 goto L121
      push sb[24]; push 0; compeq; j0 L123                    // unless _decimal_negative == 0 goto L123
      push 1; pop fp[3]                                       // digit = 1
      jmp L124                                                // goto L124
L123: push -1; pop fp[3]                                      // digit = -1
L124: push fp[1]; push fp[3]; mul; call L477; pop fp[0]       // value = _wrap_s32 (size * digit)
      push fp[0]; ret                                         // return value

// A new string with the characters of two others.
// _text_join: fp[0] a, fp[1] b, fp[2] text, fp[3] room, fp[4] more
L125: var 2, 3                                                // arguments: 2, locals: 3
      push fp[0]; push 0; complt; j1 L126                     // if a < 0 goto L126
      push fp[0]; push 262146; compge; j0 L127                // unless a >= 262146 goto L127
L126: end //! trap out-of-bounds
L127: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[3]  // room = _text_length[a]
      push fp[1]; push 0; complt; j1 L128                     // if b < 0 goto L128
      push fp[1]; push 262146; compge; j0 L129                // unless b >= 262146 goto L129
L128: end //! trap out-of-bounds
L129: push fp[1]; push 262625; add; pop in; push sb[in]; pop fp[4]  // more = _text_length[b]
      push fp[3]; push fp[4]; add; call L477; pop fp[3]       // room = _wrap_s32 (room + more)
      push fp[3]; call L015; pop fp[2]                        // text = _text_new (room)
      push fp[2]; push fp[0]; call L130; pop in               // _text_extend (text, a)
      push fp[2]; push fp[1]; call L130; pop in               // _text_extend (text, b)
      push fp[2]; ret                                         // return text

// Adds another string's characters to a string.
// _text_extend: fp[0] text, fp[1] other, fp[2] from, fp[3] to, fp[4] length, fp[5] more
L130: var 2, 4                                                // arguments: 2, locals: 4
      push fp[1]; push 0; complt; j1 L131                     // if other < 0 goto L131
      push fp[1]; push 262146; compge; j0 L132                // unless other >= 262146 goto L132
L131: end //! trap out-of-bounds
L132: push fp[1]; push 262625; add; pop in; push sb[in]; pop fp[5]  // more = _text_length[other]
      push fp[0]; push fp[5]; call L024; pop in               // _text_reserve (text, more)
      push fp[0]; push 0; complt; j1 L133                     // if text < 0 goto L133
      push fp[0]; push 262146; compge; j0 L134                // unless text >= 262146 goto L134
L133: end //! trap out-of-bounds
L134: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[4]  // length = _text_length[text]
      push fp[1]; push 0; complt; j1 L135                     // if other < 0 goto L135
      push fp[1]; push 262146; compge; j0 L136                // unless other >= 262146 goto L136
L135: end //! trap out-of-bounds
L136: push fp[1]; push 524771; add; pop in; push sb[in]; pop fp[2]  // from = _text_start[other]
      push fp[0]; push 0; complt; j1 L137                     // if text < 0 goto L137
      push fp[0]; push 262146; compge; j0 L138                // unless text >= 262146 goto L138
L137: end //! trap out-of-bounds
L138: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[3]  // to = _text_start[text]
      push fp[3]; push fp[4]; add; call L477; pop fp[3]       // to = _wrap_s32 (to + length)
      push fp[2]; push fp[3]; push fp[5]; call L059; pop in   // _text_copy (from, to, more)
      push fp[4]; push fp[5]; add; call L477; pop fp[4]       // length = _wrap_s32 (length + more)
      push fp[0]; push 0; complt; j1 L139                     // if text < 0 goto L139
      push fp[0]; push 262146; compge; j0 L140                // unless text >= 262146 goto L140
L139: end //! trap out-of-bounds
L140: push fp[4]; push fp[0]; push 262625; add; pop in; pop sb[in]  // _text_length[text] = length
      push 0; ret                                             // return 0

// `a = a + b`, in place if nothing else holds `a`.
// _text_append: fp[0] a, fp[1] b, fp[2] text, fp[3] holders
L141: var 2, 2                                                // arguments: 2, locals: 2
      push fp[0]; push 0; complt; j1 L142                     // if a < 0 goto L142
      push fp[0]; push 262146; compge; j0 L143                // unless a >= 262146 goto L143
L142: end //! trap out-of-bounds
L143: push fp[0]; push 479; add; pop in; push sb[in]; pop fp[3]  // holders = _text_holders[a]
      push fp[0]; push 2; complt; j1 L144                     // if a < 2 goto L144
      push fp[3]; push 1; compgt; j1 L144                     // if holders > 1 goto L144
      push fp[0]; push fp[1]; call L130; pop in               // _text_extend (a, b)
      push fp[0]; pop fp[2]                                   // text = a
      jmp L145                                                // goto L145
L144: push fp[0]; push fp[1]; call L125; pop fp[2]            // text = _text_join (a, b)
L145: push fp[2]; ret                                         // return text

// Prints a string.
// _text_print: fp[0] text, fp[1] at, fp[2] end, fp[3] c
L146: var 1, 3                                                // arguments: 1, locals: 3
      push fp[0]; push 0; complt; j1 L147                     // if text < 0 goto L147
      push fp[0]; push 262146; compge; j0 L148                // unless text >= 262146 goto L148
L147: end //! trap out-of-bounds
L148: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[1]  // at = _text_start[text]
      push fp[0]; push 0; complt; j1 L149                     // if text < 0 goto L149
      push fp[0]; push 262146; compge; j0 L150                // unless text >= 262146 goto L150
L149: end //! trap out-of-bounds
L150: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[2]  // end = _text_length[text]
      push fp[2]; push fp[1]; add; call L477; pop fp[2]       // end = _wrap_s32 (end + at)
L151: push fp[1]; push fp[2]; compge; j1 L154                 // if at >= end goto L154
      push fp[1]; push 0; complt; j1 L152                     // if at < 0 goto L152
      push fp[1]; push 4194309; compge; j0 L153               // unless at >= 4194309 goto L153
L152: end //! trap out-of-bounds
L153: push fp[1]; push 786917; add; pop in; push sb[in]; pop fp[3]  // c = _text_heap[at]
      push fp[3]; putc_                                       // print the character c
      push fp[1]; push 1; add; call L477; pop fp[1]           // at = _wrap_s32 (at + 1)
      jmp L151                                                // goto L151
L154: push 0; ret                                             // return 0

// Whether two strings have the same characters.
// _text_equal: fp[0] a, fp[1] b, fp[2] equal, fp[3] left, fp[4] x, fp[5] y
L155: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // equal = 0
      push fp[0]; push 0; complt; j1 L156                     // if a < 0 goto L156
      push fp[0]; push 262146; compge; j0 L157                // unless a >= 262146 goto L157
L156: end //! trap out-of-bounds
L157: push fp[0]; push 262625; add; pop in; push sb[in]; pop fp[3]  // left = _text_length[a]
      push fp[1]; push 0; complt; j1 L158                     // if b < 0 goto L158
      push fp[1]; push 262146; compge; j0 L159                // unless b >= 262146 goto L159
L158: end //! trap out-of-bounds
L159: push fp[1]; push 262625; add; pop in; push sb[in]; pop fp[5]  // y = _text_length[b]
      push fp[3]; push fp[5]; compne; j1 L169                 // if left != y goto L169
      push fp[0]; push 0; complt; j1 L160                     // if a < 0 goto L160
      push fp[0]; push 262146; compge; j0 L161                // unless a >= 262146 goto L161
L160: end //! trap out-of-bounds
L161: push fp[0]; push 524771; add; pop in; push sb[in]; pop fp[0]  // a = _text_start[a]
      push fp[1]; push 0; complt; j1 L162                     // if b < 0 goto L162
      push fp[1]; push 262146; compge; j0 L163                // unless b >= 262146 goto L163
L162: end //! trap out-of-bounds
L163: push fp[1]; push 524771; add; pop in; push sb[in]; pop fp[1]  // b = _text_start[b]
L164: push fp[3]; push 0; compeq; pop fp[2]                   // equal = left == 0
      push fp[3]; push 0; compeq; j1 L169                     // if left == 0 goto L169
      push fp[0]; push 0; complt; j1 L165                     // if a < 0 goto L165
      push fp[0]; push 4194309; compge; j0 L166               // unless a >= 4194309 goto L166
L165: end //! trap out-of-bounds
L166: push fp[0]; push 786917; add; pop in; push sb[in]; pop fp[4]  // x = _text_heap[a]
      push fp[1]; push 0; complt; j1 L167                     // if b < 0 goto L167
      push fp[1]; push 4194309; compge; j0 L168               // unless b >= 4194309 goto L168
L167: end //! trap out-of-bounds
L168: push fp[1]; push 786917; add; pop in; push sb[in]; pop fp[5]  // y = _text_heap[b]
      push fp[0]; push 1; add; call L477; pop fp[0]           // a = _wrap_s32 (a + 1)
      push fp[1]; push 1; add; call L477; pop fp[1]           // b = _wrap_s32 (b + 1)
      push fp[3]; push 1; sub; call L477; pop fp[3]           // left = _wrap_s32 (left - 1)
      push fp[4]; push fp[5]; compeq; j1 L164                 // if x == y goto L164
L169: push fp[2]; ret                                         // return equal

// Reads a word that must be a float.
// _read_float: fp[0] value, fp[1] kind
L170: var 0, 2                                                // arguments: 0, locals: 2
      call L172; pop fp[1]                                    // kind = _decimal_read ()
      push fp[1]; push 1; compeq; j1 L171                     // if kind == 1 goto L171
      end //! trap bad-value
L171: call L176; pop fp[0]                                    // value = _read_value ()
      push fp[0]; ret                                         // return value

// Feeds in the next word of the input, and tells its kind.
// _decimal_read: fp[0] kind, fp[1] c
L172: var 0, 2                                                // arguments: 0, locals: 2
      call L080; pop in                                       // _decimal_start ()
      call L081; pop fp[1]                                    // c = _word_first ()
L173: push fp[1]; call L086; pop in                           // _decimal_feed (c)
      call L174; pop fp[1]                                    // c = _word_next ()
      push fp[1]; push -1; compne; j1 L173                    // if c != -1 goto L173
      call L114; pop fp[0]                                    // kind = _decimal_kind ()
      push fp[0]; ret                                         // return kind

// The next character of the word, or -1 after its last.
// _word_next: fp[0] c, fp[1] ends
L174: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L084; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L175                     // if ends == 0 goto L175
      push -1; pop fp[0]                                      // c = -1
L175: push fp[0]; ret                                         // return c

// The float that the last word spelt.
// _read_value: fp[0] value, fp[1] bits
L176: var 0, 2                                                // arguments: 0, locals: 2
      push 11152; call L177; pop fp[1]                        // bits = _decimal_float (11152)
      push fp[1]; pop fp[0]                                   // value = bits
      push fp[0]; ret                                         // return value

// The number that was fed as a float, which it must fit.
// _decimal_float: fp[0] format, fp[1] bits, fp[2] power, fp[3] exponent, fp[4] mantissa
L177: var 1, 4                                                // arguments: 1, locals: 4
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[1]  // bits = 9221120237041090560
      push sb[30]; push 5136718; compeq; j1 L182              // if _decimal_word == 5136718 goto L182
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[1]  // bits = 9218868437227405312
      push sb[23]; push 6; compeq; j1 L180                    // if _decimal_state == 6 goto L180
      push 0; pop fp[1]                                       // bits = 0
      push sb[28]; push 0; compeq; j1 L181                    // if _decimal_count == 0 goto L181
      push sb[26]; push sb[27]; mul; pop fp[2]                // power = _decimal_exponent * _decimal_exponent_sign
      push fp[2]; push sb[29]; add; pop fp[2]                 // power = power + _decimal_power
      push fp[2]; push -330; complt; j1 L180                  // if power < -330 goto L180
      push fp[2]; push 310; compgt; j1 L179                   // if power > 310 goto L179
      push fp[2]; call L183; pop fp[4]                        // mantissa = _decimal_short (power)
      push sb[4982837]; pop fp[3]                             // exponent = _result2
      push fp[4]; push 0; compne; j1 L178                     // if mantissa != 0 goto L178
      push fp[2]; call L202; pop fp[4]                        // mantissa = _decimal_long (power)
      push sb[4982837]; pop fp[3]                             // exponent = _result2
L178: push 0; push fp[4]; push fp[3]; push fp[0]; call L223; pop fp[1]  // bits = _float_pack (0, mantissa, exponent, format)
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; complt; j1 L180  // if bits < 9218868437227405312 goto L180
L179: end //! trap bad-value
L180: push fp[0]; push 10000; compge; j1 L181                 // if format >= 10000 goto L181
      push sb[24]; push 0; compne; j1 L179                    // if _decimal_negative != 0 goto L179
L181: push sb[24]; push fp[1]; push fp[0]; call L230; pop fp[1]  // bits = _float_signed (_decimal_negative, bits, format)
L182: push fp[1]; ret                                         // return bits

// The digits that were fed as mantissa * 2^exponent, in 64 bits. The mantissa is 0 if they are too many.
// _decimal_short: fp[0] power, fp[1] mantissa, fp[2] exponent, fp[3] above, fp[4] below, fp[5] i
// _decimal_short: fp[6] digit, fp[7] step, fp[8] bits, fp[9] lead, fp[10] _t1, fp[11] _t2
// _decimal_short: fp[12] _t3, fp[13] _t4
L183: var 1, 13                                               // arguments: 1, locals: 13
      push 0; pop fp[1]                                       // mantissa = 0
      push 0; pop fp[3]                                       // above = 0
      push 0; pop fp[5]                                       // i = 0
      push fp[0]; push sb[28]; sub; pop fp[2]                 // exponent = power - _decimal_count
      push sb[28]; push 18; compgt; j1 L194                   // if _decimal_count > 18 goto L194
      push fp[0]; push 18; compgt; j1 L194                    // if power > 18 goto L194
      push fp[2]; push -26; complt; j1 L194                   // if exponent < -26 goto L194
L184: push fp[5]; push 0; complt; j1 L185                     // if i < 0 goto L185
      push fp[5]; push 801; compge; j0 L186                   // unless i >= 801 goto L186
L185: end //! trap out-of-bounds
L186: push fp[5]; push 4981226; add; pop in; push sb[in]; pop fp[10]  // _t1 = _decimal_digit[i]
      push fp[10]; pop fp[6]                                  // digit = _t1
      push fp[3]; push 10; mul; pop fp[3]                     // above = above * 10
      push fp[3]; push fp[6]; add; pop fp[3]                  // above = above + digit
      push fp[5]; push 1; add; pop fp[5]                      // i = i + 1
      push fp[5]; push sb[28]; complt; j1 L184                // if i < _decimal_count goto L184
      push 1; pop fp[4]                                       // below = 1
L187: push fp[0]; push fp[5]; comple; j1 L188                 // if power <= i goto L188
      push fp[3]; push 5; mul; pop fp[3]                      // above = above * 5
      push fp[0]; push 1; sub; pop fp[0]                      // power = power - 1
      jmp L187                                                // goto L187
L188: push fp[0]; push fp[5]; compeq; j1 L189                 // if power == i goto L189
      push fp[4]; push 5; mul; pop fp[4]                      // below = below * 5
      push fp[0]; push 1; add; pop fp[0]                      // power = power + 1
      jmp L188                                                // goto L188
L189: push fp[3]; push fp[4]; mod; pop fp[12]                 // _t3 = above % below
      push fp[3]; push fp[4]; div; pop fp[1]                  // mantissa = above / below
      push fp[12]; pop fp[3]                                  // above = _t3
      push fp[3]; push 0; compeq; j1 L194                     // if above == 0 goto L194
      push fp[4]; call L195; pop fp[9]                        // lead = _float_lead (below)
      push 62; push fp[9]; sub; pop fp[8]                     // bits = 62 - lead
      push fp[8]; push 6; complt; j0 L190                     // unless bits < 6 goto L190
      jmp L191                                                // goto L191
L190: push 6; pop fp[8]                                       // bits = 6
L191: push 1; pop fp[7]                                       // step = 1
      push fp[8]; pop fp[11]                                  // _t2 = bits
      push fp[7]; push fp[11]; call L473; pop fp[13]          // _t4 = _bits_shl (step, _t2)
      push fp[13]; pop fp[7]                                  // step = _t4
L192: push fp[1]; push 8388608; push 65536; mul; push 65536; mul; compge; j1 L193  // if mantissa >= 36028797018963968 goto L193
      push fp[3]; push fp[7]; mul; pop fp[3]                  // above = above * step
      push fp[3]; push fp[4]; mod; pop fp[12]                 // _t3 = above % below
      push fp[3]; push fp[4]; div; pop fp[6]                  // digit = above / below
      push fp[12]; pop fp[3]                                  // above = _t3
      push fp[1]; push fp[7]; mul; pop fp[1]                  // mantissa = mantissa * step
      push fp[1]; push fp[6]; add; pop fp[1]                  // mantissa = mantissa + digit
      push fp[2]; push fp[8]; sub; pop fp[2]                  // exponent = exponent - bits
      jmp L192                                                // goto L192
L193: push fp[1]; push fp[3]; call L200; pop fp[1]            // mantissa = _float_sticky (mantissa, above)
L194: push fp[2]; pop sb[4982837]                             // _result2 = exponent
      push fp[1]; ret                                         // return mantissa

// The place of the highest bit that is set.
// _float_lead: fp[0] value, fp[1] place
L195: var 1, 1                                                // arguments: 1, locals: 1
      push 0; pop fp[1]                                       // place = 0
L196: push fp[0]; push 65536; complt; j1 L197                 // if value < 65536 goto L197
      push fp[0]; push 65536; div; pop fp[0]                  // value = value / 65536
      push fp[1]; push 16; add; pop fp[1]                     // place = place + 16
      jmp L196                                                // goto L196
L197: push fp[0]; push 16; complt; j1 L198                    // if value < 16 goto L198
      push fp[0]; push 16; div; pop fp[0]                     // value = value / 16
      push fp[1]; push 4; add; pop fp[1]                      // place = place + 4
      jmp L197                                                // goto L197
L198: push fp[0]; push 2; complt; j1 L199                     // if value < 2 goto L199
      push fp[0]; push 2; div; pop fp[0]                      // value = value / 2
      push fp[1]; push 1; add; pop fp[1]                      // place = place + 1
      jmp L198                                                // goto L198
L199: push fp[1]; ret                                         // return place

// Sets the lowest bit if something was lost below it, so that rounding sees no false tie.
// _float_sticky: fp[0] value, fp[1] lost, fp[2] result
L200: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; pop fp[2]                                   // result = value
      push fp[1]; push 0; compeq; j1 L201                     // if lost == 0 goto L201
      push fp[2]; push 2; div; pop fp[2]                      // result = result / 2
      push fp[2]; push 2; mul; pop fp[2]                      // result = result * 2
      push fp[2]; push 1; add; pop fp[2]                      // result = result + 1
L201: push fp[2]; ret                                         // return result

// The digits that were fed as mantissa * 2^exponent, however many they are.
// _decimal_long: fp[0] power, fp[1] mantissa, fp[2] exponent, fp[3] i, fp[4] digit, fp[5] _t1
// _decimal_long: fp[6] _t2, fp[7] _t3, fp[8] _t4, fp[9] _t5, fp[10] _t6, fp[11] _t7
L202: var 1, 11                                               // arguments: 1, locals: 11
      push 0; pop fp[3]                                       // i = 0
      push 0; pop fp[10]                                      // _t6 = 0
L203: push fp[10]; push 0; complt; j1 L204                    // if _t6 < 0 goto L204
      push fp[10]; push 443; compge; j0 L205                  // unless _t6 >= 443 goto L205
L204: end //! trap out-of-bounds
L205: push 0; push fp[10]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t6] = 0
      push fp[10]; push 1; add; pop fp[10]                    // _t6 = _t6 + 1
      push fp[10]; push 129; complt; j1 L203                  // if _t6 < 129 goto L203
      push 0; pop fp[10]                                      // _t6 = 0
L206: push fp[10]; push 129; add; pop fp[11]                  // _t7 = _t6 + 129
      push fp[11]; push 0; complt; j1 L207                    // if _t7 < 0 goto L207
      push fp[11]; push 443; compge; j0 L208                  // unless _t7 >= 443 goto L208
L207: end //! trap out-of-bounds
L208: push 0; push fp[11]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[10]; push 1; add; pop fp[10]                    // _t6 = _t6 + 1
      push fp[10]; push 129; complt; j1 L206                  // if _t6 < 129 goto L206
      push fp[0]; push 3322; mul; pop fp[2]                   // exponent = power * 3322
      push fp[2]; push 1000; div; pop fp[2]                   // exponent = exponent / 1000
      push fp[2]; push 60; sub; pop fp[2]                     // exponent = exponent - 60
L209: push fp[3]; push 0; complt; j1 L210                     // if i < 0 goto L210
      push fp[3]; push 801; compge; j0 L211                   // unless i >= 801 goto L211
L210: end //! trap out-of-bounds
L211: push fp[3]; push 4981226; add; pop in; push sb[in]; pop fp[5]  // _t1 = _decimal_digit[i]
      push fp[5]; pop fp[4]                                   // digit = _t1
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      call L354; pop in                                       // _wide_mul ()
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 0; push 129; call L398; pop in   // _wide_store (0, 129, 0, 129)
      push fp[4]; call L319; pop in                           // _wide_set (digit)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      call L406; pop in                                       // _wide_add ()
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 0; push 129; call L398; pop in   // _wide_store (0, 129, 0, 129)
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push sb[28]; complt; j1 L209                // if i < _decimal_count goto L209
      push 1; call L319; pop in                               // _wide_set (1)
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 129; push 129; call L398; pop in  // _wide_store (0, 129, 129, 129)
L212: push fp[0]; push fp[3]; comple; j1 L213                 // if power <= i goto L213
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      call L354; pop in                                       // _wide_mul ()
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 0; push 129; call L398; pop in   // _wide_store (0, 129, 0, 129)
      push fp[0]; push 1; sub; pop fp[0]                      // power = power - 1
      jmp L212                                                // goto L212
L213: push fp[0]; push fp[3]; compeq; j1 L214                 // if power == i goto L214
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 129; push 129; call L343; pop in  // _wide_load (0, 129, 129, 129)
      call L354; pop in                                       // _wide_mul ()
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 129; push 129; call L398; pop in  // _wide_store (0, 129, 129, 129)
      push fp[0]; push 1; add; pop fp[0]                      // power = power + 1
      jmp L213                                                // goto L213
L214: push fp[2]; push 0; compgt; j0 L215                     // unless exponent > 0 goto L215
      push fp[2]; pop fp[3]                                   // i = exponent
      jmp L216                                                // goto L216
L215: push 0; pop fp[3]                                       // i = 0
L216: push fp[3]; pop fp[6]                                   // _t2 = i
      push fp[6]; pop fp[7]                                   // _t3 = _t2
      push fp[7]; call L319; pop in                           // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[8]                                    // _t4 = _wide_small ()
      push fp[8]; push 3840; complt; j0 L217                  // unless _t4 < 3840 goto L217
      push fp[8]; pop fp[9]                                   // _t5 = _t4
      jmp L218                                                // goto L218
L217: push 3840; pop fp[9]                                    // _t5 = 3840
L218: push 0; push 129; push 129; push 129; call L343; pop in  // _wide_load (0, 129, 129, 129)
      push fp[9]; call L428; pop in                           // _wide_shl (_t5)
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 129; push 129; call L398; pop in  // _wide_store (0, 129, 129, 129)
      push fp[3]; push fp[2]; sub; pop fp[3]                  // i = i - exponent
      push fp[3]; pop fp[6]                                   // _t2 = i
      push fp[6]; pop fp[7]                                   // _t3 = _t2
      push fp[7]; call L319; pop in                           // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[8]                                    // _t4 = _wide_small ()
      push fp[8]; push 3840; complt; j0 L219                  // unless _t4 < 3840 goto L219
      push fp[8]; pop fp[9]                                   // _t5 = _t4
      jmp L220                                                // goto L220
L219: push 3840; pop fp[9]                                    // _t5 = 3840
L220: push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      push fp[9]; call L428; pop in                           // _wide_shl (_t5)
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 0; push 129; call L398; pop in   // _wide_store (0, 129, 0, 129)
      push 0; push 129; push 129; push 129; call L343; pop in  // _wide_load (0, 129, 129, 129)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      call L435; pop in                                       // _wide_div ()
      call L418; pop fp[1]                                    // mantissa = _wide_low ()
      call L358; pop in                                       // _wide_remainder ()
      push 3840; push 0; call L389; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 0; push 129; call L398; pop in   // _wide_store (0, 129, 0, 129)
      push 0; call L319; pop in                               // _wide_set (0)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 129; push 0; push 129; call L343; pop in   // _wide_load (0, 129, 0, 129)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[7]                                    // _t3 = _wide_small ()
      push fp[7]; push 0; compne; j0 L221                     // unless _t3 != 0 goto L221
      push 1; call L319; pop in                               // _wide_set (1)
      jmp L222                                                // goto L222
L221: push 0; call L319; pop in                               // _wide_set (0)
L222: call L418; pop fp[4]                                    // digit = _wide_low ()
      push fp[1]; push fp[4]; call L200; pop fp[1]            // mantissa = _float_sticky (mantissa, digit)
      push fp[2]; pop sb[4982837]                             // _result2 = exponent
      push fp[1]; ret                                         // return mantissa

// Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62.
// _float_pack: fp[0] negative, fp[1] mantissa, fp[2] exponent, fp[3] format, fp[4] bits, fp[5] bias
// _float_pack: fp[6] lead, fp[7] step, fp[8] unit, fp[9] rest, fp[10] one, fp[11] _t1
// _float_pack: fp[12] _t2, fp[13] _t3
L223: var 4, 10                                               // arguments: 4, locals: 10
      push 0; pop fp[4]                                       // bits = 0
      push 1; pop fp[10]                                      // one = 1
      push fp[3]; push 100; div; pop fp[5]                    // bias = format / 100
      push fp[5]; push 100; mod; pop fp[5]                    // bias = bias % 100
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[5]; pop fp[11]                                  // _t1 = bias
      push fp[10]; push fp[11]; call L473; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[5]                                  // bias = _t3
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[1]; call L195; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
      push 1; push fp[5]; sub; pop fp[7]                      // step = 1 - bias
      push fp[7]; push fp[6]; compgt; j0 L224                 // unless step > lead goto L224
      jmp L225                                                // goto L225
L224: push fp[6]; pop fp[7]                                   // step = lead
L225: push fp[3]; push 100; mod; pop fp[9]                    // rest = format % 100
      push fp[7]; push fp[9]; sub; pop fp[7]                  // step = step - rest
      push fp[7]; push fp[2]; sub; pop fp[8]                  // unit = step - exponent
      push fp[8]; push 0; comple; j1 L226                     // if unit <= 0 goto L226
      push fp[8]; push 62; compgt; j1 L229                    // if unit > 62 goto L229
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[10]; push fp[11]; call L473; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[8]                                  // unit = _t3
      push fp[7]; pop fp[2]                                   // exponent = step
      push fp[1]; push fp[8]; mod; pop fp[12]                 // _t2 = mantissa % unit
      push fp[1]; push fp[8]; div; pop fp[1]                  // mantissa = mantissa / unit
      push fp[12]; pop fp[9]                                  // rest = _t2
      push fp[9]; push 2; mul; pop fp[9]                      // rest = rest * 2
      push fp[1]; push 2; mod; pop fp[7]                      // step = mantissa % 2
      push fp[9]; push fp[7]; add; pop fp[9]                  // rest = rest + step
      push fp[9]; push fp[8]; compgt; pop fp[9]               // rest = rest > unit
      push fp[1]; push fp[9]; add; pop fp[1]                  // mantissa = mantissa + rest
      push fp[1]; call L195; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
L226: push fp[1]; push 0; compeq; j1 L229                     // if mantissa == 0 goto L229
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[4]  // bits = 9218868437227405312
      push fp[6]; push fp[5]; compgt; j1 L229                 // if lead > bias goto L229
      push fp[6]; push -1022; compgt; j0 L227                 // unless lead > -1022 goto L227
      push fp[6]; pop fp[7]                                   // step = lead
      jmp L228                                                // goto L228
L227: push -1022; pop fp[7]                                   // step = -1022
L228: push fp[7]; push 52; sub; pop fp[7]                     // step = step - 52
      push fp[2]; push fp[7]; sub; pop fp[8]                  // unit = exponent - step
      push fp[8]; push 1; add; pop fp[8]                      // unit = unit + 1
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[1]; push fp[11]; call L473; pop fp[13]          // _t3 = _bits_shl (mantissa, _t1)
      push fp[13]; pop fp[1]                                  // mantissa = _t3
      push fp[1]; push 2; div; pop fp[1]                      // mantissa = mantissa / 2
      push fp[7]; push 1074; add; pop fp[4]                   // bits = step + 1074
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; mul; pop fp[4]  // bits = bits * 4503599627370496
      push fp[4]; push fp[1]; add; pop fp[4]                  // bits = bits + mantissa
L229: push fp[0]; push fp[4]; push fp[3]; call L230; pop fp[4]  // bits = _float_signed (negative, bits, format)
      push fp[4]; ret                                         // return bits

// Gives a magnitude its sign. A format without one stores a negative number as zero.
// _float_signed: fp[0] negative, fp[1] size, fp[2] format, fp[3] bits
L230: var 3, 1                                                // arguments: 3, locals: 1
      push fp[1]; pop fp[3]                                   // bits = size
      push fp[0]; push 0; compeq; j1 L231                     // if negative == 0 goto L231
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L231  // if size > 9218868437227405312 goto L231
      push 0; pop fp[3]                                       // bits = 0
      push fp[2]; push 10000; complt; j1 L231                 // if format < 10000 goto L231
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[3]  // bits = size + -9223372036854775808
L231: push fp[3]; ret                                         // return bits

// Takes a float apart.
// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L232: var 1, 4                                                // arguments: 1, locals: 4
      push 0; pop fp[2]                                       // class = 0
      push fp[0]; push 0; complt; pop fp[1]                   // negative = bits < 0
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]  // mantissa = (bits % 4503599627370496 + 4503599627370496) % 4503599627370496
      push fp[0]; push fp[3]; sub; pop fp[4]                  // exponent = bits - mantissa
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]  // exponent = exponent / 4503599627370496
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]  // exponent = (exponent % 2048 + 2048) % 2048
      push fp[4]; push 2047; complt; j1 L234                  // if exponent < 2047 goto L234
      push fp[3]; push 0; compeq; j0 L233                     // unless mantissa == 0 goto L233
      push 1; pop fp[2]                                       // class = 1
      jmp L234                                                // goto L234
L233: push 2; pop fp[2]                                       // class = 2
L234: push fp[4]; push 0; compeq; j1 L235                     // if exponent == 0 goto L235
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]  // mantissa = mantissa + 4503599627370496
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
L235: push fp[4]; push 1074; sub; pop fp[4]                   // exponent = exponent - 1074
      push fp[2]; pop sb[4982837]                             // _result2 = class
      push fp[3]; pop sb[4982838]                             // _result3 = mantissa
      push fp[4]; pop sb[4982839]                             // _result4 = exponent
      push fp[1]; ret                                         // return negative

// Multiplies two floats.
// _float_mul: fp[0] a, fp[1] b, fp[2] format, fp[3] bits, fp[4] negative, fp[5] class
// _float_mul: fp[6] x, fp[7] exponent, fp[8] b_negative, fp[9] b_class, fp[10] y, fp[11] b_exponent
// _float_mul: fp[12] x_low, fp[13] y_low, fp[14] low, fp[15] middle, fp[16] lost, fp[17] _t1
L236: var 3, 15                                               // arguments: 3, locals: 15
      push fp[0]; call L241; pop fp[4]                        // negative = _float_normal (a)
      push sb[4982837]; pop fp[5]                             // class = _result2
      push sb[4982838]; pop fp[6]                             // x = _result3
      push sb[4982839]; pop fp[7]                             // exponent = _result4
      push fp[1]; call L241; pop fp[8]                        // b_negative = _float_normal (b)
      push sb[4982837]; pop fp[9]                             // b_class = _result2
      push sb[4982838]; pop fp[10]                            // y = _result3
      push sb[4982839]; pop fp[11]                            // b_exponent = _result4
      push fp[4]; push fp[8]; compne; pop fp[4]               // negative = negative != b_negative
      push fp[5]; push fp[9]; compgt; j0 L237                 // unless class > b_class goto L237
      jmp L238                                                // goto L238
L237: push fp[9]; pop fp[5]                                   // class = b_class
L238: push fp[5]; push 0; compeq; j1 L239                     // if class == 0 goto L239
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[3]  // bits = 9221120237041090560
      push fp[5]; push 2; compeq; j1 L240                     // if class == 2 goto L240
      push fp[6]; push 0; compeq; j1 L240                     // if x == 0 goto L240
      push fp[10]; push 0; compeq; j1 L240                    // if y == 0 goto L240
      push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; push fp[2]; call L230; pop fp[3]  // bits = _float_signed (negative, 9218868437227405312, format)
      jmp L240                                                // goto L240
L239: push fp[6]; push 134217728; mod; pop fp[17]             // _t1 = x % 134217728
      push fp[6]; push 134217728; div; pop fp[6]              // x = x / 134217728
      push fp[17]; pop fp[12]                                 // x_low = _t1
      push fp[10]; push 134217728; mod; pop fp[17]            // _t1 = y % 134217728
      push fp[10]; push 134217728; div; pop fp[10]            // y = y / 134217728
      push fp[17]; pop fp[13]                                 // y_low = _t1
      push fp[12]; push fp[13]; mul; pop fp[14]               // low = x_low * y_low
      push fp[14]; push 134217728; mod; pop fp[17]            // _t1 = low % 134217728
      push fp[14]; push 134217728; div; pop fp[15]            // middle = low / 134217728
      push fp[17]; pop fp[16]                                 // lost = _t1
      push fp[6]; push fp[13]; mul; pop fp[14]                // low = x * y_low
      push fp[15]; push fp[14]; add; pop fp[15]               // middle = middle + low
      push fp[10]; push fp[12]; mul; pop fp[14]               // low = y * x_low
      push fp[15]; push fp[14]; add; pop fp[15]               // middle = middle + low
      push fp[15]; push 524288; mod; pop fp[17]               // _t1 = middle % 524288
      push fp[15]; push 524288; div; pop fp[15]               // middle = middle / 524288
      push fp[17]; pop fp[14]                                 // low = _t1
      push fp[16]; push fp[14]; add; pop fp[16]               // lost = lost + low
      push fp[6]; push fp[10]; mul; pop fp[6]                 // x = x * y
      push fp[6]; push 256; mul; pop fp[6]                    // x = x * 256
      push fp[6]; push fp[15]; add; pop fp[6]                 // x = x + middle
      push fp[6]; push fp[16]; call L200; pop fp[6]           // x = _float_sticky (x, lost)
      push fp[7]; push fp[11]; add; pop fp[7]                 // exponent = exponent + b_exponent
      push fp[7]; push 46; add; pop fp[7]                     // exponent = exponent + 46
      push fp[4]; push fp[6]; push fp[7]; push fp[2]; call L223; pop fp[3]  // bits = _float_pack (negative, x, exponent, format)
L240: push fp[3]; ret                                         // return bits

// Takes a float apart, and brings the mantissa of a subnormal up to 53 bits.
// _float_normal: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L241: var 1, 4                                                // arguments: 1, locals: 4
      push fp[0]; call L232; pop fp[1]                        // negative = _float_unpack (bits)
      push sb[4982837]; pop fp[2]                             // class = _result2
      push sb[4982838]; pop fp[3]                             // mantissa = _result3
      push sb[4982839]; pop fp[4]                             // exponent = _result4
      push fp[3]; push 0; compeq; j1 L243                     // if mantissa == 0 goto L243
L242: push fp[3]; push 1048576; push 65536; mul; push 65536; mul; compge; j1 L243  // if mantissa >= 4503599627370496 goto L243
      push fp[3]; push 2; mul; pop fp[3]                      // mantissa = mantissa * 2
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
      jmp L242                                                // goto L242
L243: push fp[2]; pop sb[4982837]                             // _result2 = class
      push fp[3]; pop sb[4982838]                             // _result3 = mantissa
      push fp[4]; pop sb[4982839]                             // _result4 = exponent
      push fp[1]; ret                                         // return negative

// Prints a float.
// _float_print: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent, fp[5] count
// _float_print: fp[6] power, fp[7] point, fp[8] place, fp[9] end, fp[10] digit, fp[11] _t1
L244: var 1, 11                                               // arguments: 1, locals: 11
      push 0; pop fp[5]                                       // count = 0
      push 0; pop fp[6]                                       // power = 0
      push fp[0]; call L232; pop fp[1]                        // negative = _float_unpack (bits)
      push sb[4982837]; pop fp[2]                             // class = _result2
      push sb[4982838]; pop fp[3]                             // mantissa = _result3
      push sb[4982839]; pop fp[4]                             // exponent = _result4
      push fp[2]; push 2; compne; j1 L245                     // if class != 2 goto L245
      push "NaN"; puts_                                       // print the text
      jmp L258                                                // goto L258
L245: push fp[1]; push 0; compeq; j1 L246                     // if negative == 0 goto L246
      push "-"; puts_                                         // print the text
L246: push fp[2]; push 0; compeq; j1 L247                     // if class == 0 goto L247
      push "Infinity"; puts_                                  // print the text
      jmp L258                                                // goto L258
L247: push fp[3]; push 0; compeq; j1 L248                     // if mantissa == 0 goto L248
      push fp[3]; push fp[4]; call L259; pop fp[5]            // count = _float_short_digits (mantissa, exponent)
      push sb[4982837]; pop fp[6]                             // power = _result2
      push fp[5]; push 0; compne; j1 L248                     // if count != 0 goto L248
      push fp[3]; push fp[4]; call L277; pop fp[5]            // count = _float_digits (mantissa, exponent)
      push sb[4982837]; pop fp[6]                             // power = _result2
L248: push 1; pop fp[7]                                       // point = 1
      push fp[6]; push -3; complt; j1 L249                    // if power < -3 goto L249
      push fp[6]; push 7; compge; j1 L249                     // if power >= 7 goto L249
      push fp[6]; push 1; add; pop fp[7]                      // point = power + 1
      push 0; pop fp[6]                                       // power = 0
L249: push fp[7]; push 1; sub; pop fp[8]                      // place = point - 1
      push fp[8]; push 0; complt; j0 L250                     // unless place < 0 goto L250
      jmp L251                                                // goto L251
L250: push 0; pop fp[8]                                       // place = 0
L251: push fp[7]; push 1; add; pop fp[9]                      // end = point + 1
      push fp[9]; push fp[5]; compgt; j0 L252                 // unless end > count goto L252
      jmp L253                                                // goto L253
L252: push fp[5]; pop fp[9]                                   // end = count
L253: push fp[8]; push fp[7]; compne; j1 L254                 // if place != point goto L254
      push "."; puts_                                         // print the text
L254: push 0; pop fp[10]                                      // digit = 0
      push fp[8]; push 0; complt; j1 L257                     // if place < 0 goto L257
      push fp[8]; push fp[5]; compge; j1 L257                 // if place >= count goto L257
      push fp[8]; push 0; complt; j1 L255                     // if place < 0 goto L255
      push fp[8]; push 18; compge; j0 L256                    // unless place >= 18 goto L256
L255: end //! trap out-of-bounds
L256: push fp[8]; push 4982027; add; pop in; push sb[in]; pop fp[11]  // _t1 = _float_digit[place]
      push fp[11]; pop fp[10]                                 // digit = _t1
L257: push fp[10]; puti_                                      // print digit
      push fp[8]; push 1; add; pop fp[8]                      // place = place + 1
      push fp[8]; push fp[9]; complt; j1 L253                 // if place < end goto L253
      push fp[6]; push 0; compeq; j1 L258                     // if power == 0 goto L258
      push "E"; puts_                                         // print the text
      push fp[6]; puti_                                       // print power
L258: push 0; ret                                             // return 0

// Finds a float's digits in 64 bits. The count is 0 for a value too large or too small for that.
// _float_short_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] unit, fp[5] rest
// _float_short_digits: fp[6] whole, fp[7] ten, fp[8] margin, fp[9] scale, fp[10] above, fp[11] below
// _float_short_digits: fp[12] digit, fp[13] up, fp[14] down, fp[15] _t1, fp[16] _t2, fp[17] _t3
// _float_short_digits: fp[18] _t4
L259: var 2, 17                                               // arguments: 2, locals: 17
      push 0; pop fp[2]                                       // count = 0
      push 0; pop fp[3]                                       // power = 0
      push fp[1]; push 0; compgt; j1 L276                     // if exponent > 0 goto L276
      push fp[1]; push -82; complt; j1 L276                   // if exponent < -82 goto L276
      push fp[1]; neg; pop fp[14]                             // down = -exponent
      push 2; pop fp[9]                                       // scale = 2
      push 1; pop fp[8]                                       // margin = 1
L260: push fp[14]; push 0; compeq; j1 L262                    // if down == 0 goto L262
      push fp[0]; push 2; mod; pop fp[12]                     // digit = mantissa % 2
      push fp[12]; push 0; compne; j1 L262                    // if digit != 0 goto L262
      push fp[14]; push 8; complt; j1 L261                    // if down < 8 goto L261
      push fp[0]; push 256; mod; pop fp[12]                   // digit = mantissa % 256
      push fp[12]; push 0; compne; j1 L261                    // if digit != 0 goto L261
      push fp[0]; push 256; div; pop fp[0]                    // mantissa = mantissa / 256
      push fp[9]; push 256; mul; pop fp[9]                    // scale = scale * 256
      push fp[14]; push 8; sub; pop fp[14]                    // down = down - 8
      jmp L260                                                // goto L260
L261: push fp[0]; push 2; div; pop fp[0]                      // mantissa = mantissa / 2
      push fp[9]; push 2; mul; pop fp[9]                      // scale = scale * 2
      push fp[14]; push 1; sub; pop fp[14]                    // down = down - 1
      jmp L260                                                // goto L260
L262: push fp[14]; push 60; compgt; j1 L276                   // if down > 60 goto L276
      push fp[14]; pop fp[15]                                 // _t1 = down
      push fp[8]; push fp[15]; call L473; pop fp[18]          // _t4 = _bits_shl (margin, _t1)
      push fp[18]; pop fp[4]                                  // unit = _t4
      push fp[0]; push fp[4]; mod; pop fp[17]                 // _t3 = mantissa % unit
      push fp[0]; push fp[4]; div; pop fp[6]                  // whole = mantissa / unit
      push fp[17]; pop fp[5]                                  // rest = _t3
      push 1; pop fp[7]                                       // ten = 1
      push -1; pop fp[3]                                      // power = -1
      push fp[6]; push 0; compeq; j1 L267                     // if whole == 0 goto L267
L263: push fp[3]; push 1; add; pop fp[3]                      // power = power + 1
      push fp[7]; push 10; mul; pop fp[7]                     // ten = ten * 10
      push fp[7]; push fp[6]; comple; j1 L263                 // if ten <= whole goto L263
L264: push fp[7]; push 10; div; pop fp[7]                     // ten = ten / 10
      push fp[6]; push fp[7]; mod; pop fp[17]                 // _t3 = whole % ten
      push fp[6]; push fp[7]; div; pop fp[12]                 // digit = whole / ten
      push fp[17]; pop fp[6]                                  // whole = _t3
      push fp[12]; call L478; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L265                     // if count < 0 goto L265
      push fp[2]; push 18; compge; j0 L266                    // unless count >= 18 goto L266
L265: end //! trap out-of-bounds
L266: push fp[16]; push fp[2]; push 4982027; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push fp[6]; push 0; compne; j1 L264                     // if whole != 0 goto L264
      push fp[5]; push 0; compeq; j1 L276                     // if rest == 0 goto L276
      push fp[7]; push 1; compgt; j1 L264                     // if ten > 1 goto L264
L267: push fp[4]; push 2; div; pop fp[4]                      // unit = unit / 2
      push fp[5]; push 5; mul; pop fp[5]                      // rest = rest * 5
      push fp[8]; push 5; mul; pop fp[8]                      // margin = margin * 5
      push fp[5]; push fp[4]; mod; pop fp[17]                 // _t3 = rest % unit
      push fp[5]; push fp[4]; div; pop fp[12]                 // digit = rest / unit
      push fp[17]; pop fp[5]                                  // rest = _t3
      push fp[8]; push fp[9]; div; pop fp[10]                 // above = margin / scale
      push fp[10]; pop fp[11]                                 // below = above
      push fp[0]; push 1; compne; j1 L268                     // if mantissa != 1 goto L268
      push fp[10]; push 2; div; pop fp[11]                    // below = above / 2
L268: push fp[5]; push fp[11]; comple; pop fp[14]             // down = rest <= below
      push fp[4]; push fp[5]; sub; pop fp[13]                 // up = unit - rest
      push fp[13]; push fp[10]; comple; pop fp[13]            // up = up <= above
      push fp[13]; push fp[14]; compne; j1 L273               // if up != down goto L273
      push fp[13]; push 0; compne; j1 L272                    // if up != 0 goto L272
      push fp[12]; push 0; compne; j1 L269                    // if digit != 0 goto L269
      push fp[2]; push 0; compne; j1 L269                     // if count != 0 goto L269
      push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      jmp L267                                                // goto L267
L269: push fp[12]; call L478; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L270                     // if count < 0 goto L270
      push fp[2]; push 18; compge; j0 L271                    // unless count >= 18 goto L271
L270: end //! trap out-of-bounds
L271: push fp[16]; push fp[2]; push 4982027; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      jmp L267                                                // goto L267
L272: push fp[12]; push 2; mod; pop fp[13]                    // up = digit % 2
      push fp[13]; push fp[5]; add; pop fp[13]                // up = up + rest
      push fp[13]; push fp[5]; add; pop fp[13]                // up = up + rest
      push fp[13]; push fp[4]; compgt; pop fp[13]             // up = up > unit
L273: push fp[12]; push fp[13]; add; pop fp[12]               // digit = digit + up
      push fp[12]; call L478; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L274                     // if count < 0 goto L274
      push fp[2]; push 18; compge; j0 L275                    // unless count >= 18 goto L275
L274: end //! trap out-of-bounds
L275: push fp[16]; push fp[2]; push 4982027; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
L276: push fp[3]; pop sb[4982837]                             // _result2 = power
      push fp[2]; ret                                         // return count

// Finds the fewest digits that read back as the same float.
// _float_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] digit, fp[5] even
// _float_digits: fp[6] up, fp[7] down, fp[8] _t1, fp[9] _t2, fp[10] _t3, fp[11] _t4
// _float_digits: fp[12] _t5, fp[13] _t6, fp[14] _t7
L277: var 2, 13                                               // arguments: 2, locals: 13
      push 0; pop fp[2]                                       // count = 0
      push 0; pop fp[3]                                       // power = 0
      push 0; pop fp[13]                                      // _t6 = 0
L278: push fp[13]; push 258; add; pop fp[14]                  // _t7 = _t6 + 258
      push fp[14]; push 0; complt; j1 L279                    // if _t7 < 0 goto L279
      push fp[14]; push 443; compge; j0 L280                  // unless _t7 >= 443 goto L280
L279: end //! trap out-of-bounds
L280: push 0; push fp[14]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L278                   // if _t6 < 37 goto L278
      push 0; pop fp[13]                                      // _t6 = 0
L281: push fp[13]; push 295; add; pop fp[14]                  // _t7 = _t6 + 295
      push fp[14]; push 0; complt; j1 L282                    // if _t7 < 0 goto L282
      push fp[14]; push 443; compge; j0 L283                  // unless _t7 >= 443 goto L283
L282: end //! trap out-of-bounds
L283: push 0; push fp[14]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L281                   // if _t6 < 37 goto L281
      push 0; pop fp[13]                                      // _t6 = 0
L284: push fp[13]; push 332; add; pop fp[14]                  // _t7 = _t6 + 332
      push fp[14]; push 0; complt; j1 L285                    // if _t7 < 0 goto L285
      push fp[14]; push 443; compge; j0 L286                  // unless _t7 >= 443 goto L286
L285: end //! trap out-of-bounds
L286: push 0; push fp[14]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L284                   // if _t6 < 37 goto L284
      push 0; pop fp[13]                                      // _t6 = 0
L287: push fp[13]; push 369; add; pop fp[14]                  // _t7 = _t6 + 369
      push fp[14]; push 0; complt; j1 L288                    // if _t7 < 0 goto L288
      push fp[14]; push 443; compge; j0 L289                  // unless _t7 >= 443 goto L289
L288: end //! trap out-of-bounds
L289: push 0; push fp[14]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L287                   // if _t6 < 37 goto L287
      push 0; pop fp[13]                                      // _t6 = 0
L290: push fp[13]; push 406; add; pop fp[14]                  // _t7 = _t6 + 406
      push fp[14]; push 0; complt; j1 L291                    // if _t7 < 0 goto L291
      push fp[14]; push 443; compge; j0 L292                  // unless _t7 >= 443 goto L292
L291: end //! trap out-of-bounds
L292: push 0; push fp[14]; push 36; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L290                   // if _t6 < 37 goto L290
      push fp[0]; push 2; mod; pop fp[5]                      // even = mantissa % 2
      push fp[5]; push 0; compeq; pop fp[5]                   // even = even == 0
      push 2; pop fp[4]                                       // digit = 2
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; compne; j1 L293  // if mantissa != 4503599627370496 goto L293
      push fp[1]; push -1074; compeq; j1 L293                 // if exponent == -1074 goto L293
      push 1; pop fp[4]                                       // digit = 1
L293: push fp[1]; push 0; compgt; j0 L294                     // unless exponent > 0 goto L294
      push fp[1]; pop fp[6]                                   // up = exponent
      jmp L295                                                // goto L295
L294: push 0; pop fp[6]                                       // up = 0
L295: push fp[6]; push fp[1]; sub; pop fp[7]                  // down = up - exponent
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L319; pop in                          // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L296                 // unless _t4 < 1100 goto L296
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L297                                                // goto L297
L296: push 1100; pop fp[12]                                   // _t5 = 1100
L297: push fp[4]; call L319; pop in                           // _wide_set (digit)
      push fp[12]; call L428; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 332; push 37; call L398; pop in   // _wide_store (0, 37, 332, 37)
      push 2; pop fp[4]                                       // digit = 2
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L319; pop in                          // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L298                 // unless _t4 < 1100 goto L298
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L299                                                // goto L299
L298: push 1100; pop fp[12]                                   // _t5 = 1100
L299: push fp[4]; call L319; pop in                           // _wide_set (digit)
      push fp[12]; call L428; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 369; push 37; call L398; pop in   // _wide_store (0, 37, 369, 37)
      push 4; pop fp[4]                                       // digit = 4
      push fp[7]; pop fp[8]                                   // _t1 = down
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L319; pop in                          // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L300                 // unless _t4 < 1100 goto L300
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L301                                                // goto L301
L300: push 1100; pop fp[12]                                   // _t5 = 1100
L301: push fp[4]; call L319; pop in                           // _wide_set (digit)
      push fp[12]; call L428; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 295; push 37; call L398; pop in   // _wide_store (0, 37, 295, 37)
      push fp[0]; push 4; mul; pop fp[0]                      // mantissa = mantissa * 4
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L319; pop in                          // _wide_set (_t3)
      push 64; push 0; call L389; pop in                      // _wide_wrap (64, 0)
      call L415; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L302                 // unless _t4 < 1100 goto L302
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L303                                                // goto L303
L302: push 1100; pop fp[12]                                   // _t5 = 1100
L303: push fp[0]; call L319; pop in                           // _wide_set (mantissa)
      push fp[12]; call L428; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 258; push 37; call L398; pop in   // _wide_store (0, 37, 258, 37)
      push 0; push 37; push 369; push 37; call L343; pop in   // _wide_load (0, 37, 369, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push fp[5]; call L319; pop in                           // _wide_set (even)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
L304: push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; comple; j1 L305                    // if _t3 <= 0 goto L305
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 295; push 37; call L398; pop in   // _wide_store (0, 37, 295, 37)
      push fp[3]; push 2; add; pop fp[3]                      // power = power + 2
      jmp L304                                                // goto L304
L305: push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 258; push 37; call L398; pop in   // _wide_store (0, 37, 258, 37)
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 332; push 37; call L343; pop in   // _wide_load (0, 37, 332, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 332; push 37; call L398; pop in   // _wide_store (0, 37, 332, 37)
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 369; push 37; call L343; pop in   // _wide_load (0, 37, 369, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 369; push 37; call L398; pop in   // _wide_store (0, 37, 369, 37)
      push 0; push 37; push 369; push 37; call L343; pop in   // _wide_load (0, 37, 369, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push fp[5]; call L319; pop in                           // _wide_set (even)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j1 L309                    // if _t3 > 0 goto L309
      push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      jmp L305                                                // goto L305
L306: push fp[4]; call L478; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L307                     // if count < 0 goto L307
      push fp[2]; push 18; compge; j0 L308                    // unless count >= 18 goto L308
L307: end //! trap out-of-bounds
L308: push fp[9]; push fp[2]; push 4982027; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 258; push 37; call L398; pop in   // _wide_store (0, 37, 258, 37)
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 332; push 37; call L343; pop in   // _wide_load (0, 37, 332, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 332; push 37; call L398; pop in   // _wide_store (0, 37, 332, 37)
      push 10; call L319; pop in                              // _wide_set (10)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 369; push 37; call L343; pop in   // _wide_load (0, 37, 369, 37)
      call L354; pop in                                       // _wide_mul ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 369; push 37; call L398; pop in   // _wide_store (0, 37, 369, 37)
L309: push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L435; pop in                                       // _wide_div ()
      call L418; pop fp[4]                                    // digit = _wide_low ()
      call L358; pop in                                       // _wide_remainder ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 258; push 37; call L398; pop in   // _wide_store (0, 37, 258, 37)
      push fp[5]; call L319; pop in                           // _wide_set (even)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 332; push 37; call L343; pop in   // _wide_load (0, 37, 332, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; complt; j0 L310                    // unless _t3 < 0 goto L310
      push 1; call L319; pop in                               // _wide_set (1)
      jmp L311                                                // goto L311
L310: push 0; call L319; pop in                               // _wide_set (0)
L311: call L418; pop fp[7]                                    // down = _wide_low ()
      push 0; push 37; push 369; push 37; call L343; pop in   // _wide_load (0, 37, 369, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push fp[5]; call L319; pop in                           // _wide_set (even)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L312                    // unless _t3 > 0 goto L312
      push 1; call L319; pop in                               // _wide_set (1)
      jmp L313                                                // goto L313
L312: push 0; call L319; pop in                               // _wide_set (0)
L313: call L418; pop fp[6]                                    // up = _wide_low ()
      push fp[6]; push fp[7]; compne; j1 L316                 // if up != down goto L316
      push fp[6]; push 0; compeq; j1 L306                     // if up == 0 goto L306
      push fp[4]; push 2; mod; pop fp[6]                      // up = digit % 2
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 258; push 37; call L343; pop in   // _wide_load (0, 37, 258, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push fp[6]; call L319; pop in                           // _wide_set (up)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L406; pop in                                       // _wide_add ()
      push 1100; push 0; call L389; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 406; push 37; call L398; pop in   // _wide_store (0, 37, 406, 37)
      push 0; push 37; push 295; push 37; call L343; pop in   // _wide_load (0, 37, 295, 37)
      call L333; pop in                                       // _wide_swap ()
      push 0; push 37; push 406; push 37; call L343; pop in   // _wide_load (0, 37, 406, 37)
      call L467; pop in                                       // _wide_sub ()
      call L415; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L314                    // unless _t3 > 0 goto L314
      push 1; call L319; pop in                               // _wide_set (1)
      jmp L315                                                // goto L315
L314: push 0; call L319; pop in                               // _wide_set (0)
L315: call L418; pop fp[6]                                    // up = _wide_low ()
L316: push fp[4]; push fp[6]; add; pop fp[4]                  // digit = digit + up
      push fp[4]; call L478; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L317                     // if count < 0 goto L317
      push fp[2]; push 18; compge; j0 L318                    // unless count >= 18 goto L318
L317: end //! trap out-of-bounds
L318: push fp[9]; push fp[2]; push 4982027; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push fp[3]; pop sb[4982837]                             // _result2 = power
      push fp[2]; ret                                         // return count

// Sets register `a` to a small number.
// _wide_set: fp[0] value
L319: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 4982045; pop in; pop sb[in]            // _wide_a[0] = value
      push 1; pop sb[31]                                      // _wide_a_length = 1
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Brings limbs of any size back into range, and leaves as few as the value needs.
// _wide_carry: fp[0] i, fp[1] limb, fp[2] low, fp[3] high
L320: var 0, 4                                                // arguments: 0, locals: 4
      push 0; pop fp[0]                                       // i = 0
      push 4982045; pop in; push sb[in]; pop fp[1]            // limb = _wide_a[0]
L321: push fp[1]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[2]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L322                     // if i < 0 goto L322
      push fp[0]; push 264; compge; j0 L323                   // unless i >= 264 goto L323
L322: end //! trap out-of-bounds
L323: push fp[2]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[1]; push fp[2]; sub; pop fp[1]                  // limb = limb - low
      push fp[1]; push 1073741824; div; pop fp[1]             // limb = limb / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[31]; compge; j1 L326                // if i >= _wide_a_length goto L326
      push fp[0]; push 0; complt; j1 L324                     // if i < 0 goto L324
      push fp[0]; push 264; compge; j0 L325                   // unless i >= 264 goto L325
L324: end //! trap out-of-bounds
L325: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[i]
      push fp[1]; push fp[2]; add; pop fp[1]                  // limb = limb + low
      jmp L321                                                // goto L321
L326: push fp[1]; push 0; compgt; j1 L321                     // if limb > 0 goto L321
      push fp[1]; push -1; complt; j1 L321                    // if limb < -1 goto L321
L327: push fp[0]; push 0; compeq; j1 L330                     // if i == 0 goto L330
      push fp[0]; push 1; sub; pop fp[2]                      // low = i - 1
      push fp[2]; push 0; complt; j1 L328                     // if low < 0 goto L328
      push fp[2]; push 264; compge; j0 L329                   // unless low >= 264 goto L329
L328: end //! trap out-of-bounds
L329: push fp[2]; push 4982045; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[low]
      push fp[1]; push 1073741824; mul; pop fp[3]             // high = limb * 1073741824
      push fp[2]; push fp[3]; add; pop fp[2]                  // low = low + high
      push fp[2]; push 536870912; compge; j1 L330             // if low >= 536870912 goto L330
      push fp[2]; push -536870912; complt; j1 L330            // if low < -536870912 goto L330
      push fp[2]; pop fp[1]                                   // limb = low
      push fp[0]; push 1; sub; pop fp[0]                      // i = i - 1
      jmp L327                                                // goto L327
L330: push fp[0]; push 0; complt; j1 L331                     // if i < 0 goto L331
      push fp[0]; push 264; compge; j0 L332                   // unless i >= 264 goto L332
L331: end //! trap out-of-bounds
L332: push fp[1]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[0]; push 1; add; pop sb[31]                     // _wide_a_length = i + 1
      push 0; ret                                             // return 0

// Exchanges `a` and `b`.
// _wide_swap: fp[0] i, fp[1] x, fp[2] y
L333: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L334: push fp[0]; push 0; complt; j1 L335                     // if i < 0 goto L335
      push fp[0]; push 264; compge; j0 L336                   // unless i >= 264 goto L336
L335: end //! trap out-of-bounds
L336: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L337                     // if i < 0 goto L337
      push fp[0]; push 264; compge; j0 L338                   // unless i >= 264 goto L338
L337: end //! trap out-of-bounds
L338: push fp[0]; push 4982309; add; pop in; push sb[in]; pop fp[2]  // y = _wide_b[i]
      push fp[0]; push 0; complt; j1 L339                     // if i < 0 goto L339
      push fp[0]; push 264; compge; j0 L340                   // unless i >= 264 goto L340
L339: end //! trap out-of-bounds
L340: push fp[2]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L341                     // if i < 0 goto L341
      push fp[0]; push 264; compge; j0 L342                   // unless i >= 264 goto L342
L341: end //! trap out-of-bounds
L342: push fp[1]; push fp[0]; push 4982309; add; pop in; pop sb[in]  // _wide_b[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[31]; complt; j1 L334                // if i < _wide_a_length goto L334
      push fp[0]; push sb[32]; complt; j1 L334                // if i < _wide_b_length goto L334
      push sb[31]; pop fp[1]                                  // x = _wide_a_length
      push sb[32]; pop sb[31]                                 // _wide_a_length = _wide_b_length
      push fp[1]; pop sb[32]                                  // _wide_b_length = x
      push 0; ret                                             // return 0

// Loads register `a` from an array.
// _wide_load: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_load: fp[6] _t1
L343: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
L344: push fp[0]; push fp[4]; add; pop fp[5]                  // limb = at + i
      push fp[5]; push 0; complt; j1 L345                     // if limb < 0 goto L345
      push fp[5]; push fp[3]; compge; j0 L346                 // unless limb >= limbs_length goto L346
L345: end //! trap out-of-bounds
L346: push fp[5]; push fp[2]; add; pop fp[6]                  // _t1 = limb + limbs
      push fp[6]; push 0; complt; j1 L347                     // if _t1 < 0 goto L347
      push fp[6]; push 443; compge; j0 L348                   // unless _t1 >= 443 goto L348
L347: end //! trap out-of-bounds
L348: push fp[6]; push 36; add; pop in; push sb[in]; pop fp[5]  // limb = _memory_s64[_t1]
      push fp[4]; push 0; complt; j1 L349                     // if i < 0 goto L349
      push fp[4]; push 264; compge; j0 L350                   // unless i >= 264 goto L350
L349: end //! trap out-of-bounds
L350: push fp[5]; push fp[4]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L344                 // if i < count goto L344
      push fp[1]; pop sb[31]                                  // _wide_a_length = count
      push fp[5]; push 536870912; complt; j1 L353             // if limb < 536870912 goto L353
      push fp[5]; push 1073741824; sub; pop fp[5]             // limb = limb - 1073741824
      push fp[4]; push 1; sub; pop fp[4]                      // i = i - 1
      push fp[4]; push 0; complt; j1 L351                     // if i < 0 goto L351
      push fp[4]; push 264; compge; j0 L352                   // unless i >= 264 goto L352
L351: end //! trap out-of-bounds
L352: push fp[5]; push fp[4]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = limb
L353: call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a * b
// _wide_mul: fp[0] i, fp[1] limb
L354: var 0, 2                                                // arguments: 0, locals: 2
      push 0; pop fp[0]                                       // i = 0
      call L358; pop in                                       // _wide_remainder ()
      push 0; call L319; pop in                               // _wide_set (0)
      push sb[33]; push sb[32]; add; pop fp[1]                // limb = _wide_c_length + _wide_b_length
      push fp[1]; call L368; pop in                           // _wide_extend (limb)
L355: push fp[0]; push 0; complt; j1 L356                     // if i < 0 goto L356
      push fp[0]; push 264; compge; j0 L357                   // unless i >= 264 goto L357
L356: end //! trap out-of-bounds
L357: push fp[0]; push 4982573; add; pop in; push sb[in]; pop fp[1]  // limb = _wide_c[i]
      push fp[0]; push sb[32]; push fp[1]; call L377; pop in  // _wide_row (i, _wide_b_length, limb)
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[33]; complt; j1 L355                // if i < _wide_c_length goto L355
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Exchanges `a` and `c`, where a division leaves its remainder.
// _wide_remainder: fp[0] i, fp[1] x, fp[2] y
L358: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L359: push fp[0]; push 0; complt; j1 L360                     // if i < 0 goto L360
      push fp[0]; push 264; compge; j0 L361                   // unless i >= 264 goto L361
L360: end //! trap out-of-bounds
L361: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L362                     // if i < 0 goto L362
      push fp[0]; push 264; compge; j0 L363                   // unless i >= 264 goto L363
L362: end //! trap out-of-bounds
L363: push fp[0]; push 4982573; add; pop in; push sb[in]; pop fp[2]  // y = _wide_c[i]
      push fp[0]; push 0; complt; j1 L364                     // if i < 0 goto L364
      push fp[0]; push 264; compge; j0 L365                   // unless i >= 264 goto L365
L364: end //! trap out-of-bounds
L365: push fp[2]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L366                     // if i < 0 goto L366
      push fp[0]; push 264; compge; j0 L367                   // unless i >= 264 goto L367
L366: end //! trap out-of-bounds
L367: push fp[1]; push fp[0]; push 4982573; add; pop in; pop sb[in]  // _wide_c[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[31]; complt; j1 L359                // if i < _wide_a_length goto L359
      push fp[0]; push sb[33]; complt; j1 L359                // if i < _wide_c_length goto L359
      push sb[31]; pop fp[1]                                  // x = _wide_a_length
      push sb[33]; pop sb[31]                                 // _wide_a_length = _wide_c_length
      push fp[1]; pop sb[33]                                  // _wide_c_length = x
      push 0; ret                                             // return 0

// Splits the top limb until there are this many.
// _wide_extend: fp[0] length, fp[1] i, fp[2] limb, fp[3] low
L368: var 1, 3                                                // arguments: 1, locals: 3
L369: push sb[31]; push fp[0]; compge; j1 L376                // if _wide_a_length >= length goto L376
      push sb[31]; push 1; sub; pop fp[1]                     // i = _wide_a_length - 1
      push fp[1]; push 0; complt; j1 L370                     // if i < 0 goto L370
      push fp[1]; push 264; compge; j0 L371                   // unless i >= 264 goto L371
L370: end //! trap out-of-bounds
L371: push fp[1]; push 4982045; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[2]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[3]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[1]; push 0; complt; j1 L372                     // if i < 0 goto L372
      push fp[1]; push 264; compge; j0 L373                   // unless i >= 264 goto L373
L372: end //! trap out-of-bounds
L373: push fp[3]; push fp[1]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[2]; push fp[3]; sub; pop fp[2]                  // limb = limb - low
      push fp[2]; push 1073741824; div; pop fp[2]             // limb = limb / 1073741824
      push sb[31]; push 0; complt; j1 L374                    // if _wide_a_length < 0 goto L374
      push sb[31]; push 264; compge; j0 L375                  // unless _wide_a_length >= 264 goto L375
L374: end //! trap out-of-bounds
L375: push fp[2]; push sb[31]; push 4982045; add; pop in; pop sb[in]  // _wide_a[_wide_a_length] = limb
      push sb[31]; push 1; add; pop sb[31]                    // _wide_a_length = _wide_a_length + 1
      jmp L369                                                // goto L369
L376: push 0; ret                                             // return 0

// Adds the low `count` limbs of `b`, times a factor, to `a` from limb `at` up.
// _wide_row: fp[0] at, fp[1] count, fp[2] factor, fp[3] i, fp[4] sum, fp[5] limb
L377: var 3, 3                                                // arguments: 3, locals: 3
      push 0; pop fp[3]                                       // i = 0
      push 0; pop fp[4]                                       // sum = 0
L378: push fp[3]; push 0; complt; j1 L379                     // if i < 0 goto L379
      push fp[3]; push 264; compge; j0 L380                   // unless i >= 264 goto L380
L379: end //! trap out-of-bounds
L380: push fp[3]; push 4982309; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_b[i]
      push fp[5]; push fp[2]; mul; pop fp[5]                  // limb = limb * factor
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[0]; push 0; complt; j1 L381                     // if at < 0 goto L381
      push fp[0]; push 264; compge; j0 L382                   // unless at >= 264 goto L382
L381: end //! trap out-of-bounds
L382: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[4]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (sum % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L383                     // if at < 0 goto L383
      push fp[0]; push 264; compge; j0 L384                   // unless at >= 264 goto L384
L383: end //! trap out-of-bounds
L384: push fp[5]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push fp[4]; push fp[5]; sub; pop fp[4]                  // sum = sum - limb
      push fp[4]; push 1073741824; div; pop fp[4]             // sum = sum / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push fp[1]; complt; j1 L378                 // if i < count goto L378
      push fp[0]; push 0; complt; j1 L385                     // if at < 0 goto L385
      push fp[0]; push 264; compge; j0 L386                   // unless at >= 264 goto L386
L385: end //! trap out-of-bounds
L386: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[5]; push fp[4]; add; pop fp[5]                  // limb = limb + sum
      push fp[0]; push 0; complt; j1 L387                     // if at < 0 goto L387
      push fp[0]; push 264; compge; j0 L388                   // unless at >= 264 goto L388
L387: end //! trap out-of-bounds
L388: push fp[5]; push fp[0]; push 4982045; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push 0; ret                                             // return 0

// Keeps the low bits of register `a`.
// _wide_wrap: fp[0] bits, fp[1] signed, fp[2] top, fp[3] limb, fp[4] size, fp[5] count
// _wide_wrap: fp[6] one, fp[7] _t1, fp[8] _t2, fp[9] _t3
L389: var 2, 8                                                // arguments: 2, locals: 8
      push 1; pop fp[6]                                       // one = 1
      push fp[0]; push 1; sub; pop fp[2]                      // top = bits - 1
      push fp[2]; push 30; div; pop fp[2]                     // top = top / 30
      push fp[2]; push 1; add; pop fp[5]                      // count = top + 1
      push fp[5]; call L368; pop in                           // _wide_extend (count)
      push fp[5]; pop sb[31]                                  // _wide_a_length = count
      push fp[2]; push 30; mul; pop fp[4]                     // size = top * 30
      push fp[0]; push fp[4]; sub; pop fp[4]                  // size = bits - size
      push fp[4]; pop fp[7]                                   // _t1 = size
      push fp[6]; push fp[7]; call L473; pop fp[9]            // _t3 = _bits_shl (one, _t1)
      push fp[9]; pop fp[4]                                   // size = _t3
      push fp[2]; push 0; complt; j1 L390                     // if top < 0 goto L390
      push fp[2]; push 264; compge; j0 L391                   // unless top >= 264 goto L391
L390: end //! trap out-of-bounds
L391: push fp[2]; push 4982045; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[top]
      push fp[3]; push fp[4]; mod; pop fp[8]                  // _t2 = limb % size
      push fp[4]; push 0; complt; j0 L393                     // unless size < 0 goto L393
      push fp[8]; push 0; compgt; j0 L392                     // unless _t2 > 0 goto L392
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L392: jmp L394                                                // goto L394
L393: push fp[8]; push 0; complt; j0 L394                     // unless _t2 < 0 goto L394
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L394: push fp[8]; pop fp[3]                                   // limb = _t2
      push fp[1]; push fp[3]; mul; pop fp[1]                  // signed = signed * limb
      push fp[1]; push 2; mul; pop fp[1]                      // signed = signed * 2
      push fp[1]; push fp[4]; complt; j1 L395                 // if signed < size goto L395
      push fp[3]; push fp[4]; sub; pop fp[3]                  // limb = limb - size
L395: push fp[2]; push 0; complt; j1 L396                     // if top < 0 goto L396
      push fp[2]; push 264; compge; j0 L397                   // unless top >= 264 goto L397
L396: end //! trap out-of-bounds
L397: push fp[3]; push fp[2]; push 4982045; add; pop in; pop sb[in]  // _wide_a[top] = limb
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Stores register `a` in an array.
// _wide_store: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_store: fp[6] _t1
L398: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
      push fp[1]; call L368; pop in                           // _wide_extend (count)
L399: push fp[4]; push 0; complt; j1 L400                     // if i < 0 goto L400
      push fp[4]; push 264; compge; j0 L401                   // unless i >= 264 goto L401
L400: end //! trap out-of-bounds
L401: push fp[4]; push 4982045; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[i]
      push fp[5]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L402                     // if at < 0 goto L402
      push fp[0]; push fp[3]; compge; j0 L403                 // unless at >= limbs_length goto L403
L402: end //! trap out-of-bounds
L403: push fp[0]; push fp[2]; add; pop fp[6]                  // _t1 = at + limbs
      push fp[6]; push 0; complt; j1 L404                     // if _t1 < 0 goto L404
      push fp[6]; push 443; compge; j0 L405                   // unless _t1 >= 443 goto L405
L404: end //! trap out-of-bounds
L405: push fp[5]; push fp[6]; push 36; add; pop in; pop sb[in]  // _memory_s64[_t1] = limb
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L399                 // if i < count goto L399
      push 0; ret                                             // return 0

// a = a + b
// _wide_add
L406: var 0, 0                                                // arguments: 0, locals: 0
      push 1; call L407; pop in                               // _wide_combine (1)
      push 0; ret                                             // return 0

// a = a + b * factor
// _wide_combine: fp[0] factor, fp[1] i, fp[2] x, fp[3] y
L407: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[1]                                       // i = 0
      push sb[32]; call L368; pop in                          // _wide_extend (_wide_b_length)
L408: push fp[1]; push 0; complt; j1 L409                     // if i < 0 goto L409
      push fp[1]; push 264; compge; j0 L410                   // unless i >= 264 goto L410
L409: end //! trap out-of-bounds
L410: push fp[1]; push 4982045; add; pop in; push sb[in]; pop fp[2]  // x = _wide_a[i]
      push fp[1]; push 0; complt; j1 L411                     // if i < 0 goto L411
      push fp[1]; push 264; compge; j0 L412                   // unless i >= 264 goto L412
L411: end //! trap out-of-bounds
L412: push fp[1]; push 4982309; add; pop in; push sb[in]; pop fp[3]  // y = _wide_b[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // y = y * factor
      push fp[2]; push fp[3]; add; pop fp[2]                  // x = x + y
      push fp[1]; push 0; complt; j1 L413                     // if i < 0 goto L413
      push fp[1]; push 264; compge; j0 L414                   // unless i >= 264 goto L414
L413: end //! trap out-of-bounds
L414: push fp[2]; push fp[1]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = x
      push fp[1]; push 1; add; pop fp[1]                      // i = i + 1
      push fp[1]; push sb[32]; complt; j1 L408                // if i < _wide_b_length goto L408
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// The value if it is small, and otherwise a large one of the same sign.
// _wide_small: fp[0] value
L415: var 0, 1                                                // arguments: 0, locals: 1
      push sb[31]; push 2; compgt; j1 L416                    // if _wide_a_length > 2 goto L416
      call L418; pop fp[0]                                    // value = _wide_low ()
      jmp L417                                                // goto L417
L416: call L423; pop fp[0]                                    // value = _wide_sign ()
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
L417: push fp[0]; ret                                         // return value

// The low 64 bits.
// _wide_low: fp[0] low, fp[1] i, fp[2] limb
L418: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // low = 0
      push sb[31]; push 3; complt; j0 L419                    // unless _wide_a_length < 3 goto L419
      push sb[31]; pop fp[1]                                  // i = _wide_a_length
      jmp L420                                                // goto L420
L419: push 3; pop fp[1]                                       // i = 3
L420: push fp[1]; push 1; sub; pop fp[1]                      // i = i - 1
      push fp[1]; push 0; complt; j1 L421                     // if i < 0 goto L421
      push fp[1]; push 264; compge; j0 L422                   // unless i >= 264 goto L422
L421: end //! trap out-of-bounds
L422: push fp[1]; push 4982045; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[0]; push 1073741824; mul; pop fp[0]             // low = low * 1073741824
      push fp[0]; push fp[2]; add; pop fp[0]                  // low = low + limb
      push fp[1]; push 0; compgt; j1 L420                     // if i > 0 goto L420
      push fp[0]; ret                                         // return low

// -1 for a negative value, and otherwise 1.
// _wide_sign: fp[0] sign
L423: var 0, 1                                                // arguments: 0, locals: 1
      push sb[31]; push 1; sub; pop fp[0]                     // sign = _wide_a_length - 1
      push fp[0]; push 0; complt; j1 L424                     // if sign < 0 goto L424
      push fp[0]; push 264; compge; j0 L425                   // unless sign >= 264 goto L425
L424: end //! trap out-of-bounds
L425: push fp[0]; push 4982045; add; pop in; push sb[in]; pop fp[0]  // sign = _wide_a[sign]
      push fp[0]; push 0; complt; j0 L426                     // unless sign < 0 goto L426
      push -1; pop fp[0]                                      // sign = -1
      jmp L427                                                // goto L427
L426: push 1; pop fp[0]                                       // sign = 1
L427: push fp[0]; ret                                         // return sign

// Shifts register `a` left.
// _wide_shl: fp[0] amount, fp[1] whole, fp[2] factor, fp[3] i, fp[4] limb, fp[5] one
// _wide_shl: fp[6] _t1, fp[7] _t2, fp[8] _t3
L428: var 1, 8                                                // arguments: 1, locals: 8
      push 1; pop fp[5]                                       // one = 1
      push fp[0]; push 30; mod; pop fp[7]                     // _t2 = amount % 30
      push fp[0]; push 30; div; pop fp[1]                     // whole = amount / 30
      push fp[7]; pop fp[2]                                   // factor = _t2
      push fp[2]; pop fp[6]                                   // _t1 = factor
      push fp[5]; push fp[6]; call L473; pop fp[8]            // _t3 = _bits_shl (one, _t1)
      push fp[8]; pop fp[2]                                   // factor = _t3
      push sb[31]; push fp[1]; add; pop sb[31]                // _wide_a_length = _wide_a_length + whole
      push sb[31]; pop fp[3]                                  // i = _wide_a_length
L429: push fp[3]; push 1; sub; pop fp[3]                      // i = i - 1
      push 0; pop fp[4]                                       // limb = 0
      push fp[3]; push fp[1]; complt; j1 L432                 // if i < whole goto L432
      push fp[3]; push fp[1]; sub; pop fp[4]                  // limb = i - whole
      push fp[4]; push 0; complt; j1 L430                     // if limb < 0 goto L430
      push fp[4]; push 264; compge; j0 L431                   // unless limb >= 264 goto L431
L430: end //! trap out-of-bounds
L431: push fp[4]; push 4982045; add; pop in; push sb[in]; pop fp[4]  // limb = _wide_a[limb]
      push fp[4]; push fp[2]; mul; pop fp[4]                  // limb = limb * factor
L432: push fp[3]; push 0; complt; j1 L433                     // if i < 0 goto L433
      push fp[3]; push 264; compge; j0 L434                   // unless i >= 264 goto L434
L433: end //! trap out-of-bounds
L434: push fp[4]; push fp[3]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[3]; push 0; compgt; j1 L429                     // if i > 0 goto L429
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a / b, with the remainder in `c`.
// _wide_div: fp[0] count, fp[1] lead, fp[2] unit, fp[3] at, fp[4] top, fp[5] guess
// _wide_div: fp[6] limb
L435: var 0, 7                                                // arguments: 0, locals: 7
      call L333; pop in                                       // _wide_swap ()
      call L460; pop in                                       // _wide_abs ()
      push sb[35]; pop sb[34]                                 // _wide_b_sign = _wide_a_sign
      call L333; pop in                                       // _wide_swap ()
      call L460; pop in                                       // _wide_abs ()
      push sb[32]; push 1; add; pop fp[0]                     // count = _wide_b_length + 1
L436: push fp[0]; push 1; sub; pop fp[0]                      // count = count - 1
      push fp[0]; push 0; compeq; j1 L442                     // if count == 0 goto L442
      push fp[0]; push 1; sub; pop fp[4]                      // top = count - 1
      push fp[4]; push 0; complt; j1 L437                     // if top < 0 goto L437
      push fp[4]; push 264; compge; j0 L438                   // unless top >= 264 goto L438
L437: end //! trap out-of-bounds
L438: push fp[4]; push 4982309; add; pop in; push sb[in]; pop fp[1]  // lead = _wide_b[top]
      push fp[1]; push 0; compeq; j1 L436                     // if lead == 0 goto L436
      push fp[1]; push 1073741824; mul; pop fp[1]             // lead = lead * 1073741824
      push 1; pop fp[2]                                       // unit = 1
      push fp[4]; push 0; compeq; j1 L441                     // if top == 0 goto L441
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L439                     // if limb < 0 goto L439
      push fp[6]; push 264; compge; j0 L440                   // unless limb >= 264 goto L440
L439: end //! trap out-of-bounds
L440: push fp[6]; push 4982309; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_b[limb]
      push fp[1]; push fp[6]; add; pop fp[1]                  // lead = lead + limb
L441: push fp[1]; push 2; div; pop fp[6]                      // limb = lead / 2
      push fp[6]; push 1073741824; complt; j1 L443            // if limb < 1073741824 goto L443
      push fp[6]; pop fp[1]                                   // lead = limb
      push fp[2]; push 2; mul; pop fp[2]                      // unit = unit * 2
      jmp L441                                                // goto L441
L442: end //! trap division-by-zero
L443: push sb[31]; push fp[0]; compgt; j0 L444                // unless _wide_a_length > count goto L444
      push sb[31]; pop fp[3]                                  // at = _wide_a_length
      jmp L445                                                // goto L445
L444: push fp[0]; pop fp[3]                                   // at = count
L445: push fp[3]; push 1; add; pop fp[3]                      // at = at + 1
      push fp[3]; call L368; pop in                           // _wide_extend (at)
      push fp[3]; push fp[0]; sub; pop fp[3]                  // at = at - count
      push fp[3]; pop sb[33]                                  // _wide_c_length = at
L446: push fp[3]; push 1; sub; pop fp[3]                      // at = at - 1
      push fp[3]; push fp[0]; add; pop fp[4]                  // top = at + count
      push fp[4]; push 0; complt; j1 L447                     // if top < 0 goto L447
      push fp[4]; push 264; compge; j0 L448                   // unless top >= 264 goto L448
L447: end //! trap out-of-bounds
L448: push fp[4]; push 4982045; add; pop in; push sb[in]; pop fp[5]  // guess = _wide_a[top]
      push fp[5]; push 1073741824; mul; pop fp[5]             // guess = guess * 1073741824
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L449                     // if limb < 0 goto L449
      push fp[6]; push 264; compge; j0 L450                   // unless limb >= 264 goto L450
L449: end //! trap out-of-bounds
L450: push fp[6]; push 4982045; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
      push 1073741824; push fp[2]; div; pop fp[6]             // limb = 1073741824 / unit
      push fp[5]; push fp[6]; mul; pop fp[5]                  // guess = guess * limb
      push fp[0]; push 1; compeq; j1 L453                     // if count == 1 goto L453
      push fp[4]; push 2; sub; pop fp[6]                      // limb = top - 2
      push fp[6]; push 0; complt; j1 L451                     // if limb < 0 goto L451
      push fp[6]; push 264; compge; j0 L452                   // unless limb >= 264 goto L452
L451: end //! trap out-of-bounds
L452: push fp[6]; push 4982045; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[6]; push fp[2]; div; pop fp[6]                  // limb = limb / unit
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
L453: push fp[5]; push fp[1]; div; pop fp[5]                  // guess = guess / lead
      push fp[5]; neg; pop fp[6]                              // limb = -guess
      push fp[3]; push fp[0]; push fp[6]; call L377; pop in   // _wide_row (at, count, limb)
L454: push fp[4]; push 0; complt; j1 L455                     // if top < 0 goto L455
      push fp[4]; push 264; compge; j0 L456                   // unless top >= 264 goto L456
L455: end //! trap out-of-bounds
L456: push fp[4]; push 4982045; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[top]
      push fp[6]; push 0; compge; j1 L457                     // if limb >= 0 goto L457
      push fp[3]; push fp[0]; push 1; call L377; pop in       // _wide_row (at, count, 1)
      push fp[5]; push 1; sub; pop fp[5]                      // guess = guess - 1
      jmp L454                                                // goto L454
L457: push fp[3]; push 0; complt; j1 L458                     // if at < 0 goto L458
      push fp[3]; push 264; compge; j0 L459                   // unless at >= 264 goto L459
L458: end //! trap out-of-bounds
L459: push fp[5]; push fp[3]; push 4982573; add; pop in; pop sb[in]  // _wide_c[at] = guess
      push fp[3]; push 0; compgt; j1 L446                     // if at > 0 goto L446
      push sb[35]; push 0; call L461; pop in                  // _wide_scale (_wide_a_sign, 0)
      call L358; pop in                                       // _wide_remainder ()
      push sb[35]; push sb[34]; mul; pop fp[6]                // limb = _wide_a_sign * _wide_b_sign
      push fp[6]; push 0; call L461; pop in                   // _wide_scale (limb, 0)
      push 0; ret                                             // return 0

// a = the size of a
// _wide_abs
L460: var 0, 0                                                // arguments: 0, locals: 0
      call L423; pop sb[35]                                   // _wide_a_sign = _wide_sign ()
      push sb[35]; push 0; call L461; pop in                  // _wide_scale (_wide_a_sign, 0)
      push 0; ret                                             // return 0

// a = a * factor + addend, for small numbers.
// _wide_scale: fp[0] factor, fp[1] addend, fp[2] i, fp[3] limb
L461: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // i = 0
L462: push fp[2]; push 0; complt; j1 L463                     // if i < 0 goto L463
      push fp[2]; push 264; compge; j0 L464                   // unless i >= 264 goto L464
L463: end //! trap out-of-bounds
L464: push fp[2]; push 4982045; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // limb = limb * factor
      push fp[3]; push fp[1]; add; pop fp[3]                  // limb = limb + addend
      push fp[2]; push 0; complt; j1 L465                     // if i < 0 goto L465
      push fp[2]; push 264; compge; j0 L466                   // unless i >= 264 goto L466
L465: end //! trap out-of-bounds
L466: push fp[3]; push fp[2]; push 4982045; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push 0; pop fp[1]                                       // addend = 0
      push fp[2]; push 1; add; pop fp[2]                      // i = i + 1
      push fp[2]; push sb[31]; complt; j1 L462                // if i < _wide_a_length goto L462
      call L320; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a - b
// _wide_sub
L467: var 0, 0                                                // arguments: 0, locals: 0
      push -1; call L407; pop in                              // _wide_combine (-1)
      push 0; ret                                             // return 0

// The bitwise or, which is the sum less the and.
// _bits_ior: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L468: var 2, 2                                                // arguments: 2, locals: 2
      push fp[0]; push fp[1]; call L469; pop fp[3]            // both = _bits_and (a, b)
      push fp[0]; push fp[1]; add; pop fp[2]                  // result = a + b
      push fp[2]; push fp[3]; sub; pop fp[2]                  // result = result - both
      push fp[2]; ret                                         // return result

// The bitwise and, a bit at a time.
// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L469: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // result = 0
      push 1; pop fp[3]                                       // weight = 1
L470: push fp[0]; push 0; compeq; j1 L472                     // if a == 0 goto L472
      push fp[1]; push 0; compeq; j1 L472                     // if b == 0 goto L472
      push fp[0]; push fp[1]; compeq; j1 L471                 // if a == b goto L471
      push fp[0]; push 2; mod; pop fp[4]                      // x = a % 2
      push fp[4]; push fp[4]; mul; pop fp[4]                  // x = x * x
      push fp[0]; push fp[4]; sub; pop fp[0]                  // a = a - x
      push fp[0]; push 2; div; pop fp[0]                      // a = a / 2
      push fp[1]; push 2; mod; pop fp[5]                      // y = b % 2
      push fp[5]; push fp[5]; mul; pop fp[5]                  // y = y * y
      push fp[1]; push fp[5]; sub; pop fp[1]                  // b = b - y
      push fp[1]; push 2; div; pop fp[1]                      // b = b / 2
      push fp[4]; push fp[5]; mul; pop fp[4]                  // x = x * y
      push fp[4]; push fp[3]; mul; pop fp[4]                  // x = x * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
      push fp[3]; push fp[3]; add; pop fp[3]                  // weight = weight + weight
      jmp L470                                                // goto L470
L471: push fp[0]; push fp[3]; mul; pop fp[4]                  // x = a * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
L472: push fp[2]; ret                                         // return result

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L473: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L476                     // if amount < 0 goto L476
      push fp[1]; push 63; compgt; j1 L476                    // if amount > 63 goto L476
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L474: push fp[1]; push 0; compeq; j1 L476                     // if amount == 0 goto L476
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L475                     // if odd == 0 goto L475
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L475: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L474                                                // goto L474
L476: push fp[2]; ret                                         // return result

// Keeps the low 32 bits, as a signed number.
// _wrap_s32: fp[0] value
L477: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; ret  // return value * 65536 * 65536 / 65536 / 65536

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L478: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256
