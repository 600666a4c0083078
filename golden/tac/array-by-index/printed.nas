// main: sb[1] _t2, sb[2] _t3, sb[3] i, sb[4] at, sb[5] x, sb[6] squares[40]
      push 46; pop sp                                         // keep 46 cells for the globals
L000: push sb[3]; push 4; mul; call L005; pop sb[4]           // at = _wrap_s32 (i * 4)
      push sb[3]; push sb[3]; mul; call L005; pop sb[1]       // _t2 = _wrap_s32 (i * i)
      push sb[4]; push 0; complt; j1 L001                     // if at < 0 goto L001
      push sb[4]; push 40; compge; j0 L002                    // unless at >= 40 goto L002
L001: end //! trap out-of-bounds
L002: push sb[1]; push sb[4]; push 6; add; pop in; pop sb[in]  // squares[at] = _t2
      push sb[3]; push 1; add; call L005; pop sb[3]           // i = _wrap_s32 (i + 1)
      push sb[3]; push 10; complt; j1 L000                    // if i < 10 goto L000
      push 42; pop in; push sb[in]; pop sb[1]                 // _t2 = squares[36]
      push 14; pop in; push sb[in]; pop sb[2]                 // _t3 = squares[8]
      push sb[1]; push sb[2]; add; call L005; pop sb[5]       // x = _wrap_s32 (_t2 + _t3)
      push sb[5]; puti                                        // print x
      push 40; pop sb[4]                                      // at = 40
      push sb[4]; push 0; complt; j1 L003                     // if at < 0 goto L003
      push sb[4]; push 40; compge; j0 L004                    // unless at >= 40 goto L004
L003: end //! trap out-of-bounds
L004: push sb[4]; push 6; add; pop in; push sb[in]; pop sb[5]  // x = squares[at]
      end                                                     // stop

// ---- support ----
// _wrap_s32 ...
