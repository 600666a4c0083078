// main: sb[1] n, sb[2] _t1, sb[3] seen, sb[4] seen_tag
      push 5; pop sp
      push 5; pop sb[4]
      geti; pop sb[2]
      push sb[2]; push -2147483648; complt; j1 L000
      push sb[2]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[2]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; call L003; pop in
      push sb[4]; push 5; compeq; j0 L002
      end //! trap bad-value
L002: push sb[3]; puti
      end

// down: fp[0] arg1, fp[1] n
L003: var 1, 1
      push fp[0]; pop fp[1]
      push fp[1]; push 0; compeq; j1 L004
      push fp[1]; pop sb[3]
      push 0; pop sb[4]
      push fp[1]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      push fp[1]; call L003; pop in
L004: push 0; ret
