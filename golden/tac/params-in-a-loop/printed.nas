// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] _t6
// main: sb[7] _t7, sb[8] _t8, sb[9] _t9, sb[10] _t10, sb[11] _t11, sb[12] _t12
// main: sb[13] _t13, sb[14] _t14, sb[15] _t15, sb[16] _t16, sb[17] _t17, sb[18] i
// main: sb[19] t, sb[20] r, sb[21] _stack_height, sb[22] _stack
      push 1048598; pop sp
      push 0; pop sb[18]
L000: push sb[18]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[18]
      push sb[18]; push sb[18]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[19]
      push sb[21]; push 1048576; compge; j0 L001
      end //! trap limit
L001: push sb[21]; push 0; complt; j1 L002
      push sb[21]; push 1048576; compge; j0 L003
L002: end //! trap out-of-bounds
L003: push sb[19]; push sb[21]; push 22; add; pop in; pop sb[in]
      push sb[21]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[21]
      push sb[19]; pop sb[1]
      push sb[18]; push 4; complt; j1 L000
      push sb[21]; push 4; sub; pop sb[2]
      push sb[2]; push 0; compgt; j0 L004
      push sb[2]; pop sb[3]
      jmp L005
L004: push 0; pop sb[3]
L005: push sb[3]; push 0; complt; j1 L006
      push sb[3]; push 1048576; compge; j0 L007
L006: end //! trap out-of-bounds
L007: push sb[3]; push 22; add; pop in; push sb[in]; pop sb[4]
      push sb[2]; push 0; complt; j0 L008
      push 6; pop sb[5]
      jmp L009
L008: push 0; pop sb[5]
L009: push sb[21]; push 3; sub; pop sb[6]
      push sb[6]; push 0; compgt; j0 L010
      push sb[6]; pop sb[7]
      jmp L011
L010: push 0; pop sb[7]
L011: push sb[7]; push 0; complt; j1 L012
      push sb[7]; push 1048576; compge; j0 L013
L012: end //! trap out-of-bounds
L013: push sb[7]; push 22; add; pop in; push sb[in]; pop sb[8]
      push sb[6]; push 0; complt; j0 L014
      push 6; pop sb[9]
      jmp L015
L014: push 0; pop sb[9]
L015: push sb[21]; push 2; sub; pop sb[10]
      push sb[10]; push 0; compgt; j0 L016
      push sb[10]; pop sb[11]
      jmp L017
L016: push 0; pop sb[11]
L017: push sb[11]; push 0; complt; j1 L018
      push sb[11]; push 1048576; compge; j0 L019
L018: end //! trap out-of-bounds
L019: push sb[11]; push 22; add; pop in; push sb[in]; pop sb[12]
      push sb[10]; push 0; complt; j0 L020
      push 6; pop sb[13]
      jmp L021
L020: push 0; pop sb[13]
L021: push sb[21]; push 1; sub; pop sb[14]
      push sb[14]; push 0; compgt; j0 L022
      push sb[14]; pop sb[15]
      jmp L023
L022: push 0; pop sb[15]
L023: push sb[15]; push 0; complt; j1 L024
      push sb[15]; push 1048576; compge; j0 L025
L024: end //! trap out-of-bounds
L025: push sb[15]; push 22; add; pop in; push sb[in]; pop sb[16]
      push sb[14]; push 0; complt; j0 L026
      push 6; pop sb[17]
      jmp L027
L026: push 0; pop sb[17]
L027: push sb[4]; push sb[5]; push sb[8]; push sb[9]; push sb[12]; push sb[13]; push sb[16]; push sb[17]; call L029; pop sb[20]
      push sb[21]; push 4; complt; j0 L028
      end //! trap out-of-bounds
L028: push sb[21]; push 4; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[21]
      push sb[20]; puti
      end

// ends: fp[0] arg1, fp[1] arg1_tag, fp[2] arg2, fp[3] arg2_tag, fp[4] arg3, fp[5] arg3_tag
// ends: fp[6] arg4, fp[7] arg4_tag, fp[8] result, fp[9] a, fp[10] b, fp[11] s
L029: var 8, 4
      push fp[7]; push 6; compeq; j0 L030
      end //! trap out-of-bounds
L030: push fp[6]; pop fp[9]
      push fp[1]; push 6; compeq; j0 L031
      end //! trap out-of-bounds
L031: push fp[0]; pop fp[10]
      push fp[9]; push fp[10]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[11]
      push fp[11]; pop fp[8]
      push fp[8]; ret
