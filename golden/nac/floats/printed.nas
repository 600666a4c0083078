// main: sb[1] n, sb[2] r, sb[3] _t1
      push 7; pop sp
      geti; pop sb[3]
      push sb[3]; push -32768; complt; j1 L000
      push sb[3]; push 32767; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop sb[1]
      push sb[1]; call L002; pop sb[2]
      push sb[2]; puti
      end

// main: fp[0] n, fp[1] r, fp[2] half, fp[3] _t1, fp[4] _t2, fp[5] _t3
// main: fp[6] _t4, fp[7] _t5, fp[8] _t6, fp[9] _t7, fp[10] _t8
L002: var 1, 10
      push fp[0]; pop fp[3]
      push fp[3]; push 0; complt; pop fp[4]
      push fp[3]; push 0; complt; j0 L003
      push fp[3]; neg
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[5]
      jmp L004
L003: push fp[3]
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[5]
L004: push 0; pop fp[6]
      push fp[5]; pop fp[7]
      push fp[4]; push fp[7]; push fp[6]; push 10510; call L013; pop fp[8]
      push fp[8]; pop fp[2]
      push fp[2]; push 1072693248; push 65536; mul; push 65536; mul; push 10510; call L027; pop fp[4]
      push fp[4]; pop fp[2]
      push fp[2]; call L037; pop fp[4]; push sb[4]; pop fp[6]; push sb[5]; pop fp[7]; push sb[6]; pop fp[8]
      push fp[6]; push 0; compne; j0 L005
      end //! trap bad-value
L005: push fp[8]; push 0; add; pop fp[8]
      push fp[8]; push 0; compge; j0 L008
      push fp[8]; push 0; complt; j0 L006
      push fp[8]; neg
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[5]
      jmp L007
L006: push fp[8]
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[5]
L007: push fp[7]; push fp[5]; call L046; pop fp[10]
      push fp[10]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop fp[3]
      jmp L011
L008: push fp[8]; push 0; complt; j0 L009
      push fp[8]; neg
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[9]
      jmp L010
L009: push fp[8]
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[9]
L010: push fp[7]; push fp[9]; call L050; pop fp[10]
      push fp[10]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop fp[3]
L011: push fp[4]; push 0; compne; j0 L012
      push fp[3]; neg
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop fp[3]
L012: push fp[3]; pop fp[1]
      push fp[1]; ret

// _float_pack: fp[0] negative, fp[1] mantissa, fp[2] exponent, fp[3] format, fp[4] bits, fp[5] bias
// _float_pack: fp[6] lead, fp[7] step, fp[8] unit, fp[9] rest, fp[10] one, fp[11] _t1
// _float_pack: fp[12] _t2, fp[13] _t3
L013: var 4, 10
      push 0; pop fp[4]
      push 1; pop fp[10]
      push fp[3]; push 100; div; pop fp[5]
      push fp[5]; push 100; mod; pop fp[5]
      push fp[5]; push 1; sub; pop fp[5]
      push fp[5]; pop fp[11]
      push fp[10]; push fp[11]; call L046; pop fp[13]
      push fp[13]; pop fp[5]
      push fp[5]; push 1; sub; pop fp[5]
      push fp[1]; call L020; pop fp[6]
      push fp[6]; push fp[2]; add; pop fp[6]
      push 1; push fp[5]; sub; pop fp[7]
      push fp[7]; push fp[6]; compgt; j0 L014
      jmp L015
L014: push fp[6]; pop fp[7]
L015: push fp[3]; push 100; mod; pop fp[9]
      push fp[7]; push fp[9]; sub; pop fp[7]
      push fp[7]; push fp[2]; sub; pop fp[8]
      push fp[8]; push 0; comple; j1 L016
      push fp[8]; push 62; compgt; j1 L019
      push fp[8]; pop fp[11]
      push fp[10]; push fp[11]; call L046; pop fp[13]
      push fp[13]; pop fp[8]
      push fp[7]; pop fp[2]
      push fp[1]; push fp[8]; mod; pop fp[12]
      push fp[1]; push fp[8]; div; pop fp[1]
      push fp[12]; pop fp[9]
      push fp[9]; push 2; mul; pop fp[9]
      push fp[1]; push 2; mod; pop fp[7]
      push fp[9]; push fp[7]; add; pop fp[9]
      push fp[9]; push fp[8]; compgt; pop fp[9]
      push fp[1]; push fp[9]; add; pop fp[1]
      push fp[1]; call L020; pop fp[6]
      push fp[6]; push fp[2]; add; pop fp[6]
L016: push fp[1]; push 0; compeq; j1 L019
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[4]
      push fp[6]; push fp[5]; compgt; j1 L019
      push fp[6]; push -1022; compgt; j0 L017
      push fp[6]; pop fp[7]
      jmp L018
L017: push -1022; pop fp[7]
L018: push fp[7]; push 52; sub; pop fp[7]
      push fp[2]; push fp[7]; sub; pop fp[8]
      push fp[8]; push 1; add; pop fp[8]
      push fp[8]; pop fp[11]
      push fp[1]; push fp[11]; call L046; pop fp[13]
      push fp[13]; pop fp[1]
      push fp[1]; push 2; div; pop fp[1]
      push fp[7]; push 1074; add; pop fp[4]
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; mul; pop fp[4]
      push fp[4]; push fp[1]; add; pop fp[4]
L019: push fp[0]; push fp[4]; push fp[3]; call L025; pop fp[4]
      push fp[4]; ret

// _float_lead: fp[0] value, fp[1] place
L020: var 1, 1
      push 0; pop fp[1]
L021: push fp[0]; push 65536; complt; j1 L022
      push fp[0]; push 65536; div; pop fp[0]
      push fp[1]; push 16; add; pop fp[1]
      jmp L021
L022: push fp[0]; push 16; complt; j1 L023
      push fp[0]; push 16; div; pop fp[0]
      push fp[1]; push 4; add; pop fp[1]
      jmp L022
L023: push fp[0]; push 2; complt; j1 L024
      push fp[0]; push 2; div; pop fp[0]
      push fp[1]; push 1; add; pop fp[1]
      jmp L023
L024: push fp[1]; ret

// _float_signed: fp[0] negative, fp[1] size, fp[2] format, fp[3] bits
L025: var 3, 1
      push fp[1]; pop fp[3]
      push fp[0]; push 0; compeq; j1 L026
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L026
      push 0; pop fp[3]
      push fp[2]; push 10000; complt; j1 L026
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[3]
L026: push fp[3]; ret

// _float_add: fp[0] a, fp[1] b, fp[2] format, fp[3] bits, fp[4] a_negative, fp[5] a_class
// _float_add: fp[6] x, fp[7] a_exponent, fp[8] b_negative, fp[9] b_class, fp[10] y, fp[11] b_exponent
// _float_add: fp[12] lost, fp[13] one, fp[14] _t1, fp[15] _t2, fp[16] _t3
L027: var 3, 14
      push 1; pop fp[13]
      push fp[0]; call L035; pop fp[6]
      push fp[1]; call L035; pop fp[10]
      push fp[6]; push fp[10]; compge; j1 L028
      push fp[0]; pop fp[6]
      push fp[1]; pop fp[0]
      push fp[6]; pop fp[1]
L028: push fp[0]; call L037; pop fp[4]; push sb[4]; pop fp[5]; push sb[5]; pop fp[6]; push sb[6]; pop fp[7]
      push fp[1]; call L037; pop fp[8]; push sb[4]; pop fp[9]; push sb[5]; pop fp[10]; push sb[6]; pop fp[11]
      push fp[5]; push 0; compeq; j1 L029
      push fp[0]; push fp[2]; call L041; pop fp[3]
      push fp[9]; push 0; compeq; j1 L034
      push fp[4]; push fp[8]; compeq; j1 L034
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[3]
      jmp L034
L029: push fp[6]; push 256; mul; pop fp[6]
      push fp[10]; push 256; mul; pop fp[10]
      push fp[7]; push fp[11]; sub; pop fp[12]
      push fp[12]; push 62; complt; j0 L030
      jmp L031
L030: push 62; pop fp[12]
L031: push fp[12]; pop fp[14]
      push fp[13]; push fp[14]; call L046; pop fp[16]
      push fp[16]; pop fp[12]
      push fp[10]; push fp[12]; mod; pop fp[15]
      push fp[10]; push fp[12]; div; pop fp[10]
      push fp[15]; pop fp[12]
      push fp[10]; push fp[12]; call L044; pop fp[10]
      push fp[4]; push fp[8]; compeq; j1 L032
      push fp[10]; neg; pop fp[10]
L032: push fp[6]; push fp[10]; add; pop fp[6]
      push fp[6]; push 0; compne; j1 L033
      push fp[4]; push fp[8]; mul; pop fp[4]
L033: push fp[7]; push 8; sub; pop fp[7]
      push fp[4]; push fp[6]; push fp[7]; push fp[2]; call L013; pop fp[3]
L034: push fp[3]; ret

// _float_abs: fp[0] a, fp[1] bits
L035: var 1, 1
      push fp[0]; pop fp[1]
      push fp[0]; push 0; compge; j1 L036
      push fp[0]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[1]
L036: push fp[1]; ret

// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L037: var 1, 4
      push 0; pop fp[2]
      push fp[0]; push 0; complt; pop fp[1]
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]
      push fp[0]; push fp[3]; sub; pop fp[4]
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]
      push fp[4]; push 2047; complt; j1 L039
      push fp[3]; push 0; compeq; j0 L038
      push 1; pop fp[2]
      jmp L039
L038: push 2; pop fp[2]
L039: push fp[4]; push 0; compeq; j1 L040
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]
      push fp[4]; push 1; sub; pop fp[4]
L040: push fp[4]; push 1074; sub; pop fp[4]
      push fp[2]; pop sb[4]; push fp[3]; pop sb[5]; push fp[4]; pop sb[6]; push fp[1]; ret

// _float_narrow: fp[0] a, fp[1] format, fp[2] bits, fp[3] negative, fp[4] class, fp[5] mantissa
// _float_narrow: fp[6] exponent
L041: var 2, 5
      push fp[0]; call L037; pop fp[3]; push sb[4]; pop fp[4]; push sb[5]; pop fp[5]; push sb[6]; pop fp[6]
      push fp[4]; push 0; compne; j1 L042
      push fp[3]; push fp[5]; push fp[6]; push fp[1]; call L013; pop fp[2]
      jmp L043
L042: push fp[0]; call L035; pop fp[2]
      push fp[3]; push fp[2]; push fp[1]; call L025; pop fp[2]
L043: push fp[2]; ret

// _float_sticky: fp[0] value, fp[1] lost, fp[2] result
L044: var 2, 1
      push fp[0]; pop fp[2]
      push fp[1]; push 0; compeq; j1 L045
      push fp[2]; push 2; div; pop fp[2]
      push fp[2]; push 2; mul; pop fp[2]
      push fp[2]; push 1; add; pop fp[2]
L045: push fp[2]; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L046: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L049
      push fp[1]; push 63; compgt; j1 L049
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L047: push fp[1]; push 0; compeq; j1 L049
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L048
      push fp[2]; push fp[3]; mul; pop fp[2]
L048: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L047
L049: push fp[2]; ret

// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L050: var 2, 2
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L051
      push fp[1]; push 62; compgt; j1 L051
      push 1; push fp[1]; call L046; pop fp[3]
      push fp[0]; push fp[3]; div; pop fp[2]
      push fp[0]; push fp[3]; mod; pop fp[0]
L051: push fp[0]; push 0; complt; pop fp[0]
      push fp[2]; push fp[0]; sub; pop fp[2]
      push fp[2]; ret
