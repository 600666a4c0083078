// main
      call L000; pop in
      call L000; pop in
      end

// p: fp[0] a
L000: var 0, 1
      push 0; pop fp[0]
      push fp[0]; puti
      push 9; pop fp[0]
      push 0; ret
