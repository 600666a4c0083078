// main: sb[1] x, sb[2] _t1
      push 3; pop sp
      push 0; pop sb[1]
      geti; pop sb[2]
      push sb[2]; push -2147483648; complt; j1 L000
      push sb[2]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[2]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 0; add; pop sb[1]
      push sb[1]; puti
      geti; pop sb[2]
      push sb[2]; push -2147483648; complt; j1 L002
      push sb[2]; push 2147483647; compgt; j0 L003
L002: end //! trap bad-value
L003: push sb[2]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 0; add; pop sb[1]
      push sb[1]; puti
      end
