// main: sb[1] x, sb[2] y, sb[3] r, sb[4] _t1
      push 5; pop sp
      geti; pop sb[4]
      push sb[4]; push -2147483648; complt; j1 L000
      push sb[4]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      geti; pop sb[4]
      push sb[4]; push -2147483648; complt; j1 L002
      push sb[4]; push 2147483647; compgt; j0 L003
L002: end //! trap bad-value
L003: push sb[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push sb[1]; call L004; pop sb[3]
      push "lcm is "; puts_
      push sb[3]; puti
      end
      end

// lcm: fp[0] arg1, fp[1] arg2, fp[2] result, fp[3] a, fp[4] b, fp[5] m
// lcm: fp[6] q
L004: var 2, 5
      push fp[1]; pop fp[3]
      push fp[0]; pop fp[4]
      push fp[3]; pop fp[5]
L005: push fp[5]; push fp[4]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[6]
      push fp[6]; push fp[4]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[6]
      push fp[6]; push fp[5]; compeq; j1 L006
      push fp[5]; push fp[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[5]
      jmp L005
L006: push fp[5]; pop fp[2]
      push fp[2]; ret
