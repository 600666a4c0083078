// main: sb[1] n, sb[2] f, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push 0; complt; j1 L000
      push sb[3]; push 255; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 256; mod; push 256; add; push 256; mod
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// fib: fp[0] n, fp[1] f, fp[2] m, fp[3] a, fp[4] b
L002: var 1, 4
      push fp[0]; pop fp[1]
      push fp[0]; push 2; complt; j1 L003
      push fp[0]; push 1; sub
      push 256; mod; push 256; add; push 256; mod
      pop fp[2]
      push fp[2]; call L002; pop fp[3]
      push fp[0]; push 2; sub
      push 256; mod; push 256; add; push 256; mod
      pop fp[2]
      push fp[2]; call L002; pop fp[4]
      push fp[3]; push fp[4]; add
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[1]
L003: push fp[1]; ret
