// main: sb[1] x
      push 2; pop sp
      push 5; call L000; pop sb[1]
      push sb[1]; puti
      end

// fact: fp[0] arg1, fp[1] result, fp[2] n, fp[3] t, fp[4] r
L000: var 1, 4
      push fp[0]; pop fp[2]
      push fp[2]; push 1; comple; j1 L001
      push fp[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; call L000; pop fp[4]
      push fp[0]; pop fp[2]
      push fp[4]; push fp[2]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[4]; pop fp[1]
      jmp L002
L001: push 1; pop fp[1]
L002: push fp[1]; ret
