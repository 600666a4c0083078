// main: sb[1] a, sb[2] r, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push 0; complt; j1 L000
      push sb[3]; push 255; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 256; mod; push 256; add; push 256; mod
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// square: fp[0] a, fp[1] r
L002: var 1, 1
      push fp[0]; push fp[0]; mul; pop fp[1]
      push fp[1]; ret
