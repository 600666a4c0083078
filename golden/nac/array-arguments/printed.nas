// main: sb[1] _t1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _memory_s16
      push 21; pop sp
      push -1; push 5; pop in; pop sb[in]
      push -2; push 6; pop in; pop sb[in]
      push -3; push 7; pop in; pop sb[in]
      push -4; push 8; pop in; pop sb[in]
      push 0; pop sb[1]
L000: geti; pop sb[3]
      push sb[3]; push -32768; complt; j1 L001
      push sb[3]; push 32767; compgt; j0 L002
L001: end //! trap bad-value
L002: push sb[3]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop sb[2]
      push sb[1]; push 0; complt; j1 L003
      push sb[1]; push 4; compge; j0 L004
L003: end //! trap out-of-bounds
L004: push sb[1]; push 4; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L005
      push sb[4]; push 16; compge; j0 L006
L005: end //! trap out-of-bounds
L006: push sb[2]; push sb[4]; push 5; add; pop in; pop sb[in]
      push sb[1]; push 1; add; pop sb[1]
      push sb[1]; push 4; complt; j1 L000
      push 4; push 8; push 12; call L027; pop in
      push 0; pop sb[1]
L007: push sb[1]; push 0; complt; j1 L008
      push sb[1]; push 4; compge; j0 L009
L008: end //! trap out-of-bounds
L009: push sb[1]; push 8; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L010
      push sb[4]; push 16; compge; j0 L011
L010: end //! trap out-of-bounds
L011: push sb[4]; push 5; add; pop in; push sb[in]; pop sb[2]
      push sb[2]; puti
      push sb[1]; push 1; add; pop sb[1]
      push sb[1]; push 4; complt; j1 L007
      push 0; pop sb[1]
L012: push sb[1]; push 0; complt; j1 L013
      push sb[1]; push 4; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push sb[1]; push 12; add; pop sb[4]
      push sb[4]; push 0; complt; j1 L015
      push sb[4]; push 16; compge; j0 L016
L015: end //! trap out-of-bounds
L016: push sb[4]; push 5; add; pop in; push sb[in]; pop sb[2]
      push sb[2]; puti
      push sb[1]; push 1; add; pop sb[1]
      push sb[1]; push 4; complt; j1 L012
      end

// reverse: fp[0] from, fp[1] to, fp[2] v, fp[3] i, fp[4] j, fp[5] _t1
L017: var 2, 4
      push 0; pop fp[3]
      push 3; pop fp[4]
L018: push fp[3]; push 0; complt; j1 L019
      push fp[3]; push 4; compge; j0 L020
L019: end //! trap out-of-bounds
L020: push fp[3]; push fp[0]; add; pop fp[5]
      push fp[5]; push 0; complt; j1 L021
      push fp[5]; push 16; compge; j0 L022
L021: end //! trap out-of-bounds
L022: push fp[5]; push 5; add; pop in; push sb[in]; pop fp[2]
      push fp[4]; push 0; complt; j1 L023
      push fp[4]; push 4; compge; j0 L024
L023: end //! trap out-of-bounds
L024: push fp[4]; push fp[1]; add; pop fp[5]
      push fp[5]; push 0; complt; j1 L025
      push fp[5]; push 16; compge; j0 L026
L025: end //! trap out-of-bounds
L026: push fp[2]; push fp[5]; push 5; add; pop in; pop sb[in]
      push fp[3]; push 1; add
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop fp[3]
      push fp[4]; push 1; sub
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop fp[4]
      push fp[3]; push 4; complt; j1 L018
      push 0; ret

// main: fp[0] given, fp[1] first, fp[2] second
L027: var 3, 0
      push fp[0]; push fp[1]; call L017; pop in
      push 0; push fp[2]; call L017; pop in
      push 0; ret
