// main: sb[1] base_2, sb[2] t1, sb[3] top, sb[4] stack[2000]
      push 2004; pop sp                                       // keep 2004 cells for the globals
      push sb[3]; pop sb[1]                                   // base_2 = top
      call L016; pop sb[2]                                    // t1 = _read_s32 ()
      push sb[3]; push 0; complt; j1 L000                     // if top < 0 goto L000
      push sb[3]; push 2000; compge; j0 L001                  // unless top >= 2000 goto L001
L000: end //! trap out-of-bounds
L001: push sb[2]; push sb[3]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[3]; push 1; add; call L019; pop sb[3]           // top = _wrap_s32 (top + 1)
      call L008; pop in                                       // p ()
      push sb[3]; push sb[1]; compgt; j1 L002                 // if top > base_2 goto L002
      push 0; pop sb[3]                                       // top = 0
L002: push sb[3]; push 1; sub; call L019; pop sb[3]           // top = _wrap_s32 (top - 1)
      push sb[3]; push 0; complt; j1 L003                     // if top < 0 goto L003
      push sb[3]; push 2000; compge; j0 L004                  // unless top >= 2000 goto L004
L003: end //! trap out-of-bounds
L004: push sb[3]; push 4; add; pop in; push sb[in]; pop sb[2]  // t1 = stack[top]
      push sb[2]; puti                                        // print t1
      push sb[3]; push sb[1]; compgt; j1 L005                 // if top > base_2 goto L005
      push 0; pop sb[3]                                       // top = 0
L005: push sb[3]; push 1; sub; call L019; pop sb[3]           // top = _wrap_s32 (top - 1)
      push sb[3]; push 0; complt; j1 L006                     // if top < 0 goto L006
      push sb[3]; push 2000; compge; j0 L007                  // unless top >= 2000 goto L007
L006: end //! trap out-of-bounds
L007: push sb[3]; push 4; add; pop in; push sb[in]; pop sb[2]  // t1 = stack[top]
      push sb[2]; puti                                        // print t1
      push sb[1]; pop sb[3]                                   // top = base_2
      end                                                     // stop

// p: fp[0] base, fp[1] t1
L008: var 0, 2                                                // arguments: 0, locals: 2
      push sb[3]; pop fp[0]                                   // base = top
      call L016; pop fp[1]                                    // t1 = _read_s32 ()
      push sb[3]; push 0; complt; j1 L009                     // if top < 0 goto L009
      push sb[3]; push 2000; compge; j0 L010                  // unless top >= 2000 goto L010
L009: end //! trap out-of-bounds
L010: push fp[1]; push sb[3]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[3]; push 1; add; call L019; pop sb[3]           // top = _wrap_s32 (top + 1)
      call L016; pop fp[1]                                    // t1 = _read_s32 ()
      push sb[3]; push 0; complt; j1 L011                     // if top < 0 goto L011
      push sb[3]; push 2000; compge; j0 L012                  // unless top >= 2000 goto L012
L011: end //! trap out-of-bounds
L012: push fp[1]; push sb[3]; push 4; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[3]; push 1; add; call L019; pop sb[3]           // top = _wrap_s32 (top + 1)
      push sb[3]; push fp[0]; compgt; j1 L013                 // if top > base goto L013
      push 0; pop sb[3]                                       // top = 0
L013: push sb[3]; push 1; sub; call L019; pop sb[3]           // top = _wrap_s32 (top - 1)
      push sb[3]; push 0; complt; j1 L014                     // if top < 0 goto L014
      push sb[3]; push 2000; compge; j0 L015                  // unless top >= 2000 goto L015
L014: end //! trap out-of-bounds
L015: push sb[3]; push 4; add; pop in; push sb[in]; pop fp[1]  // t1 = stack[top]
      push fp[1]; puti                                        // print t1
      push fp[0]; pop sb[3]                                   // top = base
      push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
