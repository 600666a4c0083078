// main: sb[1] r
      push 2; pop sp
      call L000; pop sb[1]
      push sb[1]; puti
      end

// main: fp[0] r
L000: var 0, 1
      push 0; pop fp[0]
L001: push fp[0]; push 1; add
      push 256; mod; push 256; add; push 256; mod
      pop fp[0]
      push fp[0]; push 3; complt; j1 L001
      push fp[0]; ret
