// main: sb[1] _t1, sb[2] result, sb[3] n
      push 4; pop sp
      push 0; pop sb[2]
      push 0; pop sb[3]
      geti; pop sb[1]
      push sb[1]; push -2147483648; complt; j1 L000
      push sb[1]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[1]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push 0; add; pop sb[3]
      call L002; pop in
      push sb[2]; puti
      end

// descend: fp[0] kept
L002: var 0, 1
      push 0; pop fp[0]
      push sb[3]; pop fp[0]
      push sb[3]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push 0; comple; j1 L003
      call L002; pop in
      jmp L004
L003: push 1; pop sb[2]
L004: push sb[2]; push fp[0]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push 0; ret
