// main: sb[1] x
      push 2; pop sp
      call L000; pop in
      push sb[1]; puti
      end

// last
L000: var 0, 0
      push 3; pop sb[1]
      push 0; ret
