// main: sb[1] a, sb[2] b, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push -128; complt; j1 L000
      push sb[3]; push 127; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// main: fp[0] a, fp[1] b, fp[2] t
L002: var 1, 2
      push fp[0]; push 100; add
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop fp[2]
      push fp[2]; pop fp[1]
      push fp[1]; ret
