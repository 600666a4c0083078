// main: sb[1] k, sb[2] x, sb[3] x_tag, sb[4] _t1
      push 5; pop sp
      push 5; pop sb[3]
      geti; pop sb[4]
      push sb[4]; push -2147483648; complt; j1 L000
      push sb[4]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 0; compeq; j1 L002
      push 1; pop sb[2]
      push 0; pop sb[3]
L002: push sb[1]; puti
      push sb[3]; push 5; compeq; j0 L003
      end //! trap bad-value
L003: push sb[2]; puti
      end
