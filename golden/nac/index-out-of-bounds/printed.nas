// main: sb[1] i, sb[2] v, sb[3] _t1, sb[4] a
      push 7; pop sp
      push 1; push 4; pop in; pop sb[in]
      push 2; push 5; pop in; pop sb[in]
      push 3; push 6; pop in; pop sb[in]
      geti; pop sb[3]
      push sb[3]; push -2147483648; complt; j1 L000
      push sb[3]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// main: fp[0] i, fp[1] v
L002: var 1, 1
      push fp[0]; push 0; complt; j1 L003
      push fp[0]; push 3; compge; j0 L004
L003: end //! trap out-of-bounds
L004: push fp[0]; push 4; add; pop in; push sb[in]; pop fp[1]
      push fp[1]; ret
