// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] _t6
// main: sb[7] who, sb[8] s, sb[9] i, sb[10] _read_last, sb[11] _text_free, sb[12] _text_handles
// main: sb[13] _text_top, sb[14] _decimal_state, sb[15] _decimal_negative, sb[16] _decimal_seen, sb[17] _decimal_exponent, sb[18] _decimal_count
// main: sb[19] _decimal_power, sb[20] _decimal_word, sb[21] _text_holders, sb[262169] _text_length, sb[524317] _text_start, sb[786465] _text_heap
// main: sb[4980796] _decimal_digit
      push 4981600; pop sp
      push 4; pop sb[12]
      push 27; pop sb[13]
      push 6; push 262170; pop in; pop sb[in]
      push 3; push 262171; pop in; pop sb[in]
      push 10; push 262172; pop in; pop sb[in]
      push 2; push 524317; pop in; pop sb[in]
      push 4; push 524318; pop in; pop sb[in]
      push 12; push 524319; pop in; pop sb[in]
      push 17; push 524320; pop in; pop sb[in]
      push 1; push 786467; pop in; pop sb[in]
      push 6; push 786468; pop in; pop sb[in]
      push 72; push 786469; pop in; pop sb[in]
      push 101; push 786470; pop in; pop sb[in]
      push 108; push 786471; pop in; pop sb[in]
      push 108; push 786472; pop in; pop sb[in]
      push 111; push 786473; pop in; pop sb[in]
      push 32; push 786474; pop in; pop sb[in]
      push 2; push 786475; pop in; pop sb[in]
      push 3; push 786476; pop in; pop sb[in]
      push 32; push 786477; pop in; pop sb[in]
      push 104; push 786478; pop in; pop sb[in]
      push 97; push 786479; pop in; pop sb[in]
      push 3; push 786480; pop in; pop sb[in]
      push 10; push 786481; pop in; pop sb[in]
      push 105; push 786482; pop in; pop sb[in]
      push 116; push 786483; pop in; pop sb[in]
      push 39; push 786484; pop in; pop sb[in]
      push 115; push 786485; pop in; pop sb[in]
      push 32; push 786486; pop in; pop sb[in]
      push 97; push 786487; pop in; pop sb[in]
      push 92; push 786488; pop in; pop sb[in]
      push 110; push 786489; pop in; pop sb[in]
      push 98; push 786490; pop in; pop sb[in]
      push 33; push 786491; pop in; pop sb[in]
      call L002; pop sb[2]; push sb[4981597]; pop sb[3]; push sb[4981598]; pop sb[4]; push sb[4981599]; pop sb[5]
      push sb[2]; push 3; compne; j0 L000
      end //! trap bad-value
L000: push sb[7]; push sb[5]; call L059; pop sb[6]
      push sb[6]; pop sb[7]
      push sb[8]; push 1; call L059; pop sb[3]
      push sb[3]; pop sb[8]
      push sb[8]; push sb[7]; call L118; pop sb[3]
      push sb[8]; push sb[3]; call L059; pop sb[5]
      push sb[5]; pop sb[8]
      push 0; pop sb[9]
L001: push sb[8]; push 2; call L118; pop sb[3]
      push sb[8]; push sb[3]; call L059; pop sb[5]
      push sb[5]; pop sb[8]
      push sb[9]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[9]
      push sb[9]; push 3; complt; j1 L001
      push sb[1]; push sb[8]; call L059; pop sb[3]
      push sb[3]; pop sb[1]
      push sb[1]; call L139; pop in
      push '\n'; putc_
      push sb[1]; push 0; call L059; pop sb[3]
      push sb[3]; pop sb[1]
      push "it's a"; puts_; push 92; putc_; push "nb!"; puts
      end

// _read_any: fp[0] tag, fp[1] integer, fp[2] truth, fp[3] text, fp[4] c, fp[5] ends
// _read_any: fp[6] kind, fp[7] length, fp[8] lower, fp[9] letters, fp[10] _t1, fp[11] _t2
L002: var 0, 12
      push 0; pop fp[1]
      push 0; pop fp[2]
      push 0; pop fp[7]
      push 0; pop fp[9]
      push 16; call L008; pop fp[3]
      push sb[10]; push fp[3]; call L059; pop sb[10]
      call L073; pop in
      call L074; pop fp[4]
L003: push fp[4]; call L079; pop in
      push fp[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[10]
      push fp[3]; push fp[10]; call L098; pop in
      push fp[4]; push 32; call L148; pop fp[11]
      push fp[11]; pop fp[8]
      push fp[9]; push 256; mul; pop fp[9]
      push fp[9]; push fp[8]; add; pop fp[9]
      push fp[7]; push 1; add; pop fp[7]
      getc; pop fp[4]
      push fp[4]; call L077; pop fp[5]
      push fp[5]; push 0; compeq; j1 L003
      call L107; pop fp[6]
      push fp[6]
      push 256; mod; push 256; add; push 256; mod
      pop fp[0]
      push fp[6]; push 1; compeq; j1 L007
      push fp[6]; push 2; compeq; j1 L004
      call L110; pop fp[1]
      jmp L007
L004: push fp[7]; push 5; compgt; j1 L005
      push fp[9]; push 1953658213; compeq; pop fp[2]
      push fp[2]; push 1; compeq; j1 L007
      push fp[9]; push 6709612; push 65536; mul; push 29541; add; compeq; j1 L007
L005: push 3; pop fp[0]
L006: push fp[4]; push 10; compeq; j1 L007
      push fp[4]; push -1; compeq; j1 L007
      push fp[4]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[10]
      push fp[3]; push fp[10]; call L098; pop in
      getc; pop fp[4]
      jmp L006
L007: push fp[1]; pop sb[4981597]; push fp[2]; pop sb[4981598]; push fp[3]; pop sb[4981599]; push fp[0]; ret

// _text_new: fp[0] room, fp[1] text
L008: var 1, 1
      push sb[11]; pop fp[1]
      push fp[1]; push 0; compeq; j1 L011
      push fp[1]; push 0; complt; j1 L009
      push fp[1]; push 262148; compge; j0 L010
L009: end //! trap out-of-bounds
L010: push fp[1]; push 21; add; pop in; push sb[in]; pop sb[11]
      jmp L012
L011: push sb[12]; pop fp[1]
      push sb[12]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[12]
      push fp[1]; push 262148; complt; j1 L012
      end //! trap limit
L012: push fp[1]; push 0; complt; j1 L013
      push fp[1]; push 262148; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push 0; push fp[1]; push 21; add; pop in; pop sb[in]
      push fp[1]; push 0; complt; j1 L015
      push fp[1]; push 262148; compge; j0 L016
L015: end //! trap out-of-bounds
L016: push 0; push fp[1]; push 262169; add; pop in; pop sb[in]
      push fp[1]; push fp[0]; call L017; pop in
      push fp[1]; ret

// _text_reserve: fp[0] text, fp[1] more, fp[2] length, fp[3] room, fp[4] left
L017: var 2, 3
      push fp[0]; push 0; complt; j1 L018
      push fp[0]; push 262148; compge; j0 L019
L018: end //! trap out-of-bounds
L019: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[2]
      push fp[1]; push fp[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      push fp[0]; push 0; complt; j1 L020
      push fp[0]; push 262148; compge; j0 L021
L020: end //! trap out-of-bounds
L021: push fp[0]; push 524317; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 0; compeq; j1 L024
      push fp[3]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; push 0; complt; j1 L022
      push fp[3]; push 4194331; compge; j0 L023
L022: end //! trap out-of-bounds
L023: push fp[3]; push 786465; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[1]; compge; j1 L028
L024: push fp[1]; push fp[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push 4194331; push sb[13]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[4]; push 2; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[3]; push fp[4]; comple; j1 L027
      call L029; pop in
      push 4194331; push sb[13]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[4]; push 2; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[3]; push fp[4]; complt; j0 L025
      jmp L026
L025: push fp[4]; pop fp[3]
L026: push fp[1]; push fp[4]; comple; j1 L027
      end //! trap limit
L027: push fp[0]; push fp[3]; call L041; pop in
L028: push 0; ret

// _text_compact: fp[0] at, fp[1] end, fp[2] text, fp[3] room, fp[4] start
L029: var 0, 5
      push sb[13]; pop fp[1]
      push 27; pop sb[13]
      push sb[13]; pop fp[0]
L030: push fp[0]; push fp[1]; compge; j1 L040
      push fp[0]; push 0; complt; j1 L031
      push fp[0]; push 4194331; compge; j0 L032
L031: end //! trap out-of-bounds
L032: push fp[0]; push 786465; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push 0; complt; j1 L033
      push fp[0]; push 4194331; compge; j0 L034
L033: end //! trap out-of-bounds
L034: push fp[0]; push 786465; add; pop in; push sb[in]; pop fp[3]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[2]; push 0; complt; j1 L035
      push fp[2]; push 262148; compge; j0 L036
L035: end //! trap out-of-bounds
L036: push fp[2]; push 524317; add; pop in; push sb[in]; pop fp[4]
      push fp[4]; push fp[0]; compne; j1 L039
      push fp[2]; push 0; complt; j1 L037
      push fp[2]; push 262148; compge; j0 L038
L037: end //! trap out-of-bounds
L038: push fp[2]; push 262169; add; pop in; push sb[in]; pop fp[4]
      push fp[2]; push fp[4]; call L041; pop in
L039: push fp[0]; push fp[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      jmp L030
L040: push 0; ret

// _text_move: fp[0] text, fp[1] room, fp[2] from, fp[3] to, fp[4] length
L041: var 2, 3
      push sb[13]; push 0; complt; j1 L042
      push sb[13]; push 4194331; compge; j0 L043
L042: end //! trap out-of-bounds
L043: push fp[0]; push sb[13]; push 786465; add; pop in; pop sb[in]
      push sb[13]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; push 0; complt; j1 L044
      push fp[3]; push 4194331; compge; j0 L045
L044: end //! trap out-of-bounds
L045: push fp[1]; push fp[3]; push 786465; add; pop in; pop sb[in]
      push fp[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[0]; push 0; complt; j1 L046
      push fp[0]; push 262148; compge; j0 L047
L046: end //! trap out-of-bounds
L047: push fp[0]; push 524317; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L048
      push fp[0]; push 262148; compge; j0 L049
L048: end //! trap out-of-bounds
L049: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[4]
      push fp[2]; push fp[3]; push fp[4]; call L052; pop in
      push fp[0]; push 0; complt; j1 L050
      push fp[0]; push 262148; compge; j0 L051
L050: end //! trap out-of-bounds
L051: push fp[3]; push fp[0]; push 524317; add; pop in; pop sb[in]
      push fp[3]; push fp[1]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[13]
      push 0; ret

// _text_copy: fp[0] from, fp[1] to, fp[2] count, fp[3] c
L052: var 3, 1
L053: push fp[2]; push 0; compeq; j1 L058
      push fp[0]; push 0; complt; j1 L054
      push fp[0]; push 4194331; compge; j0 L055
L054: end //! trap out-of-bounds
L055: push fp[0]; push 786465; add; pop in; push sb[in]; pop fp[3]
      push fp[1]; push 0; complt; j1 L056
      push fp[1]; push 4194331; compge; j0 L057
L056: end //! trap out-of-bounds
L057: push fp[3]; push fp[1]; push 786465; add; pop in; pop sb[in]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      push fp[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      jmp L053
L058: push 0; ret

// _text_assign: fp[0] old, fp[1] new, fp[2] stored, fp[3] holders
L059: var 2, 2
      push fp[1]; pop fp[2]
      push fp[1]; push 0; complt; j1 L060
      push fp[1]; push 262148; compge; j0 L061
L060: end //! trap out-of-bounds
L061: push fp[1]; push 21; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[1]; push 0; complt; j1 L062
      push fp[1]; push 262148; compge; j0 L063
L062: end //! trap out-of-bounds
L063: push fp[3]; push fp[1]; push 21; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L064
      push fp[0]; push 262148; compge; j0 L065
L064: end //! trap out-of-bounds
L065: push fp[0]; push 21; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[0]; push 0; complt; j1 L066
      push fp[0]; push 262148; compge; j0 L067
L066: end //! trap out-of-bounds
L067: push fp[3]; push fp[0]; push 21; add; pop in; pop sb[in]
      push fp[0]; push 4; complt; j1 L072
      push fp[3]; push 0; compgt; j1 L072
      push fp[0]; push 0; complt; j1 L068
      push fp[0]; push 262148; compge; j0 L069
L068: end //! trap out-of-bounds
L069: push 0; push fp[0]; push 524317; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L070
      push fp[0]; push 262148; compge; j0 L071
L070: end //! trap out-of-bounds
L071: push sb[11]; push fp[0]; push 21; add; pop in; pop sb[in]
      push fp[0]; pop sb[11]
L072: push fp[2]; ret

// _decimal_start: fp[0] _decimal_exponent_sign
L073: var 0, 1
      push 0; pop sb[14]
      push 0; pop sb[15]
      push 0; pop sb[16]
      push 0; pop sb[17]
      push 1; pop fp[0]
      push 0; pop sb[18]
      push 0; pop sb[19]
      push 0; pop sb[20]
      push 0; ret

// _word_first: fp[0] c, fp[1] ends
L074: var 0, 2
L075: getc; pop fp[0]
      push fp[0]; call L077; pop fp[1]
      push fp[1]; push 0; compeq; j1 L076
      push fp[0]; push -1; compne; j1 L075
      end //! trap bad-value
L076: push fp[0]; ret

// _word_ends: fp[0] c, fp[1] ends
L077: var 1, 1
      push 1; pop fp[1]
      push fp[0]; push -1; compeq; j1 L078
      push fp[0]; push 32; compeq; j1 L078
      push fp[0]; push 9; compge; pop fp[1]
      push fp[0]; push 13; comple; pop fp[0]
      push fp[1]; push fp[0]; mul; pop fp[1]
L078: push fp[1]; ret

// _decimal_feed: fp[0] c, fp[1] whole, fp[2] _t1, fp[3] _decimal_exponent_sign
L079: var 1, 3
      push fp[0]; push 43; compeq; j1 L094
      push fp[0]; push 45; compeq; j1 L094
      push sb[20]; push 0; complt; j1 L080
      push sb[20]; push 8388608; push 65536; mul; push 65536; mul; compge; j1 L080
      push fp[0]; push 0; compeq; j1 L080
      push sb[20]; push 256; mul; pop sb[20]
      push sb[20]; push fp[0]; add; pop sb[20]
      jmp L081
L080: push -1; pop sb[20]
L081: push sb[14]; push 6; compeq; j1 L097
      push fp[0]; push 46; compeq; j1 L092
      push fp[0]; push 69; compeq; j1 L093
      push fp[0]; push 101; compeq; j1 L093
      push fp[0]; push 48; complt; j1 L096
      push fp[0]; push 57; compgt; j1 L096
      push fp[0]; push 48; sub; pop fp[0]
      push sb[14]; push 3; compge; j1 L089
      push 1; pop sb[16]
      push sb[14]; push 1; compgt; j0 L082
      jmp L083
L082: push 1; pop sb[14]
L083: push sb[14]; push 1; compeq; pop fp[1]
      push sb[19]; push fp[1]; add; pop sb[19]
      push fp[0]; push 0; compne; j1 L084
      push sb[18]; push 800; compge; j1 L097
      push sb[18]; push 0; compne; j1 L084
      push sb[19]; push 1; sub; pop sb[19]
      jmp L097
L084: push sb[18]; push 800; complt; j0 L085
      jmp L086
L085: push 800; pop sb[18]
L086: push fp[0]
      push 256; mod; push 256; add; push 256; mod
      pop fp[2]
      push sb[18]; push 0; complt; j1 L087
      push sb[18]; push 801; compge; j0 L088
L087: end //! trap out-of-bounds
L088: push fp[2]; push sb[18]; push 4980796; add; pop in; pop sb[in]
      push sb[18]; push 1; add; pop sb[18]
      jmp L097
L089: push 5; pop sb[14]
      push sb[17]; push 10; mul; pop sb[17]
      push sb[17]; push fp[0]; add; pop sb[17]
      push sb[17]; push 1000000000; complt; j0 L090
      jmp L091
L090: push 1000000000; pop sb[17]
L091: jmp L097
L092: push sb[14]; push 1; compgt; j1 L096
      push 2; pop sb[14]
      jmp L097
L093: push sb[14]; push 2; compgt; j1 L096
      push 3; pop sb[14]
      jmp L097
L094: push sb[14]; push 0; compeq; j1 L095
      push -1; pop sb[20]
      push sb[14]; push 3; compne; j1 L096
      push 44; push fp[0]; sub; pop fp[3]
      push 4; pop sb[14]
      jmp L097
L095: push fp[0]; push 45; compeq; pop sb[15]
      push 1; pop sb[14]
      jmp L097
L096: push 6; pop sb[14]
L097: push 0; ret

// _text_put: fp[0] text, fp[1] c, fp[2] at, fp[3] length
L098: var 2, 2
      push fp[0]; push 1; call L017; pop in
      push fp[0]; push 0; complt; j1 L099
      push fp[0]; push 262148; compge; j0 L100
L099: end //! trap out-of-bounds
L100: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[3]
      push fp[0]; push 0; complt; j1 L101
      push fp[0]; push 262148; compge; j0 L102
L101: end //! trap out-of-bounds
L102: push fp[0]; push 524317; add; pop in; push sb[in]; pop fp[2]
      push fp[2]; push fp[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      push fp[2]; push 0; complt; j1 L103
      push fp[2]; push 4194331; compge; j0 L104
L103: end //! trap out-of-bounds
L104: push fp[1]; push fp[2]; push 786465; add; pop in; pop sb[in]
      push fp[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[0]; push 0; complt; j1 L105
      push fp[0]; push 262148; compge; j0 L106
L105: end //! trap out-of-bounds
L106: push fp[3]; push fp[0]; push 262169; add; pop in; pop sb[in]
      push 0; ret

// _decimal_kind: fp[0] kind
L107: var 0, 1
      push 1; pop fp[0]
      push sb[20]; push 1231971945; push 65536; mul; push 28265; add; push 65536; mul; push 29817; add; compeq; j1 L109
      push sb[20]; push 5136718; compeq; j1 L109
      push sb[16]; push 0; compeq; j1 L108
      push sb[14]; push 2; compeq; j1 L109
      push sb[14]; push 5; compeq; j1 L109
      push 0; pop fp[0]
      push sb[14]; push 1; compeq; j1 L109
L108: push 2; pop fp[0]
L109: push fp[0]; ret

// _read_integer: fp[0] value, fp[1] size, fp[2] i, fp[3] digit, fp[4] _t1
L110: var 0, 5
      push 0; pop fp[1]
      push 0; pop fp[2]
      push sb[18]; push 10; compgt; j1 L114
L111: push fp[2]; push sb[18]; compeq; j1 L115
      push fp[2]; push 0; complt; j1 L112
      push fp[2]; push 801; compge; j0 L113
L112: end //! trap out-of-bounds
L113: push fp[2]; push 4980796; add; pop in; push sb[in]; pop fp[4]
      push fp[4]; pop fp[3]
      push fp[1]; push 10; mul; pop fp[1]
      push fp[1]; push fp[3]; add; pop fp[1]
      push fp[2]; push 1; add; pop fp[2]
      jmp L111
L114: end //! trap bad-value
L115: push fp[1]; push sb[15]; sub; pop fp[3]
      push fp[3]; push 2147483647; compgt; j1 L114
      push sb[15]; push 0; compeq; j0 L116
      push 1; pop fp[3]
      jmp L117
L116: push -1; pop fp[3]
L117: push fp[1]; push fp[3]; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; ret

// _text_append: fp[0] a, fp[1] b, fp[2] text, fp[3] holders
L118: var 2, 2
      push fp[0]; push 0; complt; j1 L119
      push fp[0]; push 262148; compge; j0 L120
L119: end //! trap out-of-bounds
L120: push fp[0]; push 21; add; pop in; push sb[in]; pop fp[3]
      push fp[0]; push 4; complt; j1 L121
      push fp[3]; push 1; compgt; j1 L121
      push fp[0]; push fp[1]; call L123; pop in
      push fp[0]; pop fp[2]
      jmp L122
L121: push fp[0]; push fp[1]; call L134; pop fp[2]
L122: push fp[2]; ret

// _text_extend: fp[0] text, fp[1] other, fp[2] from, fp[3] to, fp[4] length, fp[5] more
L123: var 2, 4
      push fp[1]; push 0; complt; j1 L124
      push fp[1]; push 262148; compge; j0 L125
L124: end //! trap out-of-bounds
L125: push fp[1]; push 262169; add; pop in; push sb[in]; pop fp[5]
      push fp[0]; push fp[5]; call L017; pop in
      push fp[0]; push 0; complt; j1 L126
      push fp[0]; push 262148; compge; j0 L127
L126: end //! trap out-of-bounds
L127: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[4]
      push fp[1]; push 0; complt; j1 L128
      push fp[1]; push 262148; compge; j0 L129
L128: end //! trap out-of-bounds
L129: push fp[1]; push 524317; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L130
      push fp[0]; push 262148; compge; j0 L131
L130: end //! trap out-of-bounds
L131: push fp[0]; push 524317; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[4]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[2]; push fp[3]; push fp[5]; call L052; pop in
      push fp[4]; push fp[5]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[0]; push 0; complt; j1 L132
      push fp[0]; push 262148; compge; j0 L133
L132: end //! trap out-of-bounds
L133: push fp[4]; push fp[0]; push 262169; add; pop in; pop sb[in]
      push 0; ret

// _text_join: fp[0] a, fp[1] b, fp[2] text, fp[3] room, fp[4] more
L134: var 2, 3
      push fp[0]; push 0; complt; j1 L135
      push fp[0]; push 262148; compge; j0 L136
L135: end //! trap out-of-bounds
L136: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[3]
      push fp[1]; push 0; complt; j1 L137
      push fp[1]; push 262148; compge; j0 L138
L137: end //! trap out-of-bounds
L138: push fp[1]; push 262169; add; pop in; push sb[in]; pop fp[4]
      push fp[3]; push fp[4]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; call L008; pop fp[2]
      push fp[2]; push fp[0]; call L123; pop in
      push fp[2]; push fp[1]; call L123; pop in
      push fp[2]; ret

// _text_print: fp[0] text, fp[1] at, fp[2] end, fp[3] c
L139: var 1, 3
      push fp[0]; push 0; complt; j1 L140
      push fp[0]; push 262148; compge; j0 L141
L140: end //! trap out-of-bounds
L141: push fp[0]; push 524317; add; pop in; push sb[in]; pop fp[1]
      push fp[0]; push 0; complt; j1 L142
      push fp[0]; push 262148; compge; j0 L143
L142: end //! trap out-of-bounds
L143: push fp[0]; push 262169; add; pop in; push sb[in]; pop fp[2]
      push fp[2]; push fp[1]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
L144: push fp[1]; push fp[2]; compge; j1 L147
      push fp[1]; push 0; complt; j1 L145
      push fp[1]; push 4194331; compge; j0 L146
L145: end //! trap out-of-bounds
L146: push fp[1]; push 786465; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; putc_
      push fp[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      jmp L144
L147: push 0; ret

// _bits_ior: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L148: var 2, 2
      push fp[0]; push fp[1]; call L149; pop fp[3]
      push fp[0]; push fp[1]; add; pop fp[2]
      push fp[2]; push fp[3]; sub; pop fp[2]
      push fp[2]; ret

// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L149: var 2, 4
      push 0; pop fp[2]
      push 1; pop fp[3]
L150: push fp[0]; push 0; compeq; j1 L152
      push fp[1]; push 0; compeq; j1 L152
      push fp[0]; push fp[1]; compeq; j1 L151
      push fp[0]; push 2; mod; pop fp[4]
      push fp[4]; push fp[4]; mul; pop fp[4]
      push fp[0]; push fp[4]; sub; pop fp[0]
      push fp[0]; push 2; div; pop fp[0]
      push fp[1]; push 2; mod; pop fp[5]
      push fp[5]; push fp[5]; mul; pop fp[5]
      push fp[1]; push fp[5]; sub; pop fp[1]
      push fp[1]; push 2; div; pop fp[1]
      push fp[4]; push fp[5]; mul; pop fp[4]
      push fp[4]; push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
      push fp[3]; push fp[3]; add; pop fp[3]
      jmp L150
L151: push fp[0]; push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
L152: push fp[2]; ret
