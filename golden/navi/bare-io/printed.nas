// main: sb[1] top, sb[2] base, sb[3] t1, sb[4] stack[2000]
      push 2004; pop sp                                       // keep 2004 cells for the globals
      push sb[1]; pop sb[2]                                   // base = top
      call L015; pop sb[3]                                    // t1 = _read_s32 ()
      push sb[1]; push 0; complt; j1 L000                     // if top < 0 goto L000
      push sb[1]; push 2000; compge; j0 L001                  // unless top >= 2000 goto L001
L000: end //! trap out-of-bounds
L001: push sb[3]; push sb[1]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[1]; push 1; add; call L018; pop sb[1]           // top = _wrap_s32 (top + 1)
      call L015; pop sb[3]                                    // t1 = _read_s32 ()
      push sb[1]; push 0; complt; j1 L002                     // if top < 0 goto L002
      push sb[1]; push 2000; compge; j0 L003                  // unless top >= 2000 goto L003
L002: end //! trap out-of-bounds
L003: push sb[3]; push sb[1]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[1]; push 1; add; call L018; pop sb[1]           // top = _wrap_s32 (top + 1)
      call L015; pop sb[3]                                    // t1 = _read_s32 ()
      push sb[1]; push 0; complt; j1 L004                     // if top < 0 goto L004
      push sb[1]; push 2000; compge; j0 L005                  // unless top >= 2000 goto L005
L004: end //! trap out-of-bounds
L005: push sb[3]; push sb[1]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[1]; push 1; add; call L018; pop sb[1]           // top = _wrap_s32 (top + 1)
      push sb[1]; push sb[2]; compgt; j1 L006                 // if top > base goto L006
      push 0; pop sb[1]                                       // top = 0
L006: push sb[1]; push 1; sub; call L018; pop sb[1]           // top = _wrap_s32 (top - 1)
      push sb[1]; push 0; complt; j1 L007                     // if top < 0 goto L007
      push sb[1]; push 2000; compge; j0 L008                  // unless top >= 2000 goto L008
L007: end //! trap out-of-bounds
L008: push sb[1]; push 4; add; pop in; push sb[in]; pop sb[3]  // t1 = stack[top]
      push sb[3]; puti                                        // print t1
      push sb[1]; push sb[2]; compgt; j1 L009                 // if top > base goto L009
      push 0; pop sb[1]                                       // top = 0
L009: push sb[1]; push 1; sub; call L018; pop sb[1]           // top = _wrap_s32 (top - 1)
      push sb[1]; push 0; complt; j1 L010                     // if top < 0 goto L010
      push sb[1]; push 2000; compge; j0 L011                  // unless top >= 2000 goto L011
L010: end //! trap out-of-bounds
L011: push sb[1]; push 4; add; pop in; push sb[in]; pop sb[3]  // t1 = stack[top]
      push sb[3]; puti                                        // print t1
      push sb[1]; push sb[2]; compgt; j1 L012                 // if top > base goto L012
      push 0; pop sb[1]                                       // top = 0
L012: push sb[1]; push 1; sub; call L018; pop sb[1]           // top = _wrap_s32 (top - 1)
      push sb[1]; push 0; complt; j1 L013                     // if top < 0 goto L013
      push sb[1]; push 2000; compge; j0 L014                  // unless top >= 2000 goto L014
L013: end //! trap out-of-bounds
L014: push sb[1]; push 4; add; pop in; push sb[in]; pop sb[3]  // t1 = stack[top]
      push sb[3]; puti                                        // print t1
      push sb[2]; pop sb[1]                                   // top = base
      end                                                     // stop

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
