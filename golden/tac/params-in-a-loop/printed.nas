// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] _t6
// main: sb[7] _t7, sb[8] _t8, sb[9] _t9, sb[10] _t10, sb[11] _t11, sb[12] _t12
// main: sb[13] _t13, sb[14] _t14, sb[15] _t15, sb[16] _t16, sb[17] _t17, sb[18] i
// main: sb[19] t, sb[20] r, sb[21] _stack_height, sb[22] _stack[1048576]
      push 1048598; pop sp                                    // keep 1048598 cells for the globals
L000: push sb[18]; push 1; add; call L032; pop sb[18]         // i = _wrap_s32 (i + 1)
      push sb[18]; push sb[18]; mul; call L032; pop sb[19]    // t = _wrap_s32 (i * i)
      push sb[21]; push 1048576; compge; j0 L001              // unless _stack_height >= 1048576 goto L001
      end //! trap limit
L001: push sb[21]; push 0; complt; j1 L002                    // if _stack_height < 0 goto L002
      push sb[21]; push 1048576; compge; j0 L003              // unless _stack_height >= 1048576 goto L003
L002: end //! trap out-of-bounds
L003: push sb[19]; push sb[21]; push 22; add; pop in; pop sb[in]  // _stack[_stack_height] = t
      push sb[21]; push 1; add; call L032; pop sb[21]         // _stack_height = _wrap_s32 (_stack_height + 1)
      push sb[19]; pop sb[1]                                  // _param1 = t
      push sb[18]; push 4; complt; j1 L000                    // if i < 4 goto L000
      push sb[21]; push 4; sub; pop sb[2]                     // _t2 = _stack_height - 4
      push sb[2]; push 0; compgt; j0 L004                     // unless _t2 > 0 goto L004
      push sb[2]; pop sb[3]                                   // _t3 = _t2
      jmp L005                                                // goto L005
L004: push 0; pop sb[3]                                       // _t3 = 0
L005: push sb[3]; push 0; complt; j1 L006                     // if _t3 < 0 goto L006
      push sb[3]; push 1048576; compge; j0 L007               // unless _t3 >= 1048576 goto L007
L006: end //! trap out-of-bounds
L007: push sb[3]; push 22; add; pop in; push sb[in]; pop sb[4]  // _t4 = _stack[_t3]
      push sb[2]; push 0; complt; j0 L008                     // unless _t2 < 0 goto L008
      push 6; pop sb[5]                                       // _t5 = 6
      jmp L009                                                // goto L009
L008: push 0; pop sb[5]                                       // _t5 = 0
L009: push sb[21]; push 3; sub; pop sb[6]                     // _t6 = _stack_height - 3
      push sb[6]; push 0; compgt; j0 L010                     // unless _t6 > 0 goto L010
      push sb[6]; pop sb[7]                                   // _t7 = _t6
      jmp L011                                                // goto L011
L010: push 0; pop sb[7]                                       // _t7 = 0
L011: push sb[7]; push 0; complt; j1 L012                     // if _t7 < 0 goto L012
      push sb[7]; push 1048576; compge; j0 L013               // unless _t7 >= 1048576 goto L013
L012: end //! trap out-of-bounds
L013: push sb[7]; push 22; add; pop in; push sb[in]; pop sb[8]  // _t8 = _stack[_t7]
      push sb[6]; push 0; complt; j0 L014                     // unless _t6 < 0 goto L014
      push 6; pop sb[9]                                       // _t9 = 6
      jmp L015                                                // goto L015
L014: push 0; pop sb[9]                                       // _t9 = 0
L015: push sb[21]; push 2; sub; pop sb[10]                    // _t10 = _stack_height - 2
      push sb[10]; push 0; compgt; j0 L016                    // unless _t10 > 0 goto L016
      push sb[10]; pop sb[11]                                 // _t11 = _t10
      jmp L017                                                // goto L017
L016: push 0; pop sb[11]                                      // _t11 = 0
L017: push sb[11]; push 0; complt; j1 L018                    // if _t11 < 0 goto L018
      push sb[11]; push 1048576; compge; j0 L019              // unless _t11 >= 1048576 goto L019
L018: end //! trap out-of-bounds
L019: push sb[11]; push 22; add; pop in; push sb[in]; pop sb[12]  // _t12 = _stack[_t11]
      push sb[10]; push 0; complt; j0 L020                    // unless _t10 < 0 goto L020
      push 6; pop sb[13]                                      // _t13 = 6
      jmp L021                                                // goto L021
L020: push 0; pop sb[13]                                      // _t13 = 0
L021: push sb[21]; push 1; sub; pop sb[14]                    // _t14 = _stack_height - 1
      push sb[14]; push 0; compgt; j0 L022                    // unless _t14 > 0 goto L022
      push sb[14]; pop sb[15]                                 // _t15 = _t14
      jmp L023                                                // goto L023
L022: push 0; pop sb[15]                                      // _t15 = 0
L023: push sb[15]; push 0; complt; j1 L024                    // if _t15 < 0 goto L024
      push sb[15]; push 1048576; compge; j0 L025              // unless _t15 >= 1048576 goto L025
L024: end //! trap out-of-bounds
L025: push sb[15]; push 22; add; pop in; push sb[in]; pop sb[16]  // _t16 = _stack[_t15]
      push sb[14]; push 0; complt; j0 L026                    // unless _t14 < 0 goto L026
      push 6; pop sb[17]                                      // _t17 = 6
      jmp L027                                                // goto L027
L026: push 0; pop sb[17]                                      // _t17 = 0
L027: push sb[4]; push sb[5]; push sb[8]; push sb[9]; push sb[12]; push sb[13]; push sb[16]; push sb[17]; call L029; pop sb[20]  // r = ends (_t4, _t5, _t8, _t9, _t12, _t13, _t16, _t17)
      push sb[21]; push 4; complt; j0 L028                    // unless _stack_height < 4 goto L028
      end //! trap out-of-bounds
L028: push sb[21]; push 4; sub; call L032; pop sb[21]         // _stack_height = _wrap_s32 (_stack_height - 4)
      push sb[20]; puti                                       // print r
      end                                                     // stop

// ends: fp[0] arg1, fp[1] arg1_tag, fp[2] _arg2, fp[3] _arg2_tag, fp[4] _arg3, fp[5] _arg3_tag
// ends: fp[6] arg4, fp[7] arg4_tag, fp[8] result, fp[9] a, fp[10] b, fp[11] s
L029: var 8, 4                                                // arguments: 8, locals: 4
      push fp[7]; push 6; compeq; j0 L030                     // unless arg4_tag == 6 goto L030
      end //! trap out-of-bounds
L030: push fp[6]; pop fp[9]                                   // a = arg4
      push fp[1]; push 6; compeq; j0 L031                     // unless arg1_tag == 6 goto L031
      end //! trap out-of-bounds
L031: push fp[0]; pop fp[10]                                  // b = arg1
      push fp[9]; push fp[10]; sub; call L032; pop fp[11]     // s = _wrap_s32 (a - b)
      push fp[11]; pop fp[8]                                  // result = s
      push fp[8]; ret                                         // return result

// ---- support ----
// _wrap_s32 ...
