// main: sb[1] n, sb[2] x, sb[3] wide, sb[4] whole, sb[5] small, sb[6] tenth
// main: sb[7] _t1, sb[8] _number_digit
      push 75; pop sp
      geti; pop sb[7]
      push sb[7]; push -128; complt; j1 L000
      push sb[7]; push 127; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[7]
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop sb[1]
      push 1; push 8; push -2048; push 2047; call L009; pop sb[7]
      push sb[7]
      push 67108864; mul; push 67108864; mul; push 67108864; div; push 67108864; div
      pop sb[2]
      push sb[1]; push sb[2]; call L002; pop sb[3]; push sb[72]; pop sb[4]; push sb[73]; pop sb[5]; push sb[74]; pop sb[6]
      push sb[3]; pop sb[7]
      push 1; push 4; push sb[7]; call L036; pop in
      push '\n'; putc_
      push sb[4]; puti
      push sb[5]; pop sb[7]
      push 1; push 1; push sb[7]; call L036; pop in
      push '\n'; putc_
      push sb[6]; pop sb[7]
      push 1; push 8; push sb[7]; call L036; pop in
      push '\n'; putc_
      end

// main: fp[0] n, fp[1] x, fp[2] wide, fp[3] whole, fp[4] small, fp[5] tenth
// main: fp[6] _t1, fp[7] _t2, fp[8] _t3, fp[9] _t4, fp[10] _t5, fp[11] _t6
// main: fp[12] _t7, fp[13] _t8, fp[14] _t9
L002: var 2, 13
      push fp[0]; push 16; mul; pop fp[2]
      push fp[1]; pop fp[6]
      push fp[6]; push 0; complt; j0 L003
      push 255; pop fp[7]
      jmp L004
L003: push 0; pop fp[7]
L004: push fp[6]; push fp[7]; add
      push 33554432; mul; push 67108864; mul; push 67108864; div; push 33554432; div
      pop fp[8]
      push fp[8]; push 8; call L046; pop fp[14]
      push fp[14]
      push 33554432; mul; push 67108864; mul; push 67108864; div; push 33554432; div
      pop fp[9]
      push fp[9]
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop fp[3]
      push fp[1]; pop fp[6]
      push fp[6]; push 7; call L046; pop fp[14]
      push fp[14]
      push 2; mod; push 2; add; push 2; mod
      pop fp[10]
      push fp[10]; pop fp[7]
      push fp[7]; push 63; add
      push 33554432; mul; push 67108864; mul; push 67108864; div; push 33554432; div
      pop fp[8]
      push fp[6]; push fp[8]; add
      push 33554432; mul; push 67108864; mul; push 67108864; div; push 33554432; div
      pop fp[9]
      push fp[9]; push 7; call L046; pop fp[14]
      push fp[14]
      push 33554432; mul; push 67108864; mul; push 67108864; div; push 33554432; div
      pop fp[11]
      push fp[11]; push -4; compgt; j0 L005
      push fp[11]; pop fp[12]
      jmp L006
L005: push -4; pop fp[12]
L006: push fp[12]; push 3; complt; j0 L007
      push fp[12]
      push 1048576; mul; push 1048576; mul; push 2097152; mul; push 2097152; div; push 1048576; div; push 1048576; div
      pop fp[13]
      jmp L008
L007: push 3; pop fp[13]
L008: push fp[13]; pop fp[4]
      push 26; pop fp[5]
      push fp[3]; pop sb[72]; push fp[4]; pop sb[73]; push fp[5]; pop sb[74]; push fp[2]; ret

// _number_read: fp[0] point, fp[1] fraction, fp[2] __low, fp[3] __high, fp[4] __raw, fp[5] __most
// _number_read: fp[6] __part, fp[7] __term, fp[8] c, fp[9] negative, fp[10] seen, fp[11] count
// _number_read: fp[12] lost, fp[13] digit, fp[14] _t4, fp[15] _t5, fp[16] _t6, fp[17] _t7
L009: var 4, 14
      push 0; pop fp[4]
      push 0; pop fp[6]
      push 0; pop fp[10]
      push 0; pop fp[11]
      push 0; pop fp[12]
      push fp[3]; push fp[2]; sub; pop fp[5]
      push fp[1]; pop fp[14]
      push fp[5]; push fp[14]; call L046; pop fp[17]
      push fp[17]; pop fp[5]
      push fp[5]; push 1; add; pop fp[5]
      call L029; pop fp[8]
      push fp[8]; push 45; compeq; pop fp[9]
      push fp[8]; push 45; compeq; j1 L010
      push fp[8]; push 43; compne; j1 L011
L010: call L034; pop fp[8]
L011: push fp[8]; push -1; compeq; j1 L020
      push fp[8]; push 46; compeq; j1 L013
      push fp[8]; push 48; complt; j1 L012
      push fp[8]; push 57; compgt; j1 L012
      push 1; pop fp[10]
      push fp[8]; push 48; sub; pop fp[8]
      push fp[4]; push 10; mul; pop fp[4]
      push fp[4]; push fp[8]; add; pop fp[4]
      push fp[4]; push fp[5]; comple; j1 L010
L012: end //! trap bad-value
L013: push fp[0]; push 0; compeq; j1 L012
L014: call L034; pop fp[8]
      push fp[8]; push -1; compeq; j1 L020
      push fp[8]; push 48; complt; j1 L012
      push fp[8]; push 57; compgt; j1 L012
      push 1; pop fp[10]
      push fp[8]; push 48; sub; pop fp[8]
      push fp[11]; push fp[1]; comple; j1 L017
      push fp[12]; push fp[8]; compgt; j0 L015
      jmp L016
L015: push fp[8]; pop fp[12]
L016: jmp L014
L017: push fp[8]
      push 256; mod; push 256; add; push 256; mod
      pop fp[15]
      push fp[11]; push 0; complt; j1 L018
      push fp[11]; push 64; compge; j0 L019
L018: end //! trap out-of-bounds
L019: push fp[15]; push fp[11]; push 8; add; pop in; pop sb[in]
      push fp[11]; push 1; add; pop fp[11]
      jmp L014
L020: push fp[10]; push 0; compeq; j1 L012
      push fp[1]; push 1; add; pop fp[1]
L021: push fp[11]; push 0; compeq; j1 L026
      push fp[11]; push 1; sub; pop fp[11]
      push fp[11]; push 0; complt; j1 L022
      push fp[11]; push 64; compge; j0 L023
L022: end //! trap out-of-bounds
L023: push fp[11]; push 8; add; pop in; push sb[in]; pop fp[15]
      push fp[15]; pop fp[13]
      push fp[1]; pop fp[14]
      push fp[13]; push fp[14]; call L048; pop fp[17]
      push fp[17]; pop fp[7]
      push fp[6]; push fp[7]; add; pop fp[6]
      push fp[6]; push 10; mod; pop fp[16]
      push fp[6]; push 10; div; pop fp[6]
      push fp[16]; pop fp[13]
      push fp[12]; push fp[13]; compgt; j0 L024
      jmp L025
L024: push fp[13]; pop fp[12]
L025: jmp L021
L026: push fp[1]; pop fp[14]
      push fp[4]; push fp[14]; call L048; pop fp[17]
      push fp[17]; pop fp[4]
      push fp[4]; push fp[6]; add; pop fp[4]
      push fp[4]; push 2; mod; pop fp[16]
      push fp[4]; push 2; div; pop fp[4]
      push fp[16]; pop fp[8]
      push fp[4]; push 2; mod; pop fp[13]
      push fp[12]; push fp[13]; add; pop fp[12]
      push fp[12]; push 0; compeq; j1 L027
      push fp[4]; push fp[8]; add; pop fp[4]
L027: push fp[9]; push 0; compeq; j1 L028
      push fp[4]; neg; pop fp[4]
L028: push fp[4]; push fp[2]; complt; j1 L012
      push fp[4]; push fp[3]; compgt; j1 L012
      push fp[4]; ret

// _word_first: fp[0] c, fp[1] ends
L029: var 0, 2
L030: getc; pop fp[0]
      push fp[0]; call L032; pop fp[1]
      push fp[1]; push 0; compeq; j1 L031
      push fp[0]; push -1; compne; j1 L030
      end //! trap bad-value
L031: push fp[0]; ret

// _word_ends: fp[0] c, fp[1] ends
L032: var 1, 1
      push 1; pop fp[1]
      push fp[0]; push -1; compeq; j1 L033
      push fp[0]; push 32; compeq; j1 L033
      push fp[0]; push 9; compge; pop fp[1]
      push fp[0]; push 13; comple; pop fp[0]
      push fp[1]; push fp[0]; mul; pop fp[1]
L033: push fp[1]; ret

// _word_next: fp[0] c, fp[1] ends
L034: var 0, 2
      getc; pop fp[0]
      push fp[0]; call L032; pop fp[1]
      push fp[1]; push 0; compeq; j1 L035
      push -1; pop fp[0]
L035: push fp[0]; ret

// _number_print: fp[0] point, fp[1] fraction, fp[2] __raw, fp[3] __whole, fp[4] __part, fp[5] count
// _number_print: fp[6] digit, fp[7] _t3, fp[8] _t4, fp[9] _t5, fp[10] _t6
L036: var 3, 8
      push 0; pop fp[5]
      push fp[2]; push 0; compge; j1 L037
      push "-"; puts_
      push fp[2]; neg; pop fp[2]
L037: push fp[1]; pop fp[7]
      push fp[2]; push fp[7]; call L046; pop fp[10]
      push fp[10]; pop fp[3]
      push fp[1]; pop fp[7]
      push fp[3]; push fp[7]; call L048; pop fp[10]
      push fp[10]; pop fp[4]
      push fp[2]; push fp[4]; sub; pop fp[2]
L038: push fp[3]; push 10; mod; pop fp[9]
      push fp[3]; push 10; div; pop fp[3]
      push fp[9]; pop fp[6]
      push fp[6]
      push 256; mod; push 256; add; push 256; mod
      pop fp[8]
      push fp[5]; push 0; complt; j1 L039
      push fp[5]; push 64; compge; j0 L040
L039: end //! trap out-of-bounds
L040: push fp[8]; push fp[5]; push 8; add; pop in; pop sb[in]
      push fp[5]; push 1; add; pop fp[5]
      push fp[3]; push 0; compne; j1 L038
L041: push fp[5]; push 1; sub; pop fp[5]
      push fp[5]; push 0; complt; j1 L042
      push fp[5]; push 64; compge; j0 L043
L042: end //! trap out-of-bounds
L043: push fp[5]; push 8; add; pop in; push sb[in]; pop fp[8]
      push fp[8]; pop fp[6]
      push fp[6]; puti_
      push fp[5]; push 0; compgt; j1 L041
      push fp[0]; push 0; compeq; j1 L045
      push "."; puts_
L044: push fp[2]; push 10; mul; pop fp[2]
      push fp[1]; pop fp[7]
      push fp[2]; push fp[7]; call L046; pop fp[10]
      push fp[10]; pop fp[6]
      push fp[6]; puti_
      push fp[1]; pop fp[7]
      push fp[6]; push fp[7]; call L048; pop fp[10]
      push fp[10]; pop fp[4]
      push fp[2]; push fp[4]; sub; pop fp[2]
      push fp[2]; push 0; compne; j1 L044
L045: push 0; ret

// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L046: var 2, 2
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L047
      push fp[1]; push 62; compgt; j1 L047
      push 1; push fp[1]; call L048; pop fp[3]
      push fp[0]; push fp[3]; div; pop fp[2]
      push fp[0]; push fp[3]; mod; pop fp[0]
L047: push fp[0]; push 0; complt; pop fp[0]
      push fp[2]; push fp[0]; sub; pop fp[2]
      push fp[2]; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L048: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L051
      push fp[1]; push 63; compgt; j1 L051
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L049: push fp[1]; push 0; compeq; j1 L051
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L050
      push fp[2]; push fp[3]; mul; pop fp[2]
L050: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L049
L051: push fp[2]; ret
