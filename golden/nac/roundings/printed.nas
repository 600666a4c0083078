// main: sb[1] x, sb[2] y, sb[3] i, sb[4] _t1, sb[5] _t2, sb[6] _t3
// main: sb[7] _t4, sb[8] _t5, sb[9] _t6, sb[10] _t7, sb[11] _t8, sb[12] values
// main: sb[16] _number_digit
      push 80; pop sp
      push 40; push 12; pop in; pop sb[in]
      push -40; push 13; pop in; pop sb[in]
      push 56; push 14; pop in; pop sb[in]
      push -4; push 15; pop in; pop sb[in]
L000: push sb[3]; push 0; complt; j1 L001
      push sb[3]; push 4; compge; j0 L002
L001: end //! trap out-of-bounds
L002: push sb[3]; push 12; add; pop in; push sb[in]; pop sb[1]
      push sb[1]; pop sb[5]
      push sb[5]; push 15; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[6]
      push sb[6]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[7]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[1]; pop sb[5]
      push sb[5]; push 0; complt; j0 L003
      push 15; pop sb[6]
      jmp L004
L003: push 0; pop sb[6]
L004: push sb[5]; push sb[6]; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[7]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[8]
      push sb[8]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[1]; pop sb[5]
      push sb[5]; push 0; add; pop sb[6]
      push sb[6]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[7]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[1]; pop sb[5]
      push sb[5]; push 0; complt; j0 L005
      push 7; pop sb[6]
      jmp L006
L005: push 8; pop sb[6]
L006: push sb[5]; push sb[6]; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[7]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[8]
      push sb[8]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[1]; pop sb[5]
      push sb[5]; push 8; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[6]
      push sb[6]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[7]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[1]; pop sb[5]
      push sb[5]; push 4; call L017; pop sb[11]
      push sb[11]
      push 2; mod; push 2; add; push 2; mod
      pop sb[9]
      push sb[9]; pop sb[6]
      push sb[6]; push 7; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[7]
      push sb[5]; push sb[7]; add
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[8]
      push sb[8]; push 4; call L017; pop sb[11]
      push sb[11]
      push 134217728; mul; push 268435456; mul; push 268435456; div; push 134217728; div
      pop sb[10]
      push sb[10]; push 16; mul
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[2]
      push sb[2]; pop sb[4]
      push 1; push 4; push sb[4]; call L007; pop in
      push '\n'; putc_
      push sb[3]; push 1; add
      push 256; mod; push 256; add; push 256; mod
      pop sb[3]
      push sb[3]; push 4; complt; j1 L000
      end

// _number_print: fp[0] point, fp[1] fraction, fp[2] __raw, fp[3] __whole, fp[4] __part, fp[5] count
// _number_print: fp[6] digit, fp[7] _t3, fp[8] _t4, fp[9] _t5, fp[10] _t6
L007: var 3, 8
      push 0; pop fp[5]
      push fp[2]; push 0; compge; j1 L008
      push "-"; puts_
      push fp[2]; neg; pop fp[2]
L008: push fp[1]; pop fp[7]
      push fp[2]; push fp[7]; call L017; pop fp[10]
      push fp[10]; pop fp[3]
      push fp[1]; pop fp[7]
      push fp[3]; push fp[7]; call L019; pop fp[10]
      push fp[10]; pop fp[4]
      push fp[2]; push fp[4]; sub; pop fp[2]
L009: push fp[3]; push 10; mod; pop fp[9]
      push fp[3]; push 10; div; pop fp[3]
      push fp[9]; pop fp[6]
      push fp[6]
      push 256; mod; push 256; add; push 256; mod
      pop fp[8]
      push fp[5]; push 0; complt; j1 L010
      push fp[5]; push 64; compge; j0 L011
L010: end //! trap out-of-bounds
L011: push fp[8]; push fp[5]; push 16; add; pop in; pop sb[in]
      push fp[5]; push 1; add; pop fp[5]
      push fp[3]; push 0; compne; j1 L009
L012: push fp[5]; push 1; sub; pop fp[5]
      push fp[5]; push 0; complt; j1 L013
      push fp[5]; push 64; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push fp[5]; push 16; add; pop in; push sb[in]; pop fp[8]
      push fp[8]; pop fp[6]
      push fp[6]; puti_
      push fp[5]; push 0; compgt; j1 L012
      push fp[0]; push 0; compeq; j1 L016
      push "."; puts_
L015: push fp[2]; push 10; mul; pop fp[2]
      push fp[1]; pop fp[7]
      push fp[2]; push fp[7]; call L017; pop fp[10]
      push fp[10]; pop fp[6]
      push fp[6]; puti_
      push fp[1]; pop fp[7]
      push fp[6]; push fp[7]; call L019; pop fp[10]
      push fp[10]; pop fp[4]
      push fp[2]; push fp[4]; sub; pop fp[2]
      push fp[2]; push 0; compne; j1 L015
L016: push 0; ret

// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L017: var 2, 2
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L018
      push fp[1]; push 62; compgt; j1 L018
      push 1; push fp[1]; call L019; pop fp[3]
      push fp[0]; push fp[3]; div; pop fp[2]
      push fp[0]; push fp[3]; mod; pop fp[0]
L018: push fp[0]; push 0; complt; pop fp[0]
      push fp[2]; push fp[0]; sub; pop fp[2]
      push fp[2]; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L019: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L022
      push fp[1]; push 63; compgt; j1 L022
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L020: push fp[1]; push 0; compeq; j1 L022
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L021
      push fp[2]; push fp[3]; mul; pop fp[2]
L021: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L020
L022: push fp[2]; ret
