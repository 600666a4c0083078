// main: sb[1] a, sb[2] b, sb[3] _t1
      push 4; pop sp
      push 0; pop sb[1]
      push 0; pop sb[2]
      geti; pop sb[3]
      push sb[3]; push -2147483648; complt; j1 L000
      push sb[3]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 0; add; pop sb[1]
      geti; pop sb[3]
      push sb[3]; push -2147483648; complt; j1 L002
      push sb[3]; push 2147483647; compgt; j0 L003
L002: end //! trap bad-value
L003: push sb[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; add; pop sb[2]
      push sb[1]; push sb[2]; div
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; puti
      end
