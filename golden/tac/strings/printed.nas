// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] who
// main: sb[7] s, sb[8] i, sb[9] _read_last, sb[10] _text_free, sb[11] _text_handles, sb[12] _text_top
// main: sb[13] _decimal_state, sb[14] _decimal_negative, sb[15] _decimal_seen, sb[16] _decimal_exponent, sb[17] _decimal_count, sb[18] _decimal_power
// main: sb[19] _decimal_word, sb[20] _text_holders[262148], sb[262168] _text_length[262148], sb[524316] _text_start[262148], sb[786464] _text_heap[4194331], sb[4980795] _decimal_digit[801]
// main: sb[4981596] _result2, sb[4981597] _result3, sb[4981598] _result4
      push 4981599; pop sp                                    // keep 4981599 cells for the globals
      push 4; pop sb[11]                                      // _text_handles = 4
      push 27; pop sb[12]                                     // _text_top = 27
      push 6; push 262169; pop in; pop sb[in]                 // _text_length[1] = 6
      push 3; push 262170; pop in; pop sb[in]                 // _text_length[2] = 3
      push 10; push 262171; pop in; pop sb[in]                // _text_length[3] = 10
      push 2; push 524316; pop in; pop sb[in]                 // _text_start[0] = 2
      push 4; push 524317; pop in; pop sb[in]                 // _text_start[1] = 4
      push 12; push 524318; pop in; pop sb[in]                // _text_start[2] = 12
      push 17; push 524319; pop in; pop sb[in]                // _text_start[3] = 17
      push 1; push 786466; pop in; pop sb[in]                 // _text_heap[2] = 1
      push 6; push 786467; pop in; pop sb[in]                 // _text_heap[3] = 6
      push 72; push 786468; pop in; pop sb[in]                // _text_heap[4] = 72
      push 101; push 786469; pop in; pop sb[in]               // _text_heap[5] = 101
      push 108; push 786470; pop in; pop sb[in]               // _text_heap[6] = 108
      push 108; push 786471; pop in; pop sb[in]               // _text_heap[7] = 108
      push 111; push 786472; pop in; pop sb[in]               // _text_heap[8] = 111
      push 32; push 786473; pop in; pop sb[in]                // _text_heap[9] = 32
      push 2; push 786474; pop in; pop sb[in]                 // _text_heap[10] = 2
      push 3; push 786475; pop in; pop sb[in]                 // _text_heap[11] = 3
      push 32; push 786476; pop in; pop sb[in]                // _text_heap[12] = 32
      push 104; push 786477; pop in; pop sb[in]               // _text_heap[13] = 104
      push 97; push 786478; pop in; pop sb[in]                // _text_heap[14] = 97
      push 3; push 786479; pop in; pop sb[in]                 // _text_heap[15] = 3
      push 10; push 786480; pop in; pop sb[in]                // _text_heap[16] = 10
      push 105; push 786481; pop in; pop sb[in]               // _text_heap[17] = 105
      push 116; push 786482; pop in; pop sb[in]               // _text_heap[18] = 116
      push 39; push 786483; pop in; pop sb[in]                // _text_heap[19] = 39
      push 115; push 786484; pop in; pop sb[in]               // _text_heap[20] = 115
      push 32; push 786485; pop in; pop sb[in]                // _text_heap[21] = 32
      push 97; push 786486; pop in; pop sb[in]                // _text_heap[22] = 97
      push 92; push 786487; pop in; pop sb[in]                // _text_heap[23] = 92
      push 110; push 786488; pop in; pop sb[in]               // _text_heap[24] = 110
      push 98; push 786489; pop in; pop sb[in]                // _text_heap[25] = 98
      push 33; push 786490; pop in; pop sb[in]                // _text_heap[26] = 33
      call L002; pop sb[2]                                    // _t2 = _read_any ()
      push sb[4981596]; pop sb[3]                             // _t3 = _result2
      push sb[4981597]; pop sb[4]                             // _t4 = _result3
      push sb[4981598]; pop sb[5]                             // _t5 = _result4
      push sb[2]; push 3; compne; j0 L000                     // unless _t2 != 3 goto L000
      end //! trap bad-value
L000: push sb[6]; push sb[5]; call L059; pop sb[6]            // who = _text_assign (who, _t5)
      push sb[7]; push 1; call L059; pop sb[7]                // s = _text_assign (s, 1)
      push sb[7]; push sb[6]; call L118; pop sb[3]            // _t3 = _text_append (s, who)
      push sb[7]; push sb[3]; call L059; pop sb[5]            // _t5 = _text_assign (s, _t3)
      push sb[5]; pop sb[7]                                   // s = _t5
      push 0; pop sb[8]                                       // i = 0
L001: push sb[7]; push 2; call L118; pop sb[3]                // _t3 = _text_append (s, 2)
      push sb[7]; push sb[3]; call L059; pop sb[5]            // _t5 = _text_assign (s, _t3)
      push sb[5]; pop sb[7]                                   // s = _t5
      push sb[8]; push 1; add; call L153; pop sb[8]           // i = _wrap_s32 (i + 1)
      push sb[8]; push 3; complt; j1 L001                     // if i < 3 goto L001
      push sb[1]; push sb[7]; call L059; pop sb[1]            // _param1 = _text_assign (_param1, s)
      push sb[1]; call L139; pop in                           // _text_print (_param1)
      push '\n'; putc_                                        // print a newline
      push sb[1]; push 0; call L059; pop sb[1]                // _param1 = _text_assign (_param1, 0)
      push "it's a"; puts_; push 92; putc_; push "nb!"; puts  // print the text; print the character 92; print the text
      end                                                     // stop

// ---- support ----
// _read_any ...
// _text_new ...
// _text_reserve ...
// _text_compact ...
// _text_move ...
// _text_copy ...
// _text_assign ...
// _decimal_start ...
// _word_first ...
// _word_ends ...
// _decimal_feed ...
// _text_put ...
// _decimal_kind ...
// _read_integer ...
// _text_append ...
// _text_extend ...
// _text_join ...
// _text_print ...
// _bits_ior ...
// _bits_and ...
// _wrap_s32 ...
// _wrap_u8 ...
