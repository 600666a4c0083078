// main: sb[1] depth, sb[2] mine
      push 3; pop sp                                          // keep 3 cells for the globals
      push 3; pop sb[1]                                       // depth = 3
      push 0; call L001; pop in                               // outer (0)
      end                                                     // stop

// inner
L000: var 0, 0                                                // arguments: 0, locals: 0
      push sb[2]; push 100; add; call L003; pop sb[2]         // mine = _wrap_s32 (mine + 100)
      push sb[2]; puti                                        // print mine
      push 0; ret                                             // return 0

// outer: fp[0] arg1
L001: var 1, 0                                                // arguments: 1, locals: 0
      push 0; pop sb[2]                                       // mine = 0
      push sb[1]; pop sb[2]                                   // mine = depth
      push sb[1]; push 1; sub; call L003; pop sb[1]           // depth = _wrap_s32 (depth - 1)
      call L000; pop in                                       // inner ()
      push sb[1]; push 0; comple; j1 L002                     // if depth <= 0 goto L002
      push sb[2]; call L001; pop in                           // outer (mine)
L002: call L000; pop in                                       // inner ()
      push fp[0]; pop sb[2]                                   // mine = arg1
      push 0; ret                                             // return 0

// ---- support ----
// _wrap_s32 ...
