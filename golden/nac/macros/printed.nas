// main: sb[1] n, sb[2] count, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push 0; complt; j1 L000
      push sb[3]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 32768; push 65536; mul; mod; push 32768; push 65536; mul; add; push 32768; push 65536; mul; mod
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// steps: fp[0] n, fp[1] count, fp[2] x, fp[3] low
L002: var 1, 3
      push 0; pop fp[1]
      push fp[0]; pop fp[2]
L003: push fp[2]; push 1; comple; j1 L005
      push fp[1]; push 1; add
      push 256; mod; push 256; add; push 256; mod
      pop fp[1]
      push fp[2]
      push 2; mod; push 2; add; push 2; mod
      pop fp[3]
      push fp[3]; push 0; compeq; j1 L004
      push fp[2]; push 3; mul
      push 32768; push 65536; mul; mod; push 32768; push 65536; mul; add; push 32768; push 65536; mul; mod
      pop fp[2]
      push fp[2]; push 1; add
      push 32768; push 65536; mul; mod; push 32768; push 65536; mul; add; push 32768; push 65536; mul; mod
      pop fp[2]
      jmp L003
L004: push fp[2]; push 2; div; pop fp[2]
      jmp L003
L005: push fp[1]; ret
