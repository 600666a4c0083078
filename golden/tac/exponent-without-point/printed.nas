// main: sb[1] _t2, sb[2] _wide_a_length, sb[3] _wide_b_length, sb[4] _wide_c_length, sb[5] _wide_b_sign, sb[6] _wide_a_sign
// main: sb[7] _float_digit, sb[25] _wide_a, sb[105] _wide_b, sb[185] _wide_c, sb[265] _memory_s64
      push 453; pop sp
      push 1083129856; push 65536; mul; push 65536; mul; pop sb[1]
      push sb[1]; call L000; pop in
      push '\n'; putc_
      push 1067030937; push 65536; mul; push 39321; add; push 65536; mul; push 39322; add; pop sb[1]
      push sb[1]; call L000; pop in
      push '\n'; putc_
      end

// _float_print: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent, fp[5] count
// _float_print: fp[6] power, fp[7] point, fp[8] place, fp[9] end, fp[10] digit, fp[11] _t1
L000: var 1, 11
      push 0; pop fp[5]
      push 0; pop fp[6]
      push fp[0]; call L015; pop fp[1]; push sb[450]; pop fp[2]; push sb[451]; pop fp[3]; push sb[452]; pop fp[4]
      push fp[2]; push 2; compne; j1 L001
      push "NaN"; puts_
      jmp L014
L001: push fp[1]; push 0; compeq; j1 L002
      push "-"; puts_
L002: push fp[2]; push 0; compeq; j1 L003
      push "Infinity"; puts_
      jmp L014
L003: push fp[3]; push 0; compeq; j1 L004
      push fp[3]; push fp[4]; call L019; pop fp[5]; push sb[450]; pop fp[6]
L004: push 1; pop fp[7]
      push fp[6]; push -3; complt; j1 L005
      push fp[6]; push 7; compge; j1 L005
      push fp[6]; push 1; add; pop fp[7]
      push 0; pop fp[6]
L005: push fp[7]; push 1; sub; pop fp[8]
      push fp[8]; push 0; complt; j0 L006
      jmp L007
L006: push 0; pop fp[8]
L007: push fp[7]; push 1; add; pop fp[9]
      push fp[9]; push fp[5]; compgt; j0 L008
      jmp L009
L008: push fp[5]; pop fp[9]
L009: push fp[8]; push fp[7]; compne; j1 L010
      push "."; puts_
L010: push 0; pop fp[10]
      push fp[8]; push 0; complt; j1 L013
      push fp[8]; push fp[5]; compge; j1 L013
      push fp[8]; push 0; complt; j1 L011
      push fp[8]; push 18; compge; j0 L012
L011: end //! trap out-of-bounds
L012: push fp[8]; push 7; add; pop in; push sb[in]; pop fp[11]
      push fp[11]; pop fp[10]
L013: push fp[10]; puti_
      push fp[8]; push 1; add; pop fp[8]
      push fp[8]; push fp[9]; complt; j1 L009
      push fp[6]; push 0; compeq; j1 L014
      push "E"; puts_
      push fp[6]; puti_
L014: push 0; ret

// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L015: var 1, 4
      push 0; pop fp[2]
      push fp[0]; push 0; complt; pop fp[1]
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]
      push fp[0]; push fp[3]; sub; pop fp[4]
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]
      push fp[4]; push 2047; complt; j1 L017
      push fp[3]; push 0; compeq; j0 L016
      push 1; pop fp[2]
      jmp L017
L016: push 2; pop fp[2]
L017: push fp[4]; push 0; compeq; j1 L018
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]
      push fp[4]; push 1; sub; pop fp[4]
L018: push fp[4]; push 1074; sub; pop fp[4]
      push fp[2]; pop sb[450]; push fp[3]; pop sb[451]; push fp[4]; pop sb[452]; push fp[1]; ret

// _float_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] digit, fp[5] even
// _float_digits: fp[6] up, fp[7] down, fp[8] _t1, fp[9] _t2, fp[10] _t3, fp[11] _t4
// _float_digits: fp[12] _t5, fp[13] _t6, fp[14] _t7
L019: var 2, 13
      push 0; pop fp[2]
      push 0; pop fp[3]
      push 0; pop fp[13]
L020: push fp[13]; push 0; complt; j1 L021
      push fp[13]; push 185; compge; j0 L022
L021: end //! trap out-of-bounds
L022: push 0; push fp[13]; push 265; add; pop in; pop sb[in]
      push fp[13]; push 1; add; pop fp[13]
      push fp[13]; push 37; complt; j1 L020
      push 0; pop fp[13]
L023: push fp[13]; push 37; add; pop fp[14]
      push fp[14]; push 0; complt; j1 L024
      push fp[14]; push 185; compge; j0 L025
L024: end //! trap out-of-bounds
L025: push 0; push fp[14]; push 265; add; pop in; pop sb[in]
      push fp[13]; push 1; add; pop fp[13]
      push fp[13]; push 37; complt; j1 L023
      push 0; pop fp[13]
L026: push fp[13]; push 74; add; pop fp[14]
      push fp[14]; push 0; complt; j1 L027
      push fp[14]; push 185; compge; j0 L028
L027: end //! trap out-of-bounds
L028: push 0; push fp[14]; push 265; add; pop in; pop sb[in]
      push fp[13]; push 1; add; pop fp[13]
      push fp[13]; push 37; complt; j1 L026
      push 0; pop fp[13]
L029: push fp[13]; push 111; add; pop fp[14]
      push fp[14]; push 0; complt; j1 L030
      push fp[14]; push 185; compge; j0 L031
L030: end //! trap out-of-bounds
L031: push 0; push fp[14]; push 265; add; pop in; pop sb[in]
      push fp[13]; push 1; add; pop fp[13]
      push fp[13]; push 37; complt; j1 L029
      push 0; pop fp[13]
L032: push fp[13]; push 148; add; pop fp[14]
      push fp[14]; push 0; complt; j1 L033
      push fp[14]; push 185; compge; j0 L034
L033: end //! trap out-of-bounds
L034: push 0; push fp[14]; push 265; add; pop in; pop sb[in]
      push fp[13]; push 1; add; pop fp[13]
      push fp[13]; push 37; complt; j1 L032
      push fp[0]; push 2; mod; pop fp[5]
      push fp[5]; push 0; compeq; pop fp[5]
      push 2; pop fp[4]
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; compne; j1 L035
      push fp[1]; push -1074; compeq; j1 L035
      push 1; pop fp[4]
L035: push fp[1]; push 0; compgt; j0 L036
      push fp[1]; pop fp[6]
      jmp L037
L036: push 0; pop fp[6]
L037: push fp[6]; push fp[1]; sub; pop fp[7]
      push fp[6]; pop fp[8]
      push fp[8]; pop fp[10]
      push fp[10]; call L061; pop in
      push 64; push 0; call L075; pop in
      call L093; pop fp[11]
      push fp[11]; push 1100; complt; j0 L038
      push fp[11]; pop fp[12]
      jmp L039
L038: push 1100; pop fp[12]
L039: push fp[4]; call L061; pop in
      push fp[12]; call L106; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 74; push 37; call L113; pop in
      push 2; pop fp[4]
      push fp[6]; pop fp[8]
      push fp[8]; pop fp[10]
      push fp[10]; call L061; pop in
      push 64; push 0; call L075; pop in
      call L093; pop fp[11]
      push fp[11]; push 1100; complt; j0 L040
      push fp[11]; pop fp[12]
      jmp L041
L040: push 1100; pop fp[12]
L041: push fp[4]; call L061; pop in
      push fp[12]; call L106; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 111; push 37; call L113; pop in
      push 4; pop fp[4]
      push fp[7]; pop fp[8]
      push fp[8]; pop fp[10]
      push fp[10]; call L061; pop in
      push 64; push 0; call L075; pop in
      call L093; pop fp[11]
      push fp[11]; push 1100; complt; j0 L042
      push fp[11]; pop fp[12]
      jmp L043
L042: push 1100; pop fp[12]
L043: push fp[4]; call L061; pop in
      push fp[12]; call L106; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 37; push 37; call L113; pop in
      push fp[0]; push 4; mul; pop fp[0]
      push fp[6]; pop fp[8]
      push fp[8]; pop fp[10]
      push fp[10]; call L061; pop in
      push 64; push 0; call L075; pop in
      call L093; pop fp[11]
      push fp[11]; push 1100; complt; j0 L044
      push fp[11]; pop fp[12]
      jmp L045
L044: push 1100; pop fp[12]
L045: push fp[0]; call L061; pop in
      push fp[12]; call L106; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 0; push 37; call L113; pop in
      push 0; push 37; push 111; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push fp[5]; call L061; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
L046: push fp[3]; push 1; sub; pop fp[3]
      push 0; push 37; push 37; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L151; pop in
      call L093; pop fp[10]
      push fp[10]; push 0; comple; j1 L047
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 37; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 37; push 37; call L113; pop in
      push fp[3]; push 2; add; pop fp[3]
      jmp L046
L047: push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 0; push 37; call L113; pop in
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 74; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 74; push 37; call L113; pop in
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 111; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 111; push 37; call L113; pop in
      push 0; push 37; push 111; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push fp[5]; call L061; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push 0; push 37; push 37; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L151; pop in
      call L093; pop fp[10]
      push fp[10]; push 0; compgt; j1 L051
      push fp[3]; push 1; sub; pop fp[3]
      jmp L047
L048: push fp[4]
      push 256; mod; push 256; add; push 256; mod
      pop fp[9]
      push fp[2]; push 0; complt; j1 L049
      push fp[2]; push 18; compge; j0 L050
L049: end //! trap out-of-bounds
L050: push fp[9]; push fp[2]; push 7; add; pop in; pop sb[in]
      push fp[2]; push 1; add; pop fp[2]
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 0; push 37; call L113; pop in
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 74; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 74; push 37; call L113; pop in
      push 10; call L061; pop in
      call L132; pop in
      push 0; push 37; push 111; push 37; call L121; pop in
      call L152; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 111; push 37; call L113; pop in
L051: push 0; push 37; push 37; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L178; pop in
      call L096; pop fp[10]
      push fp[10]; pop fp[4]
      call L156; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 0; push 37; call L113; pop in
      push fp[5]; call L061; pop in
      call L132; pop in
      push 0; push 37; push 74; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L151; pop in
      call L093; pop fp[10]
      push fp[10]; push 0; complt; j0 L052
      push 1; call L061; pop in
      jmp L053
L052: push 0; call L061; pop in
L053: call L096; pop fp[11]
      push fp[11]; pop fp[7]
      push 0; push 37; push 111; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push fp[5]; call L061; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push 0; push 37; push 37; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L151; pop in
      call L093; pop fp[10]
      push fp[10]; push 0; compgt; j0 L054
      push 1; call L061; pop in
      jmp L055
L054: push 0; call L061; pop in
L055: call L096; pop fp[11]
      push fp[11]; pop fp[6]
      push fp[6]; push fp[7]; compne; j1 L058
      push fp[6]; push 0; compeq; j1 L048
      push fp[4]; push 2; mod; pop fp[6]
      push 0; push 37; push 0; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 0; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push fp[6]; call L061; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L142; pop in
      push 1100; push 0; call L075; pop in
      push 0; push 37; push 148; push 37; call L113; pop in
      push 0; push 37; push 37; push 37; call L121; pop in
      call L132; pop in
      push 0; push 37; push 148; push 37; call L121; pop in
      call L151; pop in
      call L093; pop fp[10]
      push fp[10]; push 0; compgt; j0 L056
      push 1; call L061; pop in
      jmp L057
L056: push 0; call L061; pop in
L057: call L096; pop fp[11]
      push fp[11]; pop fp[6]
L058: push fp[4]; push fp[6]; add; pop fp[4]
      push fp[4]
      push 256; mod; push 256; add; push 256; mod
      pop fp[9]
      push fp[2]; push 0; complt; j1 L059
      push fp[2]; push 18; compge; j0 L060
L059: end //! trap out-of-bounds
L060: push fp[9]; push fp[2]; push 7; add; pop in; pop sb[in]
      push fp[2]; push 1; add; pop fp[2]
      push fp[3]; pop sb[450]; push fp[2]; ret

// _wide_set: fp[0] value
L061: var 1, 0
      push fp[0]; push 25; pop in; pop sb[in]
      push 1; pop sb[2]
      call L062; pop in
      push 0; ret

// _wide_carry: fp[0] i, fp[1] limb, fp[2] low, fp[3] high
L062: var 0, 4
      push 0; pop fp[0]
      push 25; pop in; push sb[in]; pop fp[1]
L063: push fp[1]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[2]
      push fp[0]; push 0; complt; j1 L064
      push fp[0]; push 80; compge; j0 L065
L064: end //! trap out-of-bounds
L065: push fp[2]; push fp[0]; push 25; add; pop in; pop sb[in]
      push fp[1]; push fp[2]; sub; pop fp[1]
      push fp[1]; push 1073741824; div; pop fp[1]
      push fp[0]; push 1; add; pop fp[0]
      push fp[0]; push sb[2]; compge; j1 L068
      push fp[0]; push 0; complt; j1 L066
      push fp[0]; push 80; compge; j0 L067
L066: end //! trap out-of-bounds
L067: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[2]
      push fp[1]; push fp[2]; add; pop fp[1]
      jmp L063
L068: push fp[1]; push 0; compgt; j1 L063
      push fp[1]; push -1; complt; j1 L063
L069: push fp[0]; push 0; compeq; j1 L072
      push fp[0]; push 1; sub; pop fp[2]
      push fp[2]; push 0; complt; j1 L070
      push fp[2]; push 80; compge; j0 L071
L070: end //! trap out-of-bounds
L071: push fp[2]; push 25; add; pop in; push sb[in]; pop fp[2]
      push fp[1]; push 1073741824; mul; pop fp[3]
      push fp[2]; push fp[3]; add; pop fp[2]
      push fp[2]; push 536870912; compge; j1 L072
      push fp[2]; push -536870912; complt; j1 L072
      push fp[2]; pop fp[1]
      push fp[0]; push 1; sub; pop fp[0]
      jmp L069
L072: push fp[0]; push 0; complt; j1 L073
      push fp[0]; push 80; compge; j0 L074
L073: end //! trap out-of-bounds
L074: push fp[1]; push fp[0]; push 25; add; pop in; pop sb[in]
      push fp[0]; push 1; add; pop sb[2]
      push 0; ret

// _wide_wrap: fp[0] bits, fp[1] signed, fp[2] top, fp[3] limb, fp[4] size, fp[5] count
// _wide_wrap: fp[6] one, fp[7] _t1, fp[8] _t2, fp[9] _t3
L075: var 2, 8
      push 1; pop fp[6]
      push fp[0]; push 1; sub; pop fp[2]
      push fp[2]; push 30; div; pop fp[2]
      push fp[2]; push 1; add; pop fp[5]
      push fp[5]; call L084; pop in
      push fp[5]; pop sb[2]
      push fp[2]; push 30; mul; pop fp[4]
      push fp[0]; push fp[4]; sub; pop fp[4]
      push fp[4]; pop fp[7]
      push fp[6]; push fp[7]; call L210; pop fp[9]
      push fp[9]; pop fp[4]
      push fp[2]; push 0; complt; j1 L076
      push fp[2]; push 80; compge; j0 L077
L076: end //! trap out-of-bounds
L077: push fp[2]; push 25; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[4]; mod; pop fp[8]
      push fp[4]; push 0; complt; j0 L079
      push fp[8]; push 0; compgt; j0 L078
      push fp[8]; push fp[4]; add; pop fp[8]
L078: jmp L080
L079: push fp[8]; push 0; complt; j0 L080
      push fp[8]; push fp[4]; add; pop fp[8]
L080: push fp[8]; pop fp[3]
      push fp[1]; push fp[3]; mul; pop fp[1]
      push fp[1]; push 2; mul; pop fp[1]
      push fp[1]; push fp[4]; complt; j1 L081
      push fp[3]; push fp[4]; sub; pop fp[3]
L081: push fp[2]; push 0; complt; j1 L082
      push fp[2]; push 80; compge; j0 L083
L082: end //! trap out-of-bounds
L083: push fp[3]; push fp[2]; push 25; add; pop in; pop sb[in]
      call L062; pop in
      push 0; ret

// _wide_extend: fp[0] length, fp[1] i, fp[2] limb, fp[3] low
L084: var 1, 3
L085: push sb[2]; push fp[0]; compge; j1 L092
      push sb[2]; push 1; sub; pop fp[1]
      push fp[1]; push 0; complt; j1 L086
      push fp[1]; push 80; compge; j0 L087
L086: end //! trap out-of-bounds
L087: push fp[1]; push 25; add; pop in; push sb[in]; pop fp[2]
      push fp[2]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[3]
      push fp[1]; push 0; complt; j1 L088
      push fp[1]; push 80; compge; j0 L089
L088: end //! trap out-of-bounds
L089: push fp[3]; push fp[1]; push 25; add; pop in; pop sb[in]
      push fp[2]; push fp[3]; sub; pop fp[2]
      push fp[2]; push 1073741824; div; pop fp[2]
      push sb[2]; push 0; complt; j1 L090
      push sb[2]; push 80; compge; j0 L091
L090: end //! trap out-of-bounds
L091: push fp[2]; push sb[2]; push 25; add; pop in; pop sb[in]
      push sb[2]; push 1; add; pop sb[2]
      jmp L085
L092: push 0; ret

// _wide_small: fp[0] value
L093: var 0, 1
      push sb[2]; push 2; compgt; j1 L094
      call L096; pop fp[0]
      jmp L095
L094: call L101; pop fp[0]
      push fp[0]; push 1073741824; mul; pop fp[0]
      push fp[0]; push 1073741824; mul; pop fp[0]
L095: push fp[0]; ret

// _wide_low: fp[0] low, fp[1] i, fp[2] limb
L096: var 0, 3
      push 0; pop fp[0]
      push sb[2]; push 3; complt; j0 L097
      push sb[2]; pop fp[1]
      jmp L098
L097: push 3; pop fp[1]
L098: push fp[1]; push 1; sub; pop fp[1]
      push fp[1]; push 0; complt; j1 L099
      push fp[1]; push 80; compge; j0 L100
L099: end //! trap out-of-bounds
L100: push fp[1]; push 25; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 1073741824; mul; pop fp[0]
      push fp[0]; push fp[2]; add; pop fp[0]
      push fp[1]; push 0; compgt; j1 L098
      push fp[0]; ret

// _wide_sign: fp[0] sign
L101: var 0, 1
      push sb[2]; push 1; sub; pop fp[0]
      push fp[0]; push 0; complt; j1 L102
      push fp[0]; push 80; compge; j0 L103
L102: end //! trap out-of-bounds
L103: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[0]
      push fp[0]; push 0; complt; j0 L104
      push -1; pop fp[0]
      jmp L105
L104: push 1; pop fp[0]
L105: push fp[0]; ret

// _wide_shl: fp[0] amount, fp[1] whole, fp[2] factor, fp[3] i, fp[4] limb, fp[5] one
// _wide_shl: fp[6] _t1, fp[7] _t2, fp[8] _t3
L106: var 1, 8
      push 1; pop fp[5]
      push fp[0]; push 30; mod; pop fp[7]
      push fp[0]; push 30; div; pop fp[1]
      push fp[7]; pop fp[2]
      push fp[2]; pop fp[6]
      push fp[5]; push fp[6]; call L210; pop fp[8]
      push fp[8]; pop fp[2]
      push sb[2]; push fp[1]; add; pop sb[2]
      push sb[2]; pop fp[3]
L107: push fp[3]; push 1; sub; pop fp[3]
      push 0; pop fp[4]
      push fp[3]; push fp[1]; complt; j1 L110
      push fp[3]; push fp[1]; sub; pop fp[4]
      push fp[4]; push 0; complt; j1 L108
      push fp[4]; push 80; compge; j0 L109
L108: end //! trap out-of-bounds
L109: push fp[4]; push 25; add; pop in; push sb[in]; pop fp[4]
      push fp[4]; push fp[2]; mul; pop fp[4]
L110: push fp[3]; push 0; complt; j1 L111
      push fp[3]; push 80; compge; j0 L112
L111: end //! trap out-of-bounds
L112: push fp[4]; push fp[3]; push 25; add; pop in; pop sb[in]
      push fp[3]; push 0; compgt; j1 L107
      call L062; pop in
      push 0; ret

// _wide_store: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_store: fp[6] _t1
L113: var 4, 3
      push 0; pop fp[4]
      push fp[1]; call L084; pop in
L114: push fp[4]; push 0; complt; j1 L115
      push fp[4]; push 80; compge; j0 L116
L115: end //! trap out-of-bounds
L116: push fp[4]; push 25; add; pop in; push sb[in]; pop fp[5]
      push fp[5]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]
      push fp[0]; push 0; complt; j1 L117
      push fp[0]; push fp[3]; compge; j0 L118
L117: end //! trap out-of-bounds
L118: push fp[0]; push fp[2]; add; pop fp[6]
      push fp[6]; push 0; complt; j1 L119
      push fp[6]; push 185; compge; j0 L120
L119: end //! trap out-of-bounds
L120: push fp[5]; push fp[6]; push 265; add; pop in; pop sb[in]
      push fp[0]; push 1; add; pop fp[0]
      push fp[4]; push 1; add; pop fp[4]
      push fp[4]; push fp[1]; complt; j1 L114
      push 0; ret

// _wide_load: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_load: fp[6] _t1
L121: var 4, 3
      push 0; pop fp[4]
L122: push fp[0]; push fp[4]; add; pop fp[5]
      push fp[5]; push 0; complt; j1 L123
      push fp[5]; push fp[3]; compge; j0 L124
L123: end //! trap out-of-bounds
L124: push fp[5]; push fp[2]; add; pop fp[6]
      push fp[6]; push 0; complt; j1 L125
      push fp[6]; push 185; compge; j0 L126
L125: end //! trap out-of-bounds
L126: push fp[6]; push 265; add; pop in; push sb[in]; pop fp[5]
      push fp[4]; push 0; complt; j1 L127
      push fp[4]; push 80; compge; j0 L128
L127: end //! trap out-of-bounds
L128: push fp[5]; push fp[4]; push 25; add; pop in; pop sb[in]
      push fp[4]; push 1; add; pop fp[4]
      push fp[4]; push fp[1]; complt; j1 L122
      push fp[1]; pop sb[2]
      push fp[5]; push 536870912; complt; j1 L131
      push fp[5]; push 1073741824; sub; pop fp[5]
      push fp[4]; push 1; sub; pop fp[4]
      push fp[4]; push 0; complt; j1 L129
      push fp[4]; push 80; compge; j0 L130
L129: end //! trap out-of-bounds
L130: push fp[5]; push fp[4]; push 25; add; pop in; pop sb[in]
L131: call L062; pop in
      push 0; ret

// _wide_swap: fp[0] i, fp[1] x, fp[2] y
L132: var 0, 3
      push 0; pop fp[0]
L133: push fp[0]; push 0; complt; j1 L134
      push fp[0]; push 80; compge; j0 L135
L134: end //! trap out-of-bounds
L135: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[1]
      push fp[0]; push 0; complt; j1 L136
      push fp[0]; push 80; compge; j0 L137
L136: end //! trap out-of-bounds
L137: push fp[0]; push 105; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L138
      push fp[0]; push 80; compge; j0 L139
L138: end //! trap out-of-bounds
L139: push fp[2]; push fp[0]; push 25; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L140
      push fp[0]; push 80; compge; j0 L141
L140: end //! trap out-of-bounds
L141: push fp[1]; push fp[0]; push 105; add; pop in; pop sb[in]
      push fp[0]; push 1; add; pop fp[0]
      push fp[0]; push sb[2]; complt; j1 L133
      push fp[0]; push sb[3]; complt; j1 L133
      push sb[2]; pop fp[1]
      push sb[3]; pop sb[2]
      push fp[1]; pop sb[3]
      push 0; ret

// _wide_add
L142: var 0, 0
      push 1; call L143; pop in
      push 0; ret

// _wide_combine: fp[0] factor, fp[1] i, fp[2] x, fp[3] y
L143: var 1, 3
      push 0; pop fp[1]
      push sb[3]; call L084; pop in
L144: push fp[1]; push 0; complt; j1 L145
      push fp[1]; push 80; compge; j0 L146
L145: end //! trap out-of-bounds
L146: push fp[1]; push 25; add; pop in; push sb[in]; pop fp[2]
      push fp[1]; push 0; complt; j1 L147
      push fp[1]; push 80; compge; j0 L148
L147: end //! trap out-of-bounds
L148: push fp[1]; push 105; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[0]; mul; pop fp[3]
      push fp[2]; push fp[3]; add; pop fp[2]
      push fp[1]; push 0; complt; j1 L149
      push fp[1]; push 80; compge; j0 L150
L149: end //! trap out-of-bounds
L150: push fp[2]; push fp[1]; push 25; add; pop in; pop sb[in]
      push fp[1]; push 1; add; pop fp[1]
      push fp[1]; push sb[3]; complt; j1 L144
      call L062; pop in
      push 0; ret

// _wide_sub
L151: var 0, 0
      push -1; call L143; pop in
      push 0; ret

// _wide_mul: fp[0] i, fp[1] limb
L152: var 0, 2
      push 0; pop fp[0]
      call L156; pop in
      push 0; call L061; pop in
      push sb[4]; push sb[3]; add; pop fp[1]
      push fp[1]; call L084; pop in
L153: push fp[0]; push 0; complt; j1 L154
      push fp[0]; push 80; compge; j0 L155
L154: end //! trap out-of-bounds
L155: push fp[0]; push 185; add; pop in; push sb[in]; pop fp[1]
      push fp[0]; push sb[3]; push fp[1]; call L166; pop in
      push fp[0]; push 1; add; pop fp[0]
      push fp[0]; push sb[4]; complt; j1 L153
      call L062; pop in
      push 0; ret

// _wide_remainder: fp[0] i, fp[1] x, fp[2] y
L156: var 0, 3
      push 0; pop fp[0]
L157: push fp[0]; push 0; complt; j1 L158
      push fp[0]; push 80; compge; j0 L159
L158: end //! trap out-of-bounds
L159: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[1]
      push fp[0]; push 0; complt; j1 L160
      push fp[0]; push 80; compge; j0 L161
L160: end //! trap out-of-bounds
L161: push fp[0]; push 185; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L162
      push fp[0]; push 80; compge; j0 L163
L162: end //! trap out-of-bounds
L163: push fp[2]; push fp[0]; push 25; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L164
      push fp[0]; push 80; compge; j0 L165
L164: end //! trap out-of-bounds
L165: push fp[1]; push fp[0]; push 185; add; pop in; pop sb[in]
      push fp[0]; push 1; add; pop fp[0]
      push fp[0]; push sb[2]; complt; j1 L157
      push fp[0]; push sb[4]; complt; j1 L157
      push sb[2]; pop fp[1]
      push sb[4]; pop sb[2]
      push fp[1]; pop sb[4]
      push 0; ret

// _wide_row: fp[0] at, fp[1] count, fp[2] factor, fp[3] i, fp[4] sum, fp[5] limb
L166: var 3, 3
      push 0; pop fp[3]
      push 0; pop fp[4]
L167: push fp[3]; push 0; complt; j1 L168
      push fp[3]; push 80; compge; j0 L169
L168: end //! trap out-of-bounds
L169: push fp[3]; push 105; add; pop in; push sb[in]; pop fp[5]
      push fp[5]; push fp[2]; mul; pop fp[5]
      push fp[4]; push fp[5]; add; pop fp[4]
      push fp[0]; push 0; complt; j1 L170
      push fp[0]; push 80; compge; j0 L171
L170: end //! trap out-of-bounds
L171: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[5]
      push fp[4]; push fp[5]; add; pop fp[4]
      push fp[4]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]
      push fp[0]; push 0; complt; j1 L172
      push fp[0]; push 80; compge; j0 L173
L172: end //! trap out-of-bounds
L173: push fp[5]; push fp[0]; push 25; add; pop in; pop sb[in]
      push fp[4]; push fp[5]; sub; pop fp[4]
      push fp[4]; push 1073741824; div; pop fp[4]
      push fp[0]; push 1; add; pop fp[0]
      push fp[3]; push 1; add; pop fp[3]
      push fp[3]; push fp[1]; complt; j1 L167
      push fp[0]; push 0; complt; j1 L174
      push fp[0]; push 80; compge; j0 L175
L174: end //! trap out-of-bounds
L175: push fp[0]; push 25; add; pop in; push sb[in]; pop fp[5]
      push fp[5]; push fp[4]; add; pop fp[5]
      push fp[0]; push 0; complt; j1 L176
      push fp[0]; push 80; compge; j0 L177
L176: end //! trap out-of-bounds
L177: push fp[5]; push fp[0]; push 25; add; pop in; pop sb[in]
      push 0; ret

// _wide_div: fp[0] count, fp[1] lead, fp[2] unit, fp[3] at, fp[4] top, fp[5] guess
// _wide_div: fp[6] limb
L178: var 0, 7
      call L132; pop in
      call L203; pop in
      push sb[6]; pop sb[5]
      call L132; pop in
      call L203; pop in
      push sb[3]; push 1; add; pop fp[0]
L179: push fp[0]; push 1; sub; pop fp[0]
      push fp[0]; push 0; compeq; j1 L185
      push fp[0]; push 1; sub; pop fp[4]
      push fp[4]; push 0; complt; j1 L180
      push fp[4]; push 80; compge; j0 L181
L180: end //! trap out-of-bounds
L181: push fp[4]; push 105; add; pop in; push sb[in]; pop fp[1]
      push fp[1]; push 0; compeq; j1 L179
      push fp[1]; push 1073741824; mul; pop fp[1]
      push 1; pop fp[2]
      push fp[4]; push 0; compeq; j1 L184
      push fp[4]; push 1; sub; pop fp[6]
      push fp[6]; push 0; complt; j1 L182
      push fp[6]; push 80; compge; j0 L183
L182: end //! trap out-of-bounds
L183: push fp[6]; push 105; add; pop in; push sb[in]; pop fp[6]
      push fp[1]; push fp[6]; add; pop fp[1]
L184: push fp[1]; push 2; div; pop fp[6]
      push fp[6]; push 1073741824; complt; j1 L186
      push fp[6]; pop fp[1]
      push fp[2]; push 2; mul; pop fp[2]
      jmp L184
L185: end //! trap division-by-zero
L186: push sb[2]; push fp[0]; compgt; j0 L187
      push sb[2]; pop fp[3]
      jmp L188
L187: push fp[0]; pop fp[3]
L188: push fp[3]; push 1; add; pop fp[3]
      push fp[3]; call L084; pop in
      push fp[3]; push fp[0]; sub; pop fp[3]
      push fp[3]; pop sb[4]
L189: push fp[3]; push 1; sub; pop fp[3]
      push fp[3]; push fp[0]; add; pop fp[4]
      push fp[4]; push 0; complt; j1 L190
      push fp[4]; push 80; compge; j0 L191
L190: end //! trap out-of-bounds
L191: push fp[4]; push 25; add; pop in; push sb[in]; pop fp[5]
      push fp[5]; push 1073741824; mul; pop fp[5]
      push fp[4]; push 1; sub; pop fp[6]
      push fp[6]; push 0; complt; j1 L192
      push fp[6]; push 80; compge; j0 L193
L192: end //! trap out-of-bounds
L193: push fp[6]; push 25; add; pop in; push sb[in]; pop fp[6]
      push fp[5]; push fp[6]; add; pop fp[5]
      push 1073741824; push fp[2]; div; pop fp[6]
      push fp[5]; push fp[6]; mul; pop fp[5]
      push fp[0]; push 1; compeq; j1 L196
      push fp[4]; push 2; sub; pop fp[6]
      push fp[6]; push 0; complt; j1 L194
      push fp[6]; push 80; compge; j0 L195
L194: end //! trap out-of-bounds
L195: push fp[6]; push 25; add; pop in; push sb[in]; pop fp[6]
      push fp[6]; push fp[2]; div; pop fp[6]
      push fp[5]; push fp[6]; add; pop fp[5]
L196: push fp[5]; push fp[1]; div; pop fp[5]
      push fp[5]; neg; pop fp[6]
      push fp[3]; push fp[0]; push fp[6]; call L166; pop in
L197: push fp[4]; push 0; complt; j1 L198
      push fp[4]; push 80; compge; j0 L199
L198: end //! trap out-of-bounds
L199: push fp[4]; push 25; add; pop in; push sb[in]; pop fp[6]
      push fp[6]; push 0; compge; j1 L200
      push fp[3]; push fp[0]; push 1; call L166; pop in
      push fp[5]; push 1; sub; pop fp[5]
      jmp L197
L200: push fp[3]; push 0; complt; j1 L201
      push fp[3]; push 80; compge; j0 L202
L201: end //! trap out-of-bounds
L202: push fp[5]; push fp[3]; push 185; add; pop in; pop sb[in]
      push fp[3]; push 0; compgt; j1 L189
      push sb[6]; push 0; call L204; pop in
      call L156; pop in
      push sb[6]; push sb[5]; mul; pop fp[6]
      push fp[6]; push 0; call L204; pop in
      push 0; ret

// _wide_abs
L203: var 0, 0
      call L101; pop sb[6]
      push sb[6]; push 0; call L204; pop in
      push 0; ret

// _wide_scale: fp[0] factor, fp[1] addend, fp[2] i, fp[3] limb
L204: var 2, 2
      push 0; pop fp[2]
L205: push fp[2]; push 0; complt; j1 L206
      push fp[2]; push 80; compge; j0 L207
L206: end //! trap out-of-bounds
L207: push fp[2]; push 25; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[0]; mul; pop fp[3]
      push fp[3]; push fp[1]; add; pop fp[3]
      push fp[2]; push 0; complt; j1 L208
      push fp[2]; push 80; compge; j0 L209
L208: end //! trap out-of-bounds
L209: push fp[3]; push fp[2]; push 25; add; pop in; pop sb[in]
      push 0; pop fp[1]
      push fp[2]; push 1; add; pop fp[2]
      push fp[2]; push sb[2]; complt; j1 L205
      call L062; pop in
      push 0; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L210: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L213
      push fp[1]; push 63; compgt; j1 L213
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L211: push fp[1]; push 0; compeq; j1 L213
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L212
      push fp[2]; push fp[3]; mul; pop fp[2]
L212: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L211
L213: push fp[2]; ret
