// main: sb[1] _t2, sb[2] _t3, sb[3] i, sb[4] at, sb[5] x, sb[6] squares
      push 46; pop sp
      push 0; pop sb[3]
L000: push sb[3]; push 4; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[4]
      push sb[3]; push sb[3]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[4]; push 0; complt; j1 L001
      push sb[4]; push 40; compge; j0 L002
L001: end //! trap out-of-bounds
L002: push sb[1]; push sb[4]; push 6; add; pop in; pop sb[in]
      push sb[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push 10; complt; j1 L000
      push 42; pop in; push sb[in]; pop sb[1]
      push 14; pop in; push sb[in]; pop sb[2]
      push sb[1]; push sb[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      push sb[5]; puti
      push 40; pop sb[4]
      push sb[4]; push 0; complt; j1 L003
      push sb[4]; push 40; compge; j0 L004
L003: end //! trap out-of-bounds
L004: push sb[4]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[5]
      end
