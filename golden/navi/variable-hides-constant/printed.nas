// main
      call L000; pop in
      call L001; pop in
      push 1; puti
      end

// p: fp[0] k_2
L000: var 0, 1
      push 0; pop fp[0]
      push 5; pop fp[0]
      push fp[0]; puti
      push 0; ret

// q: fp[0] k, fp[1] m
L001: var 0, 2
      push 0; pop fp[0]
      push 0; pop fp[1]
      push 6; pop fp[0]
      push fp[0]; pop fp[1]
      push fp[1]; puti
      push 0; ret
