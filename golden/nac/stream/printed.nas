// main: sb[1] last, sb[2] _memory_u8[2]
      push 4; pop sp                                          // keep 4 cells for the globals
      push 1; pop sb[1]                                       // last = 1
      push sb[1]; puti                                        // print last
      push 7; push 1; push 0; call L000; pop in               // mark (7, 1, 0)
      push sb[1]; push 1; add; call L006; pop sb[1]           // last = _wrap_u8 (last + 1)
      push sb[1]; puti                                        // print last
      end                                                     // stop

// mark: fp[0] value, fp[1] cells_streams, fp[2] cells, fp[3] _t1, fp[4] _t2
L000: var 3, 2                                                // arguments: 3, locals: 2
      push 1; push fp[2]; add; pop fp[4]                      // _t2 = 1 + cells
      push fp[4]; push 0; complt; j1 L001                     // if _t2 < 0 goto L001
      push fp[4]; push 2; compge; j0 L002                     // unless _t2 >= 2 goto L002
L001: end //! trap out-of-bounds
L002: push fp[0]; push fp[4]; push 2; add; pop in; pop sb[in]  // _memory_u8[_t2] = value
      push fp[1]; push 0; compne; j0 L005                     // unless cells_streams != 0 goto L005
      push 1; push fp[2]; add; pop fp[4]                      // _t2 = 1 + cells
      push fp[4]; push 0; complt; j1 L003                     // if _t2 < 0 goto L003
      push fp[4]; push 2; compge; j0 L004                     // unless _t2 >= 2 goto L004
L003: end //! trap out-of-bounds
L004: push fp[4]; push 2; add; pop in; push sb[in]; pop fp[3]  // _t1 = _memory_u8[_t2]
      push fp[3]; puti                                        // print _t1
L005: push 0; ret                                             // return 0

// ---- support ----
// _wrap_u8 ...
