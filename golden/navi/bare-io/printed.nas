// main: sb[1] _t2, sb[2] top, sb[3] base, sb[4] t1, sb[5] _t2, sb[6] stack
      push 2006; pop sp
      push 0; pop sb[2]
      push sb[2]; pop sb[3]
      geti; pop sb[5]
      push sb[5]; push -2147483648; complt; j1 L000
      push sb[5]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[5]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[4]
      push sb[4]; push 0; add; pop sb[1]
      push sb[2]; push 0; complt; j1 L002
      push sb[2]; push 2000; compge; j0 L003
L002: end //! trap out-of-bounds
L003: push sb[1]; push sb[2]; push 6; add; pop in; pop sb[in]
      push sb[2]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      geti; pop sb[5]
      push sb[5]; push -2147483648; complt; j1 L004
      push sb[5]; push 2147483647; compgt; j0 L005
L004: end //! trap bad-value
L005: push sb[5]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[4]
      push sb[4]; push 0; add; pop sb[1]
      push sb[2]; push 0; complt; j1 L006
      push sb[2]; push 2000; compge; j0 L007
L006: end //! trap out-of-bounds
L007: push sb[1]; push sb[2]; push 6; add; pop in; pop sb[in]
      push sb[2]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      geti; pop sb[5]
      push sb[5]; push -2147483648; complt; j1 L008
      push sb[5]; push 2147483647; compgt; j0 L009
L008: end //! trap bad-value
L009: push sb[5]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[4]
      push sb[4]; push 0; add; pop sb[1]
      push sb[2]; push 0; complt; j1 L010
      push sb[2]; push 2000; compge; j0 L011
L010: end //! trap out-of-bounds
L011: push sb[1]; push sb[2]; push 6; add; pop in; pop sb[in]
      push sb[2]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push sb[3]; compgt; j1 L012
      push 0; pop sb[2]
L012: push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; complt; j1 L013
      push sb[2]; push 2000; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push sb[2]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[4]
      push sb[4]; puti
      push sb[2]; push sb[3]; compgt; j1 L015
      push 0; pop sb[2]
L015: push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; complt; j1 L016
      push sb[2]; push 2000; compge; j0 L017
L016: end //! trap out-of-bounds
L017: push sb[2]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[4]
      push sb[4]; puti
      push sb[2]; push sb[3]; compgt; j1 L018
      push 0; pop sb[2]
L018: push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 0; complt; j1 L019
      push sb[2]; push 2000; compge; j0 L020
L019: end //! trap out-of-bounds
L020: push sb[2]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[4]
      push sb[4]; puti
      push sb[3]; pop sb[2]
      end
