// main: sb[1] _t1, sb[2] _t2, sb[3] largest, sb[4] _input_waiting, sb[5] _input_is_waiting, sb[6] _number_digit[64]
      push 70; pop sp                                         // keep 70 cells for the globals
      push -128; pop sb[3]                                    // largest = -128
L000: call L004; pop in                                       // once ()
      call L035; pop sb[2]                                    // _t2 = _input_remains ()
      push sb[2]; call L047; pop sb[1]                        // _t1 = _wrap_u1 (_t2)
      push sb[1]; push 0; compne; j1 L000                     // if _t1 != 0 goto L000
      end                                                     // stop

// watch: fp[0] x, fp[1] y
L001: var 1, 1                                                // arguments: 1, locals: 1
      push sb[3]; push fp[0]; compgt; j0 L002                 // unless largest > x goto L002
      jmp L003                                                // goto L003
L002: push fp[0]; pop sb[3]                                   // largest = x
L003: push sb[3]; pop fp[1]                                   // y = largest
      push fp[1]; ret                                         // return y

// once: fp[0] x, fp[1] y, fp[2] _t1
L004: var 0, 3                                                // arguments: 0, locals: 3
      push 0; push 0; push -128; push 127; call L005; pop fp[2]  // _t1 = _number_read (0, 0, -128, 127)
      push fp[2]; call L048; pop fp[0]                        // x = _wrap_s8 (_t1)
      push fp[0]; call L001; pop fp[1]                        // y = watch (x)
      push fp[1]; puti                                        // print y
      push 0; ret                                             // return 0

// ---- support ----
// _number_read ...
// _word_first ...
// _word_ends ...
// _word_next ...
// _input_remains ...
// _input_take ...
// _bits_shr ...
// _bits_shl ...
// _wrap_u1 ...
// _wrap_s8 ...
// _wrap_u8 ...
