// main: sb[1] SIZE_WIDTH, sb[2] irx_room
      push 3; pop sp                                          // keep 3 cells for the globals
      call L002; pop sb[1]                                    // SIZE_WIDTH = main ()
      push sb[1]; puti                                        // print SIZE_WIDTH
      end                                                     // stop

// f: fp[0] n
L000: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 0; compeq; j1 L001                     // if n == 0 goto L001
      push sb[2]; push 1; add; call L003; pop sb[2]           // irx_room = _wrap_s32 (irx_room + 1)
      push fp[0]; push 1; sub; call L004; pop fp[0]           // n = _wrap_u8 (n - 1)
      push fp[0]; call L000; pop in                           // f (n)
L001: push 0; ret                                             // return 0

// main: fp[0] SIZE_WIDTH
L002: var 0, 1                                                // arguments: 0, locals: 1
      push 3; call L000; pop in                               // f (3)
      push sb[2]; pop fp[0]                                   // SIZE_WIDTH = irx_room
      push fp[0]; ret                                         // return SIZE_WIDTH

// ---- support ----
// _wrap_s32 ...
// _wrap_u8 ...
