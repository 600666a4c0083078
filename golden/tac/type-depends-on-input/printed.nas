// main: sb[1] _param1_int, sb[2] _param1_text, sb[3] _param1_tag, sb[4] _t4, sb[5] k, sb[6] v_int
// main: sb[7] v_text, sb[8] v_tag, sb[9] w_int, sb[10] w_text, sb[11] w_tag, sb[12] _text_free
// main: sb[13] _text_handles, sb[14] _text_top, sb[15] _text_holders[262146], sb[262161] _text_start[262146], sb[524307] _text_length[262146], sb[786453] _text_heap[4194310]
      push 4980763; pop sp                                    // keep 4980763 cells for the globals
      push 5; pop sb[8]                                       // v_tag = 5
      push 5; pop sb[11]                                      // w_tag = 5
      push 2; pop sb[13]                                      // _text_handles = 2
      push 6; pop sb[14]                                      // _text_top = 6
      push 2; push 262161; pop in; pop sb[in]                 // _text_start[0] = 2
      push 4; push 262162; pop in; pop sb[in]                 // _text_start[1] = 4
      push 2; push 524308; pop in; pop sb[in]                 // _text_length[1] = 2
      push 1; push 786455; pop in; pop sb[in]                 // _text_heap[2] = 1
      push 2; push 786456; pop in; pop sb[in]                 // _text_heap[3] = 2
      push 97; push 786457; pop in; pop sb[in]                // _text_heap[4] = 97
      push 98; push 786458; pop in; pop sb[in]                // _text_heap[5] = 98
      call L096; pop sb[5]                                    // k = _read_s32 ()
      push 21; pop sb[6]                                      // v_int = 21
      push 0; pop sb[8]                                       // v_tag = 0
      push sb[5]; push 0; compeq; j1 L000                     // if k == 0 goto L000
      push sb[7]; push 1; call L006; pop sb[7]                // v_text = _text_assign (v_text, 1)
      push 3; pop sb[8]                                       // v_tag = 3
L000: push sb[8]; push 0; compne; j1 L001                     // if v_tag != 0 goto L001
      push sb[8]; push 0; compne; j1 L001                     // if v_tag != 0 goto L001
      push sb[6]; push sb[6]; add; call L099; pop sb[9]       // w_int = _wrap_s32 (v_int + v_int)
      push 0; pop sb[11]                                      // w_tag = 0
      jmp L003                                                // goto L003
L001: push sb[8]; push 3; compne; j1 L002                     // if v_tag != 3 goto L002
      push sb[8]; push 3; compne; j1 L002                     // if v_tag != 3 goto L002
      push sb[7]; push sb[7]; call L020; pop sb[4]            // _t4 = _text_join (v_text, v_text)
      push sb[10]; push sb[4]; call L006; pop sb[10]          // w_text = _text_assign (w_text, _t4)
      push 3; pop sb[11]                                      // w_tag = 3
      jmp L003                                                // goto L003
L002: end //! trap bad-value
L003: push sb[9]; pop sb[1]                                   // _param1_int = w_int
      push sb[2]; push sb[10]; call L006; pop sb[2]           // _param1_text = _text_assign (_param1_text, w_text)
      push sb[11]; pop sb[3]                                  // _param1_tag = w_tag
      push sb[3]; push 0; compne; j1 L004                     // if _param1_tag != 0 goto L004
      push sb[1]; puti                                        // print _param1_int
      jmp L005                                                // goto L005
L004: push sb[2]; call L087; pop in                           // _text_print (_param1_text)
      push '\n'; putc_                                        // print a newline
L005: push sb[2]; push 0; call L006; pop sb[2]                // _param1_text = _text_assign (_param1_text, 0)
      push 3; pop sb[3]                                       // _param1_tag = 3
      end                                                     // stop

// ---- support ----
// _text_assign ...
// _text_join ...
// _text_new ...
// _text_reserve ...
// _text_compact ...
// _text_move ...
// _text_copy ...
// _text_extend ...
// _text_print ...
// _read_s32 ...
// _wrap_s32 ...
