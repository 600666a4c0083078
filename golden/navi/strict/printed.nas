// main: sb[1] t1, sb[2] _t1, sb[3] n, sb[4] divisor
      push 5; pop sp
      push 0; pop sb[3]
      push 0; pop sb[4]
      geti; pop sb[2]
      push sb[2]; push -2147483648; complt; j1 L000
      push sb[2]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[2]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push 0; add; pop sb[3]
      push 2; pop sb[4]
L002: push sb[3]; push sb[4]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[4]; push sb[1]; compgt; j1 L003
      call L005; pop in
      push sb[4]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[4]
      jmp L002
L003: push sb[3]; push 1; comple; j1 L004
      push sb[3]; puti
L004: end

// strip: fp[0] t1
L005: var 0, 1
L006: push sb[3]; push sb[4]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[4]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push sb[3]; compne; j1 L007
      push sb[4]; puti
      push sb[3]; push sb[4]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      jmp L006
L007: push 0; ret
