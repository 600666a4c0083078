// main: sb[1] n, sb[2] c
      push 3; pop sp                                          // keep 3 cells for the globals
      call L000; pop sb[1]                                    // n = _read_s32 ()
      push sb[1]; push 2; mul; call L003; pop sb[1]           // n = _wrap_s32 (n * 2)
      push "twice: "; puts_                                   // print the text
      push sb[1]; puti                                        // print n
      getc; call L004; pop sb[2]                              // c = _wrap_u8 (the next character of the input)
      push sb[2]; putc_                                       // print the character c
      push '\n'; putc_                                        // print a newline
      end                                                     // stop

// ---- support ----
// _read_s32 ...
// _wrap_s32 ...
// _wrap_u8 ...
