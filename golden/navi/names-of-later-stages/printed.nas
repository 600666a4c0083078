// main: sb[1] main, sb[2] goto_2, sb[3] in, sb[4] add, sb[5] t1, sb[6] L001
// main: sb[7] true_2, sb[8] printf
      push 9; pop sp
      push 0; pop sb[1]
      push 0; pop sb[2]
      push 0; pop sb[3]
      push 0; pop sb[4]
      push 0; pop sb[5]
      push 0; pop sb[6]
      push 0; pop sb[7]
      push 0; pop sb[8]
      push 1; pop sb[2]
      push 2; pop sb[3]
      push 3; pop sb[4]
      push 4; pop sb[5]
      push 5; pop sb[6]
      push 6; pop sb[7]
      push 7; pop sb[8]
      call L000; pop in
      push sb[1]; puti
      end

// main_2: fp[0] t1_2
L000: var 0, 1
      push sb[2]; push sb[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[4]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[5]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[6]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[7]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[8]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push 0; ret
