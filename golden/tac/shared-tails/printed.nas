// main: sb[1] x
      push 2; pop sp                                          // keep 2 cells for the globals
      call L000; pop in                                       // first ()
      call L001; pop in                                       // second ()
      call L002; pop in                                       // third ()
      push sb[1]; puti                                        // print x
      end                                                     // stop

// first
L000: var 0, 0                                                // arguments: 0, locals: 0
      push sb[1]; push 1; add; call L003; pop sb[1]           // x = _wrap_s32 (x + 1)
      push sb[1]; push 10; mul; call L003; pop sb[1]          // x = _wrap_s32 (x * 10)
      push sb[1]; push 2; add; call L003; pop sb[1]           // x = _wrap_s32 (x + 2)
      push 0; ret                                             // return 0

// second
L001: var 0, 0                                                // arguments: 0, locals: 0
      push sb[1]; push 10; mul; call L003; pop sb[1]          // x = _wrap_s32 (x * 10)
      push sb[1]; push 2; add; call L003; pop sb[1]           // x = _wrap_s32 (x + 2)
      push 0; ret                                             // return 0

// third
L002: var 0, 0                                                // arguments: 0, locals: 0
      push sb[1]; push 3; sub; call L003; pop sb[1]           // x = _wrap_s32 (x - 3)
      push sb[1]; push 2; add; call L003; pop sb[1]           // x = _wrap_s32 (x + 2)
      push 0; ret                                             // return 0

// ---- support ----
// _wrap_s32 ...
