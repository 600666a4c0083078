// main: sb[1] main, sb[2] goto_2, sb[3] in, sb[4] add, sb[5] t1, sb[6] L001
// main: sb[7] true_2, sb[8] printf
      push 9; pop sp                                          // keep 9 cells for the globals
      push 1; pop sb[2]                                       // goto_2 = 1
      push 2; pop sb[3]                                       // in = 2
      push 3; pop sb[4]                                       // add = 3
      push 4; pop sb[5]                                       // t1 = 4
      push 5; pop sb[6]                                       // L001 = 5
      push 6; pop sb[7]                                       // true_2 = 6
      push 7; pop sb[8]                                       // printf = 7
      call L000; pop in                                       // main_2 ()
      push sb[1]; puti                                        // print main
      end                                                     // stop

// main_2: fp[0] t1_2
L000: var 0, 1                                                // arguments: 0, locals: 1
      push sb[2]; push sb[3]; add; call L001; pop fp[0]       // t1_2 = _wrap_s32 (goto_2 + in)
      push fp[0]; push sb[4]; add; call L001; pop fp[0]       // t1_2 = _wrap_s32 (t1_2 + add)
      push fp[0]; push sb[5]; add; call L001; pop fp[0]       // t1_2 = _wrap_s32 (t1_2 + t1)
      push fp[0]; push sb[6]; add; call L001; pop fp[0]       // t1_2 = _wrap_s32 (t1_2 + L001)
      push fp[0]; push sb[7]; add; call L001; pop fp[0]       // t1_2 = _wrap_s32 (t1_2 + true_2)
      push fp[0]; push sb[8]; add; call L001; pop sb[1]       // main = _wrap_s32 (t1_2 + printf)
      push 0; ret                                             // return 0

// ---- support ----
// _wrap_s32 ...
