// main: sb[1] a, sb[2] q, sb[3] r, sb[4] n, sb[5] _t1, sb[6] calls
      push 9; pop sp
      geti; pop sb[5]
      push sb[5]; push -2147483648; complt; j1 L000
      push sb[5]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[5]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; call L004; pop sb[2]; push sb[7]; pop sb[3]; push sb[8]; pop sb[4]
      push sb[2]; puti
      push sb[3]; puti
      push sb[4]; puti
      end

// split: fp[0] a, fp[1] b, fp[2] q, fp[3] r, fp[4] _t1
L002: var 2, 3
      push fp[0]; push fp[1]; mod; pop fp[4]
      push fp[0]; push fp[1]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      push fp[4]; pop fp[3]
      call L003; pop in
      push fp[3]; pop sb[7]; push fp[2]; ret

// count
L003: var 0, 0
      push sb[6]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[6]
      push 0; ret

// main: fp[0] a, fp[1] q, fp[2] r, fp[3] n
L004: var 1, 3
      push fp[0]; push 5; call L002; pop fp[1]; push sb[7]; pop fp[2]
      push fp[1]; push fp[2]; call L002; pop fp[1]; push sb[7]; pop fp[2]
      call L003; pop in
      push sb[6]; pop fp[3]
      push fp[2]; pop sb[7]; push fp[3]; pop sb[8]; push fp[1]; ret
