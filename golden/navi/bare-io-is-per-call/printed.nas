// main: sb[1] _t2, sb[2] base_2, sb[3] t1, sb[4] _t2, sb[5] top, sb[6] stack
      push 2006; pop sp
      push 0; pop sb[5]
      push sb[5]; pop sb[2]
      geti; pop sb[4]
      push sb[4]; push -2147483648; complt; j1 L000
      push sb[4]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push 0; add; pop sb[1]
      push sb[5]; push 0; complt; j1 L002
      push sb[5]; push 2000; compge; j0 L003
L002: end //! trap out-of-bounds
L003: push sb[1]; push sb[5]; push 6; add; pop in; pop sb[in]
      push sb[5]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      call L010; pop in
      push sb[5]; push sb[2]; compgt; j1 L004
      push 0; pop sb[5]
L004: push sb[5]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      push sb[5]; push 0; complt; j1 L005
      push sb[5]; push 2000; compge; j0 L006
L005: end //! trap out-of-bounds
L006: push sb[5]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[3]
      push sb[3]; puti
      push sb[5]; push sb[2]; compgt; j1 L007
      push 0; pop sb[5]
L007: push sb[5]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      push sb[5]; push 0; complt; j1 L008
      push sb[5]; push 2000; compge; j0 L009
L008: end //! trap out-of-bounds
L009: push sb[5]; push 6; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[3]
      push sb[3]; puti
      push sb[2]; pop sb[5]
      end

// p: fp[0] _t2, fp[1] base, fp[2] t1, fp[3] _t2
L010: var 0, 4
      push sb[5]; pop fp[1]
      geti; pop fp[3]
      push fp[3]; push -2147483648; complt; j1 L011
      push fp[3]; push 2147483647; compgt; j0 L012
L011: end //! trap bad-value
L012: push fp[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      push fp[2]; push 0; add; pop fp[0]
      push sb[5]; push 0; complt; j1 L013
      push sb[5]; push 2000; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push fp[0]; push sb[5]; push 6; add; pop in; pop sb[in]
      push sb[5]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      geti; pop fp[3]
      push fp[3]; push -2147483648; complt; j1 L015
      push fp[3]; push 2147483647; compgt; j0 L016
L015: end //! trap bad-value
L016: push fp[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      push fp[2]; push 0; add; pop fp[0]
      push sb[5]; push 0; complt; j1 L017
      push sb[5]; push 2000; compge; j0 L018
L017: end //! trap out-of-bounds
L018: push fp[0]; push sb[5]; push 6; add; pop in; pop sb[in]
      push sb[5]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      push sb[5]; push fp[1]; compgt; j1 L019
      push 0; pop sb[5]
L019: push sb[5]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[5]
      push sb[5]; push 0; complt; j1 L020
      push sb[5]; push 2000; compge; j0 L021
L020: end //! trap out-of-bounds
L021: push sb[5]; push 6; add; pop in; push sb[in]; pop fp[0]
      push fp[0]; pop fp[2]
      push fp[2]; puti
      push fp[1]; pop sb[5]
      push 0; ret
