// main: sb[1] n, sb[2] seen, sb[3] seen_tag
      push 4; pop sp                                          // keep 4 cells for the globals
      push 5; pop sb[3]                                       // seen_tag = 5
      call L003; pop sb[1]                                    // n = _read_s32 ()
      push sb[1]; call L001; pop in                           // down (n)
      push sb[3]; push 5; compeq; j0 L000                     // unless seen_tag == 5 goto L000
      end //! trap bad-value
L000: push sb[2]; puti                                        // print seen
      end                                                     // stop

// down: fp[0] arg1, fp[1] n
L001: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // n = arg1
      push fp[1]; push 0; compeq; j1 L002                     // if n == 0 goto L002
      push fp[1]; pop sb[2]                                   // seen = n
      push 0; pop sb[3]                                       // seen_tag = 0
      push fp[1]; push 1; sub; call L006; pop fp[1]           // n = _wrap_s32 (n - 1)
      push fp[1]; call L001; pop in                           // down (n)
L002: push 0; ret                                             // return 0

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
