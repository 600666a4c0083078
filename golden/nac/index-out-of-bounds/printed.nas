// main: sb[1] i, sb[2] v, sb[3] a[3]
      push 6; pop sp                                          // keep 6 cells for the globals
      push 1; push 3; pop in; pop sb[in]                      // a[0] = 1
      push 2; push 4; pop in; pop sb[in]                      // a[1] = 2
      push 3; push 5; pop in; pop sb[in]                      // a[2] = 3
      call L003; pop sb[1]                                    // i = _read_s32 ()
      push sb[1]; call L000; pop sb[2]                        // v = main (i)
      push sb[2]; puti                                        // print v
      end                                                     // stop

// main: fp[0] i, fp[1] v
L000: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 0; complt; j1 L001                     // if i < 0 goto L001
      push fp[0]; push 3; compge; j0 L002                     // unless i >= 3 goto L002
L001: end //! trap out-of-bounds
L002: push fp[0]; push 3; add; pop in; push sb[in]; pop fp[1]  // v = a[i]
      push fp[1]; ret                                         // return v

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
