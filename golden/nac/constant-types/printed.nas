// main: sb[1] a, sb[2] sum, sb[3] below, sb[4] stored, sb[5] shifted, sb[6] spaced
// main: sb[7] _t1, sb[8] table
      push 312; pop sp
      geti; pop sb[7]
      push sb[7]; push 0; complt; j1 L000
      push sb[7]; push 255; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[7]
      push 256; mod; push 256; add; push 256; mod
      pop sb[1]
      push sb[1]; call L002; pop sb[2]; push sb[308]; pop sb[3]; push sb[309]; pop sb[4]; push sb[310]; pop sb[5]; push sb[311]; pop sb[6]
      push sb[2]; puti
      push sb[3]; puti
      push sb[4]; puti
      push sb[5]; puti
      push sb[6]; puti
      end

// main: fp[0] a, fp[1] sum, fp[2] below, fp[3] stored, fp[4] shifted, fp[5] spaced
// main: fp[6] small, fp[7] _t1, fp[8] _t2
L002: var 1, 8
      push fp[0]; push 255; add; pop fp[1]
      push fp[0]; push 255; complt; pop fp[2]
      push 15; push 307; pop in; pop sb[in]
      push 307; pop in; push sb[in]; pop fp[7]
      push fp[7]; pop fp[3]
      push 3; pop fp[6]
      push 256; pop fp[8]
      push fp[6]; push fp[8]; mul
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[4]
      push -5; pop fp[5]
      push fp[2]; pop sb[308]; push fp[3]; pop sb[309]; push fp[4]; pop sb[310]; push fp[5]; pop sb[311]; push fp[1]; ret
