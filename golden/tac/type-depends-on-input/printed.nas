// main: sb[1] _param1_int, sb[2] _param1_text, sb[3] _param1_tag, sb[4] _t4, sb[5] _t5, sb[6] k
// main: sb[7] v_int, sb[8] v_text, sb[9] v_tag, sb[10] w_int, sb[11] w_text, sb[12] w_tag
// main: sb[13] _t6, sb[14] _text_free, sb[15] _text_handles, sb[16] _text_top, sb[17] _text_holders, sb[262163] _text_start
// main: sb[524309] _text_length, sb[786455] _text_heap
      push 4980765; pop sp
      push 5; pop sb[9]
      push 5; pop sb[12]
      push 2; pop sb[15]
      push 6; pop sb[16]
      push 2; push 262163; pop in; pop sb[in]
      push 4; push 262164; pop in; pop sb[in]
      push 2; push 524310; pop in; pop sb[in]
      push 1; push 786457; pop in; pop sb[in]
      push 2; push 786458; pop in; pop sb[in]
      push 97; push 786459; pop in; pop sb[in]
      push 98; push 786460; pop in; pop sb[in]
      geti; pop sb[13]
      push sb[13]; push -2147483648; complt; j1 L000
      push sb[13]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[13]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[6]
      push 21; pop sb[7]
      push 0; pop sb[9]
      push sb[6]; push 0; compeq; j1 L002
      push sb[8]; push 1; call L008; pop sb[4]
      push sb[4]; pop sb[8]
      push 3; pop sb[9]
L002: push sb[9]; push 0; compne; j1 L003
      push sb[9]; push 0; compne; j1 L003
      push sb[7]; push sb[7]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[10]
      push 0; pop sb[12]
      jmp L005
L003: push sb[9]; push 3; compne; j1 L004
      push sb[9]; push 3; compne; j1 L004
      push sb[8]; push sb[8]; call L022; pop sb[4]
      push sb[11]; push sb[4]; call L008; pop sb[5]
      push sb[5]; pop sb[11]
      push 3; pop sb[12]
      jmp L005
L004: end //! trap bad-value
L005: push sb[10]; pop sb[1]
      push sb[2]; push sb[11]; call L008; pop sb[4]
      push sb[4]; pop sb[2]
      push sb[12]; pop sb[3]
      push sb[3]; push 0; compne; j1 L006
      push sb[1]; puti
      jmp L007
L006: push sb[2]; call L089; pop in
      push '\n'; putc_
L007: push sb[2]; push 0; call L008; pop sb[4]
      push sb[4]; pop sb[2]
      push 3; pop sb[3]
      end

// _text_assign: fp[0] old, fp[1] new, fp[2] stored, fp[3] holders
L008: var 2, 2
      push fp[1]; pop fp[2]
      push fp[1]; push 0; complt; j1 L009
      push fp[1]; push 262146; compge; j0 L010
L009: end //! trap out-of-bounds
L010: push fp[1]; push 17; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[1]; push 0; complt; j1 L011
      push fp[1]; push 262146; compge; j0 L012
L011: end //! trap out-of-bounds
L012: push fp[3]; push fp[1]; push 17; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L013
      push fp[0]; push 262146; compge; j0 L014
L013: end //! trap out-of-bounds
L014: push fp[0]; push 17; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[0]; push 0; complt; j1 L015
      push fp[0]; push 262146; compge; j0 L016
L015: end //! trap out-of-bounds
L016: push fp[3]; push fp[0]; push 17; add; pop in; pop sb[in]
      push fp[0]; push 2; complt; j1 L021
      push fp[3]; push 0; compgt; j1 L021
      push fp[0]; push 0; complt; j1 L017
      push fp[0]; push 262146; compge; j0 L018
L017: end //! trap out-of-bounds
L018: push 0; push fp[0]; push 262163; add; pop in; pop sb[in]
      push fp[0]; push 0; complt; j1 L019
      push fp[0]; push 262146; compge; j0 L020
L019: end //! trap out-of-bounds
L020: push sb[14]; push fp[0]; push 17; add; pop in; pop sb[in]
      push fp[0]; pop sb[14]
L021: push fp[2]; ret

// _text_join: fp[0] a, fp[1] b, fp[2] text, fp[3] room, fp[4] more
L022: var 2, 3
      push fp[0]; push 0; complt; j1 L023
      push fp[0]; push 262146; compge; j0 L024
L023: end //! trap out-of-bounds
L024: push fp[0]; push 524309; add; pop in; push sb[in]; pop fp[3]
      push fp[1]; push 0; complt; j1 L025
      push fp[1]; push 262146; compge; j0 L026
L025: end //! trap out-of-bounds
L026: push fp[1]; push 524309; add; pop in; push sb[in]; pop fp[4]
      push fp[3]; push fp[4]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; call L027; pop fp[2]
      push fp[2]; push fp[0]; call L078; pop in
      push fp[2]; push fp[1]; call L078; pop in
      push fp[2]; ret

// _text_new: fp[0] room, fp[1] text
L027: var 1, 1
      push sb[14]; pop fp[1]
      push fp[1]; push 0; compeq; j1 L030
      push fp[1]; push 0; complt; j1 L028
      push fp[1]; push 262146; compge; j0 L029
L028: end //! trap out-of-bounds
L029: push fp[1]; push 17; add; pop in; push sb[in]; pop sb[14]
      jmp L031
L030: push sb[15]; pop fp[1]
      push sb[15]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[15]
      push fp[1]; push 262146; complt; j1 L031
      end //! trap limit
L031: push fp[1]; push 0; complt; j1 L032
      push fp[1]; push 262146; compge; j0 L033
L032: end //! trap out-of-bounds
L033: push 0; push fp[1]; push 17; add; pop in; pop sb[in]
      push fp[1]; push 0; complt; j1 L034
      push fp[1]; push 262146; compge; j0 L035
L034: end //! trap out-of-bounds
L035: push 0; push fp[1]; push 524309; add; pop in; pop sb[in]
      push fp[1]; push fp[0]; call L036; pop in
      push fp[1]; ret

// _text_reserve: fp[0] text, fp[1] more, fp[2] length, fp[3] room, fp[4] left
L036: var 2, 3
      push fp[0]; push 0; complt; j1 L037
      push fp[0]; push 262146; compge; j0 L038
L037: end //! trap out-of-bounds
L038: push fp[0]; push 524309; add; pop in; push sb[in]; pop fp[2]
      push fp[1]; push fp[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      push fp[0]; push 0; complt; j1 L039
      push fp[0]; push 262146; compge; j0 L040
L039: end //! trap out-of-bounds
L040: push fp[0]; push 262163; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push 0; compeq; j1 L043
      push fp[3]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; push 0; complt; j1 L041
      push fp[3]; push 4194310; compge; j0 L042
L041: end //! trap out-of-bounds
L042: push fp[3]; push 786455; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[1]; compge; j1 L047
L043: push fp[1]; push fp[2]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push 4194310; push sb[16]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[4]; push 2; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[3]; push fp[4]; comple; j1 L046
      call L048; pop in
      push 4194310; push sb[16]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[4]; push 2; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[3]; push fp[4]; complt; j0 L044
      jmp L045
L044: push fp[4]; pop fp[3]
L045: push fp[1]; push fp[4]; comple; j1 L046
      end //! trap limit
L046: push fp[0]; push fp[3]; call L060; pop in
L047: push 0; ret

// _text_compact: fp[0] at, fp[1] end, fp[2] text, fp[3] room, fp[4] start
L048: var 0, 5
      push sb[16]; pop fp[1]
      push 6; pop sb[16]
      push sb[16]; pop fp[0]
L049: push fp[0]; push fp[1]; compge; j1 L059
      push fp[0]; push 0; complt; j1 L050
      push fp[0]; push 4194310; compge; j0 L051
L050: end //! trap out-of-bounds
L051: push fp[0]; push 786455; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[0]; push 0; complt; j1 L052
      push fp[0]; push 4194310; compge; j0 L053
L052: end //! trap out-of-bounds
L053: push fp[0]; push 786455; add; pop in; push sb[in]; pop fp[3]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[2]; push 0; complt; j1 L054
      push fp[2]; push 262146; compge; j0 L055
L054: end //! trap out-of-bounds
L055: push fp[2]; push 262163; add; pop in; push sb[in]; pop fp[4]
      push fp[4]; push fp[0]; compne; j1 L058
      push fp[2]; push 0; complt; j1 L056
      push fp[2]; push 262146; compge; j0 L057
L056: end //! trap out-of-bounds
L057: push fp[2]; push 524309; add; pop in; push sb[in]; pop fp[4]
      push fp[2]; push fp[4]; call L060; pop in
L058: push fp[0]; push fp[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      jmp L049
L059: push 0; ret

// _text_move: fp[0] text, fp[1] room, fp[2] from, fp[3] to, fp[4] length
L060: var 2, 3
      push sb[16]; push 0; complt; j1 L061
      push sb[16]; push 4194310; compge; j0 L062
L061: end //! trap out-of-bounds
L062: push fp[0]; push sb[16]; push 786455; add; pop in; pop sb[in]
      push sb[16]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[3]; push 0; complt; j1 L063
      push fp[3]; push 4194310; compge; j0 L064
L063: end //! trap out-of-bounds
L064: push fp[1]; push fp[3]; push 786455; add; pop in; pop sb[in]
      push fp[3]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[0]; push 0; complt; j1 L065
      push fp[0]; push 262146; compge; j0 L066
L065: end //! trap out-of-bounds
L066: push fp[0]; push 262163; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L067
      push fp[0]; push 262146; compge; j0 L068
L067: end //! trap out-of-bounds
L068: push fp[0]; push 524309; add; pop in; push sb[in]; pop fp[4]
      push fp[2]; push fp[3]; push fp[4]; call L071; pop in
      push fp[0]; push 0; complt; j1 L069
      push fp[0]; push 262146; compge; j0 L070
L069: end //! trap out-of-bounds
L070: push fp[3]; push fp[0]; push 262163; add; pop in; pop sb[in]
      push fp[3]; push fp[1]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[16]
      push 0; ret

// _text_copy: fp[0] from, fp[1] to, fp[2] count, fp[3] c
L071: var 3, 1
L072: push fp[2]; push 0; compeq; j1 L077
      push fp[0]; push 0; complt; j1 L073
      push fp[0]; push 4194310; compge; j0 L074
L073: end //! trap out-of-bounds
L074: push fp[0]; push 786455; add; pop in; push sb[in]; pop fp[3]
      push fp[1]; push 0; complt; j1 L075
      push fp[1]; push 4194310; compge; j0 L076
L075: end //! trap out-of-bounds
L076: push fp[3]; push fp[1]; push 786455; add; pop in; pop sb[in]
      push fp[0]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[0]
      push fp[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      push fp[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
      jmp L072
L077: push 0; ret

// _text_extend: fp[0] text, fp[1] other, fp[2] from, fp[3] to, fp[4] length, fp[5] more
L078: var 2, 4
      push fp[1]; push 0; complt; j1 L079
      push fp[1]; push 262146; compge; j0 L080
L079: end //! trap out-of-bounds
L080: push fp[1]; push 524309; add; pop in; push sb[in]; pop fp[5]
      push fp[0]; push fp[5]; call L036; pop in
      push fp[0]; push 0; complt; j1 L081
      push fp[0]; push 262146; compge; j0 L082
L081: end //! trap out-of-bounds
L082: push fp[0]; push 524309; add; pop in; push sb[in]; pop fp[4]
      push fp[1]; push 0; complt; j1 L083
      push fp[1]; push 262146; compge; j0 L084
L083: end //! trap out-of-bounds
L084: push fp[1]; push 262163; add; pop in; push sb[in]; pop fp[2]
      push fp[0]; push 0; complt; j1 L085
      push fp[0]; push 262146; compge; j0 L086
L085: end //! trap out-of-bounds
L086: push fp[0]; push 262163; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; push fp[4]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[3]
      push fp[2]; push fp[3]; push fp[5]; call L071; pop in
      push fp[4]; push fp[5]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[4]
      push fp[0]; push 0; complt; j1 L087
      push fp[0]; push 262146; compge; j0 L088
L087: end //! trap out-of-bounds
L088: push fp[4]; push fp[0]; push 524309; add; pop in; pop sb[in]
      push 0; ret

// _text_print: fp[0] text, fp[1] at, fp[2] end, fp[3] c
L089: var 1, 3
      push fp[0]; push 0; complt; j1 L090
      push fp[0]; push 262146; compge; j0 L091
L090: end //! trap out-of-bounds
L091: push fp[0]; push 262163; add; pop in; push sb[in]; pop fp[1]
      push fp[0]; push 0; complt; j1 L092
      push fp[0]; push 262146; compge; j0 L093
L092: end //! trap out-of-bounds
L093: push fp[0]; push 524309; add; pop in; push sb[in]; pop fp[2]
      push fp[2]; push fp[1]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[2]
L094: push fp[1]; push fp[2]; compge; j1 L097
      push fp[1]; push 0; complt; j1 L095
      push fp[1]; push 4194310; compge; j0 L096
L095: end //! trap out-of-bounds
L096: push fp[1]; push 786455; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; putc_
      push fp[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop fp[1]
      jmp L094
L097: push 0; ret
