// main: sb[1] _t1, sb[2] n, sb[3] answer
      push 4; pop sp
      push 0; pop sb[2]
      push 0; pop sb[3]
      geti; pop sb[1]
      push sb[1]; push -2147483648; complt; j1 L000
      push sb[1]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[1]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; add; pop sb[2]
      call L004; pop in
      push sb[3]; puti
      geti; pop sb[1]
      push sb[1]; push -2147483648; complt; j1 L002
      push sb[1]; push 2147483647; compgt; j0 L003
L002: end //! trap bad-value
L003: push sb[1]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; add; pop sb[2]
      call L004; pop in
      push sb[3]; puti
      end

// isEven
L004: var 0, 0
      push sb[2]; push 0; compne; j1 L005
      push 1; pop sb[3]
      jmp L006
L005: push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      call L007; pop in
L006: push 0; ret

// isOdd
L007: var 0, 0
      push sb[2]; push 0; compne; j1 L008
      push 0; pop sb[3]
      jmp L009
L008: push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      call L004; pop in
L009: push 0; ret
