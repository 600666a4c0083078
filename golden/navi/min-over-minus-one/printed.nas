// main: sb[1] a, sb[2] b
      push 3; pop sp                                          // keep 3 cells for the globals
      call L000; pop sb[1]                                    // a = _read_s32 ()
      call L000; pop sb[2]                                    // b = _read_s32 ()
      push sb[1]; push sb[2]; div; call L003; pop sb[1]       // a = _wrap_s32 (a / b)
      push sb[1]; puti                                        // print a
      end                                                     // stop

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
