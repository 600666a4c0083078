// main: sb[1] x, sb[2] n
      push 3; pop sp
      push 5; call L000; pop sb[1]
      push sb[1]; puti
      end

// fact: fp[0] arg1, fp[1] result, fp[2] t, fp[3] r
L000: var 1, 3
      push fp[0]; pop sb[2]
      push sb[2]; push 1; comple; j1 L001
      push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      push fp[2]; call L000; pop fp[3]
      push fp[3]; push sb[2]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; pop fp[1]
      jmp L002
L001: push 1; pop fp[1]
L002: push fp[1]; ret
