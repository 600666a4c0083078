// main: sb[1] x
      push 2; pop sp                                          // keep 2 cells for the globals
      call L000; pop sb[1]                                    // x = _read_s32 ()
      push sb[1]; puti                                        // print x
      end                                                     // stop

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
