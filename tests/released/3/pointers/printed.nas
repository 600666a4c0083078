// main: sb[1] _param1, sb[2] _t2, sb[3] _t3, sb[4] _t4, sb[5] _t5, sb[6] p
// main: sb[7] q, sb[8] s, sb[9] _memory[5], sb[14] _bounds[3]
      push 17; pop sp                                         // keep 17 cells for the globals
      push 4; push 15; pop in; pop sb[in]                     // _bounds[1] = 4
      push 5; push 16; pop in; pop sb[in]                     // _bounds[2] = 5
      push 1; push 13; pop in; pop sb[in]                     // _memory[4] = 1
      push 33554436; pop sb[6]                                // p = 33554436
      push 13; pop in; push sb[in]; pop sb[2]                 // _t2 = _memory[4]
      push sb[2]; push 4; add; call L028; pop sb[3]           // _t3 = _wrap_s32 (_t2 + 4)
      push sb[6]; push 33554432; mod; pop sb[4]               // _t4 = p % 33554432
      push sb[4]; push 0; complt; j1 L000                     // if _t4 < 0 goto L000
      push sb[4]; push 5; compge; j0 L001                     // unless _t4 >= 5 goto L001
L000: end //! trap out-of-bounds
L001: push sb[3]; push sb[4]; push 9; add; pop in; pop sb[in]  // _memory[_t4] = _t3
      push sb[7]; push 33554432; mod; pop sb[4]               // _t4 = q % 33554432
      push sb[4]; push 0; complt; j1 L002                     // if _t4 < 0 goto L002
      push sb[4]; push 5; compge; j0 L003                     // unless _t4 >= 5 goto L003
L002: end //! trap out-of-bounds
L003: push 10; push sb[4]; push 9; add; pop in; pop sb[in]    // _memory[_t4] = 10
      push sb[7]; push 33554432; div; pop sb[4]               // _t4 = q / 33554432
      push sb[7]; push 33554432; mod; pop sb[5]               // _t5 = q % 33554432
      push sb[5]; push 3; add; pop sb[5]                      // _t5 = _t5 + 3
      push sb[4]; push 0; complt; j1 L004                     // if _t4 < 0 goto L004
      push sb[4]; push 3; compge; j0 L005                     // unless _t4 >= 3 goto L005
L004: end //! trap out-of-bounds
L005: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[2]  // _t2 = _bounds[_t4]
      push sb[5]; push sb[2]; complt; j0 L006                 // unless _t5 < _t2 goto L006
      end //! trap out-of-bounds
L006: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[4]; push 0; complt; j1 L007                     // if _t4 < 0 goto L007
      push sb[4]; push 3; compge; j0 L008                     // unless _t4 >= 3 goto L008
L007: end //! trap out-of-bounds
L008: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[3]  // _t3 = _bounds[_t4]
      push sb[5]; push sb[3]; compge; j0 L009                 // unless _t5 >= _t3 goto L009
      end //! trap out-of-bounds
L009: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[7]; push 3; add; pop sb[7]                      // q = q + 3
      push sb[6]; push 33554432; mod; pop sb[4]               // _t4 = p % 33554432
      push sb[4]; push 0; complt; j1 L010                     // if _t4 < 0 goto L010
      push sb[4]; push 5; compge; j0 L011                     // unless _t4 >= 5 goto L011
L010: end //! trap out-of-bounds
L011: push sb[4]; push 9; add; pop in; push sb[in]; pop sb[2]  // _t2 = _memory[_t4]
      push sb[2]; push 2; mul; call L028; pop sb[3]           // _t3 = _wrap_s32 (_t2 * 2)
      push sb[7]; push 33554432; mod; pop sb[5]               // _t5 = q % 33554432
      push sb[5]; push 0; complt; j1 L012                     // if _t5 < 0 goto L012
      push sb[5]; push 5; compge; j0 L013                     // unless _t5 >= 5 goto L013
L012: end //! trap out-of-bounds
L013: push sb[3]; push sb[5]; push 9; add; pop in; pop sb[in]  // _memory[_t5] = _t3
      push sb[7]; push 33554432; div; pop sb[4]               // _t4 = q / 33554432
      push sb[7]; push 33554432; mod; pop sb[5]               // _t5 = q % 33554432
      push sb[5]; push 1; sub; pop sb[5]                      // _t5 = _t5 - 1
      push sb[4]; push 0; complt; j1 L014                     // if _t4 < 0 goto L014
      push sb[4]; push 3; compge; j0 L015                     // unless _t4 >= 3 goto L015
L014: end //! trap out-of-bounds
L015: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[2]  // _t2 = _bounds[_t4]
      push sb[5]; push sb[2]; complt; j0 L016                 // unless _t5 < _t2 goto L016
      end //! trap out-of-bounds
L016: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[4]; push 0; complt; j1 L017                     // if _t4 < 0 goto L017
      push sb[4]; push 3; compge; j0 L018                     // unless _t4 >= 3 goto L018
L017: end //! trap out-of-bounds
L018: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[3]  // _t3 = _bounds[_t4]
      push sb[5]; push sb[3]; compge; j0 L019                 // unless _t5 >= _t3 goto L019
      end //! trap out-of-bounds
L019: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[7]; push 1; sub; pop sb[7]                      // q = q - 1
      push sb[7]; push 33554432; mod; pop sb[4]               // _t4 = q % 33554432
      push sb[4]; push 0; complt; j1 L020                     // if _t4 < 0 goto L020
      push sb[4]; push 5; compge; j0 L021                     // unless _t4 >= 5 goto L021
L020: end //! trap out-of-bounds
L021: push 7; push sb[4]; push 9; add; pop in; pop sb[in]     // _memory[_t4] = 7
      push 12; pop in; push sb[in]; pop sb[2]                 // _t2 = _memory[3]
      push 11; pop in; push sb[in]; pop sb[3]                 // _t3 = _memory[2]
      push sb[2]; push sb[3]; add; call L028; pop sb[8]       // s = _wrap_s32 (_t2 + _t3)
      push 13; pop in; push sb[in]; pop sb[1]                 // _param1 = _memory[4]
      push sb[1]; puti                                        // print _param1
      push sb[8]; puti                                        // print s
      push 9; pop in; push sb[in]; pop sb[1]                  // _param1 = _memory[0]
      push sb[1]; puti                                        // print _param1
      push sb[7]; push 33554432; div; pop sb[4]               // _t4 = q / 33554432
      push sb[7]; push 33554432; mod; pop sb[5]               // _t5 = q % 33554432
      push sb[5]; push 2; add; pop sb[5]                      // _t5 = _t5 + 2
      push sb[4]; push 0; complt; j1 L022                     // if _t4 < 0 goto L022
      push sb[4]; push 3; compge; j0 L023                     // unless _t4 >= 3 goto L023
L022: end //! trap out-of-bounds
L023: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[2]  // _t2 = _bounds[_t4]
      push sb[5]; push sb[2]; complt; j0 L024                 // unless _t5 < _t2 goto L024
      end //! trap out-of-bounds
L024: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[4]; push 0; complt; j1 L025                     // if _t4 < 0 goto L025
      push sb[4]; push 3; compge; j0 L026                     // unless _t4 >= 3 goto L026
L025: end //! trap out-of-bounds
L026: push sb[4]; push 14; add; pop in; push sb[in]; pop sb[3]  // _t3 = _bounds[_t4]
      push sb[5]; push sb[3]; compge; j0 L027                 // unless _t5 >= _t3 goto L027
      end //! trap out-of-bounds
L027: push sb[4]; push 1; add; pop sb[4]                      // _t4 = _t4 + 1
      push sb[7]; push 2; add; pop sb[7]                      // q = q + 2
      end                                                     // stop

// ---- support ----

// Keeps the low 32 bits, as a signed number.
// _wrap_s32: fp[0] value
L028: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; ret  // return value * 65536 * 65536 / 65536 / 65536
