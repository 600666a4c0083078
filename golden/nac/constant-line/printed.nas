// main: sb[1] constant
      push 2; pop sp
      call L000; pop sb[1]
      push sb[1]; puti
      end

// main: fp[0] constant
L000: var 0, 1
      push 2; push 3; mul; pop fp[0]
      push fp[0]; ret
