// main: sb[1] n, sb[2] r, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push 0; complt; j1 L000
      push sb[3]; push 15; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      call L002
      puti
      end

// main: fp[0] n, fp[1] r, fp[2] again, fp[3] scratch
L002: var 1, 3
      push fp[0]; push fp[0]; mul; pop fp[3]
      push fp[3]; pop fp[2]
      push fp[3]; push fp[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      ret
