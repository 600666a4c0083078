// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] _t6
// main: sb[7] p, sb[8] q, sb[9] s, sb[10] _memory, sb[15] _bounds
      push 18; pop sp
      push 4; push 16; pop in; pop sb[in]
      push 5; push 17; pop in; pop sb[in]
      push 1; push 14; pop in; pop sb[in]
      push 33554436; pop sb[7]
      push 14; pop in; push sb[in]; pop sb[2]
      push sb[2]; push 4; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[7]; push 33554432; mod; pop sb[4]
      push sb[4]; push 0; complt; j1 L000
      push sb[4]; push 5; compge; j0 L001
L000: end //! trap out-of-bounds
L001: push sb[3]; push sb[4]; push 10; add; pop in; pop sb[in]
      push 0; pop sb[8]
      push sb[8]; push 33554432; mod; pop sb[4]
      push sb[4]; push 0; complt; j1 L002
      push sb[4]; push 5; compge; j0 L003
L002: end //! trap out-of-bounds
L003: push 10; push sb[4]; push 10; add; pop in; pop sb[in]
      push sb[8]; push 33554432; div; pop sb[4]
      push sb[8]; push 33554432; mod; pop sb[5]
      push sb[5]; push 3; add; pop sb[5]
      push sb[4]; push 0; complt; j1 L004
      push sb[4]; push 3; compge; j0 L005
L004: end //! trap out-of-bounds
L005: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[2]
      push sb[5]; push sb[2]; complt; j0 L006
      end //! trap out-of-bounds
L006: push sb[4]; push 1; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L007
      push sb[4]; push 3; compge; j0 L008
L007: end //! trap out-of-bounds
L008: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[3]
      push sb[5]; push sb[3]; compge; j0 L009
      end //! trap out-of-bounds
L009: push sb[4]; push 1; add; pop sb[4]
      push sb[8]; push 3; add; pop sb[6]
      push sb[6]; pop sb[8]
      push sb[7]; push 33554432; mod; pop sb[4]
      push sb[4]; push 0; complt; j1 L010
      push sb[4]; push 5; compge; j0 L011
L010: end //! trap out-of-bounds
L011: push sb[4]; push 10; add; pop in; push sb[in]; pop sb[2]
      push sb[2]; push 2; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[8]; push 33554432; mod; pop sb[5]
      push sb[5]; push 0; complt; j1 L012
      push sb[5]; push 5; compge; j0 L013
L012: end //! trap out-of-bounds
L013: push sb[3]; push sb[5]; push 10; add; pop in; pop sb[in]
      push sb[8]; push 33554432; div; pop sb[4]
      push sb[8]; push 33554432; mod; pop sb[5]
      push sb[5]; push 1; sub; pop sb[5]
      push sb[4]; push 0; complt; j1 L014
      push sb[4]; push 3; compge; j0 L015
L014: end //! trap out-of-bounds
L015: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[2]
      push sb[5]; push sb[2]; complt; j0 L016
      end //! trap out-of-bounds
L016: push sb[4]; push 1; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L017
      push sb[4]; push 3; compge; j0 L018
L017: end //! trap out-of-bounds
L018: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[3]
      push sb[5]; push sb[3]; compge; j0 L019
      end //! trap out-of-bounds
L019: push sb[4]; push 1; add; pop sb[4]
      push sb[8]; push 1; sub; pop sb[6]
      push sb[6]; pop sb[8]
      push sb[8]; push 33554432; mod; pop sb[4]
      push sb[4]; push 0; complt; j1 L020
      push sb[4]; push 5; compge; j0 L021
L020: end //! trap out-of-bounds
L021: push 7; push sb[4]; push 10; add; pop in; pop sb[in]
      push 13; pop in; push sb[in]; pop sb[2]
      push 12; pop in; push sb[in]; pop sb[3]
      push sb[2]; push sb[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[9]
      push 14; pop in; push sb[in]; pop sb[2]
      push sb[2]; pop sb[1]
      push sb[1]; puti
      push sb[9]; puti
      push 10; pop in; push sb[in]; pop sb[2]
      push sb[2]; pop sb[1]
      push sb[1]; puti
      push sb[8]; push 33554432; div; pop sb[4]
      push sb[8]; push 33554432; mod; pop sb[5]
      push sb[5]; push 2; add; pop sb[5]
      push sb[4]; push 0; complt; j1 L022
      push sb[4]; push 3; compge; j0 L023
L022: end //! trap out-of-bounds
L023: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[2]
      push sb[5]; push sb[2]; complt; j0 L024
      end //! trap out-of-bounds
L024: push sb[4]; push 1; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L025
      push sb[4]; push 3; compge; j0 L026
L025: end //! trap out-of-bounds
L026: push sb[4]; push 15; add; pop in; push sb[in]; pop sb[3]
      push sb[5]; push sb[3]; compge; j0 L027
      end //! trap out-of-bounds
L027: push sb[4]; push 1; add; pop sb[4]
      push sb[8]; push 2; add; pop sb[6]
      push sb[6]; pop sb[8]
      end
