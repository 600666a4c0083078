// main: sb[1] _t2, sb[2] base_2, sb[3] t1, sb[4] top, sb[5] stack[2000]
      push 2005; pop sp                                       // keep 2005 cells for the globals
      push sb[4]; pop sb[2]                                   // base_2 = top
      call L016; pop sb[3]                                    // t1 = _read_s32 ()
      push sb[4]; push 0; complt; j1 L000                     // if top < 0 goto L000
      push sb[4]; push 2000; compge; j0 L001                  // unless top >= 2000 goto L001
L000: end //! trap out-of-bounds
L001: push sb[3]; push sb[4]; push 5; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[4]; push 1; add; call L019; pop sb[4]           // top = _wrap_s32 (top + 1)
      call L008; pop in                                       // p ()
      push sb[4]; push sb[2]; compgt; j1 L002                 // if top > base_2 goto L002
      push 0; pop sb[4]                                       // top = 0
L002: push sb[4]; push 1; sub; call L019; pop sb[4]           // top = _wrap_s32 (top - 1)
      push sb[4]; push 0; complt; j1 L003                     // if top < 0 goto L003
      push sb[4]; push 2000; compge; j0 L004                  // unless top >= 2000 goto L004
L003: end //! trap out-of-bounds
L004: push sb[4]; push 5; add; pop in; push sb[in]; pop sb[1]  // _t2 = stack[top]
      push sb[1]; pop sb[3]                                   // t1 = _t2
      push sb[3]; puti                                        // print t1
      push sb[4]; push sb[2]; compgt; j1 L005                 // if top > base_2 goto L005
      push 0; pop sb[4]                                       // top = 0
L005: push sb[4]; push 1; sub; call L019; pop sb[4]           // top = _wrap_s32 (top - 1)
      push sb[4]; push 0; complt; j1 L006                     // if top < 0 goto L006
      push sb[4]; push 2000; compge; j0 L007                  // unless top >= 2000 goto L007
L006: end //! trap out-of-bounds
L007: push sb[4]; push 5; add; pop in; push sb[in]; pop sb[1]  // _t2 = stack[top]
      push sb[1]; pop sb[3]                                   // t1 = _t2
      push sb[3]; puti                                        // print t1
      push sb[2]; pop sb[4]                                   // top = base_2
      end                                                     // stop

// p: fp[0] _t2, fp[1] base, fp[2] t1
L008: var 0, 3                                                // arguments: 0, locals: 3
      push sb[4]; pop fp[1]                                   // base = top
      call L016; pop fp[2]                                    // t1 = _read_s32 ()
      push sb[4]; push 0; complt; j1 L009                     // if top < 0 goto L009
      push sb[4]; push 2000; compge; j0 L010                  // unless top >= 2000 goto L010
L009: end //! trap out-of-bounds
L010: push fp[2]; push sb[4]; push 5; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[4]; push 1; add; call L019; pop sb[4]           // top = _wrap_s32 (top + 1)
      call L016; pop fp[2]                                    // t1 = _read_s32 ()
      push sb[4]; push 0; complt; j1 L011                     // if top < 0 goto L011
      push sb[4]; push 2000; compge; j0 L012                  // unless top >= 2000 goto L012
L011: end //! trap out-of-bounds
L012: push fp[2]; push sb[4]; push 5; add; pop in; pop sb[in]  // stack[top] = t1
      push sb[4]; push 1; add; call L019; pop sb[4]           // top = _wrap_s32 (top + 1)
      push sb[4]; push fp[1]; compgt; j1 L013                 // if top > base goto L013
      push 0; pop sb[4]                                       // top = 0
L013: push sb[4]; push 1; sub; call L019; pop sb[4]           // top = _wrap_s32 (top - 1)
      push sb[4]; push 0; complt; j1 L014                     // if top < 0 goto L014
      push sb[4]; push 2000; compge; j0 L015                  // unless top >= 2000 goto L015
L014: end //! trap out-of-bounds
L015: push sb[4]; push 5; add; pop in; push sb[in]; pop fp[0]  // _t2 = stack[top]
      push fp[0]; pop fp[2]                                   // t1 = _t2
      push fp[2]; puti                                        // print t1
      push fp[1]; pop sb[4]                                   // top = base
      push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
