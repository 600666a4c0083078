// main: sb[1] _t1, sb[2] _t2, sb[3] _input_waiting, sb[4] _input_is_waiting, sb[5] counts[6], sb[11] _memory_u3[3]
// main: sb[14] _number_digit[64]
      push 78; pop sp                                         // keep 78 cells for the globals
L000: call L012; pop in                                       // once ()
      call L053; pop sb[2]                                    // _t2 = _input_remains ()
      push sb[2]; call L065; pop sb[1]                        // _t1 = _wrap_u1 (_t2)
      push sb[1]; push 0; compne; j1 L000                     // if _t1 != 0 goto L000
      end                                                     // stop

// bump: fp[0] value, fp[1] count
L001: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 0; complt; j1 L002                     // if value < 0 goto L002
      push fp[0]; push 6; compge; j0 L003                     // unless value >= 6 goto L003
L002: end //! trap out-of-bounds
L003: push fp[0]; push 5; add; pop in; push sb[in]; pop fp[1]  // count = counts[value]
      push fp[1]; push 1; add; call L066; pop fp[1]           // count = _wrap_u8 (count + 1)
      push fp[0]; push 0; complt; j1 L004                     // if value < 0 goto L004
      push fp[0]; push 6; compge; j0 L005                     // unless value >= 6 goto L005
L004: end //! trap out-of-bounds
L005: push fp[1]; push fp[0]; push 5; add; pop in; pop sb[in]  // counts[value] = count
      push fp[1]; ret                                         // return count

// tally: fp[0] total, fp[1] values, fp[2] share, fp[3] value, fp[4] i, fp[5] _t1
L006: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[4]                                       // i = 0
L007: push fp[4]; push 0; complt; j1 L008                     // if i < 0 goto L008
      push fp[4]; push 3; compge; j0 L009                     // unless i >= 3 goto L009
L008: end //! trap out-of-bounds
L009: push fp[4]; push fp[1]; add; pop fp[5]                  // _t1 = i + values
      push fp[5]; push 0; complt; j1 L010                     // if _t1 < 0 goto L010
      push fp[5]; push 3; compge; j0 L011                     // unless _t1 >= 3 goto L011
L010: end //! trap out-of-bounds
L011: push fp[5]; push 11; add; pop in; push sb[in]; pop fp[3]  // value = _memory_u3[_t1]
      push fp[3]; call L001; pop fp[2]                        // share = bump (value)
      push fp[4]; push 1; add; call L067; pop fp[4]           // i = _wrap_s32 (i + 1)
      push fp[4]; push 3; complt; j1 L007                     // if i < 3 goto L007
      push fp[0]; push fp[2]; div; pop fp[2]                  // share = total / share
      push fp[2]; ret                                         // return share

// once: fp[0] total, fp[1] share, fp[2] _t1, fp[3] _t2, fp[4] _t3
L012: var 0, 5                                                // arguments: 0, locals: 5
      push 0; pop fp[4]                                       // _t3 = 0
L013: push fp[4]; push 0; complt; j1 L014                     // if _t3 < 0 goto L014
      push fp[4]; push 3; compge; j0 L015                     // unless _t3 >= 3 goto L015
L014: end //! trap out-of-bounds
L015: push 0; push fp[4]; push 11; add; pop in; pop sb[in]    // _memory_u3[_t3] = 0
      push fp[4]; push 1; add; pop fp[4]                      // _t3 = _t3 + 1
      push fp[4]; push 3; complt; j1 L013                     // if _t3 < 3 goto L013
      push 0; pop fp[2]                                       // _t1 = 0
L016: call L021; pop fp[3]                                    // _t2 = _read_u3 ()
      push fp[2]; push 0; complt; j1 L017                     // if _t1 < 0 goto L017
      push fp[2]; push 3; compge; j0 L018                     // unless _t1 >= 3 goto L018
L017: end //! trap out-of-bounds
L018: push fp[2]; push 0; complt; j1 L019                     // if _t1 < 0 goto L019
      push fp[2]; push 3; compge; j0 L020                     // unless _t1 >= 3 goto L020
L019: end //! trap out-of-bounds
L020: push fp[3]; push fp[2]; push 11; add; pop in; pop sb[in]  // _memory_u3[_t1] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // _t1 = _t1 + 1
      push fp[2]; push 3; complt; j1 L016                     // if _t1 < 3 goto L016
      call L052; pop fp[0]                                    // total = _read_u8 ()
      push fp[0]; push 0; call L006; pop fp[1]                // share = tally (total, 0)
      push fp[1]; puti                                        // print share
      push 0; ret                                             // return 0

// ---- support ----
// _read_u3 ...
// _number_read ...
// _word_first ...
// _word_ends ...
// _word_next ...
// _read_u8 ...
// _input_remains ...
// _input_take ...
// _bits_shr ...
// _bits_shl ...
// _wrap_u1 ...
// _wrap_u8 ...
// _wrap_s32 ...
// _wrap_u3 ...
