// main: sb[1] _t1, sb[2] _t2, sb[3] largest, sb[4] _input_waiting, sb[5] _input_is_waiting, sb[6] _number_digit
      push 70; pop sp
      push -128; pop sb[3]
L000: call L004; pop in
      call L032; pop sb[2]
      push sb[2]
      push 2; mod; push 2; add; push 2; mod
      pop sb[1]
      push sb[1]; push 0; compne; j1 L000
      end

// watch: fp[0] x, fp[1] y
L001: var 1, 1
      push sb[3]; push fp[0]; compgt; j0 L002
      jmp L003
L002: push fp[0]; pop sb[3]
L003: push sb[3]; pop fp[1]
      push fp[1]; ret

// once: fp[0] x, fp[1] y, fp[2] _t1
L004: var 0, 3
      push 0; push 0; push -128; push 127; call L005; pop fp[2]
      push fp[2]
      push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div
      pop fp[0]
      push fp[0]; call L001; pop fp[1]
      push fp[1]; puti
      push 0; ret

// _number_read: fp[0] point, fp[1] fraction, fp[2] __low, fp[3] __high, fp[4] __raw, fp[5] __most
// _number_read: fp[6] __part, fp[7] __term, fp[8] c, fp[9] negative, fp[10] seen, fp[11] count
// _number_read: fp[12] lost, fp[13] digit, fp[14] _t4, fp[15] _t5, fp[16] _t6, fp[17] _t7
L005: var 4, 14
      push 0; pop fp[4]
      push 0; pop fp[6]
      push 0; pop fp[10]
      push 0; pop fp[11]
      push 0; pop fp[12]
      push fp[3]; push fp[2]; sub; pop fp[5]
      push fp[1]; pop fp[14]
      push fp[5]; push fp[14]; call L040; pop fp[17]
      push fp[17]; pop fp[5]
      push fp[5]; push 1; add; pop fp[5]
      call L025; pop fp[8]
      push fp[8]; push 45; compeq; pop fp[9]
      push fp[8]; push 45; compeq; j1 L006
      push fp[8]; push 43; compne; j1 L007
L006: call L030; pop fp[8]
L007: push fp[8]; push -1; compeq; j1 L016
      push fp[8]; push 46; compeq; j1 L009
      push fp[8]; push 48; complt; j1 L008
      push fp[8]; push 57; compgt; j1 L008
      push 1; pop fp[10]
      push fp[8]; push 48; sub; pop fp[8]
      push fp[4]; push 10; mul; pop fp[4]
      push fp[4]; push fp[8]; add; pop fp[4]
      push fp[4]; push fp[5]; comple; j1 L006
L008: end //! trap bad-value
L009: push fp[0]; push 0; compeq; j1 L008
L010: call L030; pop fp[8]
      push fp[8]; push -1; compeq; j1 L016
      push fp[8]; push 48; complt; j1 L008
      push fp[8]; push 57; compgt; j1 L008
      push 1; pop fp[10]
      push fp[8]; push 48; sub; pop fp[8]
      push fp[11]; push fp[1]; comple; j1 L013
      push fp[12]; push fp[8]; compgt; j0 L011
      jmp L012
L011: push fp[8]; pop fp[12]
L012: jmp L010
L013: push fp[8]
      push 256; mod; push 256; add; push 256; mod
      pop fp[15]
      push fp[11]; push 0; complt; j1 L014
      push fp[11]; push 64; compge; j0 L015
L014: end //! trap out-of-bounds
L015: push fp[15]; push fp[11]; push 6; add; pop in; pop sb[in]
      push fp[11]; push 1; add; pop fp[11]
      jmp L010
L016: push fp[10]; push 0; compeq; j1 L008
      push fp[1]; push 1; add; pop fp[1]
L017: push fp[11]; push 0; compeq; j1 L022
      push fp[11]; push 1; sub; pop fp[11]
      push fp[11]; push 0; complt; j1 L018
      push fp[11]; push 64; compge; j0 L019
L018: end //! trap out-of-bounds
L019: push fp[11]; push 6; add; pop in; push sb[in]; pop fp[15]
      push fp[15]; pop fp[13]
      push fp[1]; pop fp[14]
      push fp[13]; push fp[14]; call L042; pop fp[17]
      push fp[17]; pop fp[7]
      push fp[6]; push fp[7]; add; pop fp[6]
      push fp[6]; push 10; mod; pop fp[16]
      push fp[6]; push 10; div; pop fp[6]
      push fp[16]; pop fp[13]
      push fp[12]; push fp[13]; compgt; j0 L020
      jmp L021
L020: push fp[13]; pop fp[12]
L021: jmp L017
L022: push fp[1]; pop fp[14]
      push fp[4]; push fp[14]; call L042; pop fp[17]
      push fp[17]; pop fp[4]
      push fp[4]; push fp[6]; add; pop fp[4]
      push fp[4]; push 2; mod; pop fp[16]
      push fp[4]; push 2; div; pop fp[4]
      push fp[16]; pop fp[8]
      push fp[4]; push 2; mod; pop fp[13]
      push fp[12]; push fp[13]; add; pop fp[12]
      push fp[12]; push 0; compeq; j1 L023
      push fp[4]; push fp[8]; add; pop fp[4]
L023: push fp[9]; push 0; compeq; j1 L024
      push fp[4]; neg; pop fp[4]
L024: push fp[4]; push fp[2]; complt; j1 L008
      push fp[4]; push fp[3]; compgt; j1 L008
      push fp[4]; ret

// _word_first: fp[0] c, fp[1] ends, fp[2] _t1
L025: var 0, 3
L026: call L035; pop fp[2]
      push fp[2]; pop fp[0]
      push fp[0]; call L028; pop fp[1]
      push fp[1]; push 0; compeq; j1 L027
      push fp[0]; push -1; compne; j1 L026
      end //! trap bad-value
L027: push fp[0]; ret

// _word_ends: fp[0] c, fp[1] ends
L028: var 1, 1
      push 1; pop fp[1]
      push fp[0]; push -1; compeq; j1 L029
      push fp[0]; push 32; compeq; j1 L029
      push fp[0]; push 9; compge; pop fp[1]
      push fp[0]; push 13; comple; pop fp[0]
      push fp[1]; push fp[0]; mul; pop fp[1]
L029: push fp[1]; ret

// _word_next: fp[0] c, fp[1] ends, fp[2] _t1
L030: var 0, 3
      call L035; pop fp[2]
      push fp[2]; pop fp[0]
      push fp[0]; call L028; pop fp[1]
      push fp[1]; push 0; compeq; j1 L031
      push -1; pop fp[0]
L031: push fp[0]; ret

// _input_remains: fp[0] remains, fp[1] c, fp[2] is_space
L032: var 0, 3
      push 0; pop fp[0]
L033: call L035; pop fp[1]
      push fp[1]; push -1; compeq; j1 L034
      push fp[1]; call L038; pop fp[2]
      push fp[2]; push 0; compne; j1 L033
      push fp[1]; pop sb[4]
      push 1; pop sb[5]
      push 1; pop fp[0]
L034: push fp[0]; ret

// _input_take: fp[0] c
L035: var 0, 1
      push sb[5]; push 0; compeq; j1 L036
      push 0; pop sb[5]
      push sb[4]; pop fp[0]
      jmp L037
L036: getc; pop fp[0]
L037: push fp[0]; ret

// _word_ends: fp[0] c, fp[1] ends
L038: var 1, 1
      push 1; pop fp[1]
      push fp[0]; push -1; compeq; j1 L039
      push fp[0]; push 32; compeq; j1 L039
      push fp[0]; push 9; compge; pop fp[1]
      push fp[0]; push 13; comple; pop fp[0]
      push fp[1]; push fp[0]; mul; pop fp[1]
L039: push fp[1]; ret

// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L040: var 2, 2
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L041
      push fp[1]; push 62; compgt; j1 L041
      push 1; push fp[1]; call L042; pop fp[3]
      push fp[0]; push fp[3]; div; pop fp[2]
      push fp[0]; push fp[3]; mod; pop fp[0]
L041: push fp[0]; push 0; complt; pop fp[0]
      push fp[2]; push fp[0]; sub; pop fp[2]
      push fp[2]; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L042: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L045
      push fp[1]; push 63; compgt; j1 L045
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L043: push fp[1]; push 0; compeq; j1 L045
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L044
      push fp[2]; push fp[3]; mul; pop fp[2]
L044: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L043
L045: push fp[2]; ret
