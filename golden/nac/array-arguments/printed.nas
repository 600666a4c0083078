// main: sb[1] _t1, sb[2] _t2, sb[3] _t3, sb[4] _memory_s16[16]
      push 20; pop sp                                         // keep 20 cells for the globals
      push -1; push 4; pop in; pop sb[in]                     // _memory_s16[0] = -1
      push -2; push 5; pop in; pop sb[in]                     // _memory_s16[1] = -2
      push -3; push 6; pop in; pop sb[in]                     // _memory_s16[2] = -3
      push -4; push 7; pop in; pop sb[in]                     // _memory_s16[3] = -4
      push 0; pop sb[1]                                       // _t1 = 0
L000: call L026; pop sb[2]                                    // _t2 = _read_s16 ()
      push sb[1]; push 0; complt; j1 L001                     // if _t1 < 0 goto L001
      push sb[1]; push 4; compge; j0 L002                     // unless _t1 >= 4 goto L002
L001: end //! trap out-of-bounds
L002: push sb[1]; push 4; add; pop sb[3]                      // _t3 = _t1 + 4
      push sb[3]; push 0; complt; j1 L003                     // if _t3 < 0 goto L003
      push sb[3]; push 16; compge; j0 L004                    // unless _t3 >= 16 goto L004
L003: end //! trap out-of-bounds
L004: push sb[2]; push sb[3]; push 4; add; pop in; pop sb[in]  // _memory_s16[_t3] = _t2
      push sb[1]; push 1; add; pop sb[1]                      // _t1 = _t1 + 1
      push sb[1]; push 4; complt; j1 L000                     // if _t1 < 4 goto L000
      push 4; push 8; push 12; call L025; pop in              // main (4, 8, 12)
      push 0; pop sb[1]                                       // _t1 = 0
L005: push sb[1]; push 0; complt; j1 L006                     // if _t1 < 0 goto L006
      push sb[1]; push 4; compge; j0 L007                     // unless _t1 >= 4 goto L007
L006: end //! trap out-of-bounds
L007: push sb[1]; push 8; add; pop sb[3]                      // _t3 = _t1 + 8
      push sb[3]; push 0; complt; j1 L008                     // if _t3 < 0 goto L008
      push sb[3]; push 16; compge; j0 L009                    // unless _t3 >= 16 goto L009
L008: end //! trap out-of-bounds
L009: push sb[3]; push 4; add; pop in; push sb[in]; pop sb[2]  // _t2 = _memory_s16[_t3]
      push sb[2]; puti                                        // print _t2
      push sb[1]; push 1; add; pop sb[1]                      // _t1 = _t1 + 1
      push sb[1]; push 4; complt; j1 L005                     // if _t1 < 4 goto L005
      push 0; pop sb[1]                                       // _t1 = 0
L010: push sb[1]; push 0; complt; j1 L011                     // if _t1 < 0 goto L011
      push sb[1]; push 4; compge; j0 L012                     // unless _t1 >= 4 goto L012
L011: end //! trap out-of-bounds
L012: push sb[1]; push 12; add; pop sb[3]                     // _t3 = _t1 + 12
      push sb[3]; push 0; complt; j1 L013                     // if _t3 < 0 goto L013
      push sb[3]; push 16; compge; j0 L014                    // unless _t3 >= 16 goto L014
L013: end //! trap out-of-bounds
L014: push sb[3]; push 4; add; pop in; push sb[in]; pop sb[2]  // _t2 = _memory_s16[_t3]
      push sb[2]; puti                                        // print _t2
      push sb[1]; push 1; add; pop sb[1]                      // _t1 = _t1 + 1
      push sb[1]; push 4; complt; j1 L010                     // if _t1 < 4 goto L010
      end                                                     // stop

// reverse: fp[0] from, fp[1] to, fp[2] v, fp[3] i, fp[4] j, fp[5] _t1
L015: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[3]                                       // i = 0
      push 3; pop fp[4]                                       // j = 3
L016: push fp[3]; push 0; complt; j1 L017                     // if i < 0 goto L017
      push fp[3]; push 4; compge; j0 L018                     // unless i >= 4 goto L018
L017: end //! trap out-of-bounds
L018: push fp[3]; push fp[0]; add; pop fp[5]                  // _t1 = i + from
      push fp[5]; push 0; complt; j1 L019                     // if _t1 < 0 goto L019
      push fp[5]; push 16; compge; j0 L020                    // unless _t1 >= 16 goto L020
L019: end //! trap out-of-bounds
L020: push fp[5]; push 4; add; pop in; push sb[in]; pop fp[2]  // v = _memory_s16[_t1]
      push fp[4]; push 0; complt; j1 L021                     // if j < 0 goto L021
      push fp[4]; push 4; compge; j0 L022                     // unless j >= 4 goto L022
L021: end //! trap out-of-bounds
L022: push fp[4]; push fp[1]; add; pop fp[5]                  // _t1 = j + to
      push fp[5]; push 0; complt; j1 L023                     // if _t1 < 0 goto L023
      push fp[5]; push 16; compge; j0 L024                    // unless _t1 >= 16 goto L024
L023: end //! trap out-of-bounds
L024: push fp[2]; push fp[5]; push 4; add; pop in; pop sb[in]  // _memory_s16[_t1] = v
      push fp[3]; push 1; add; call L029; pop fp[3]           // i = _wrap_s16 (i + 1)
      push fp[4]; push 1; sub; call L029; pop fp[4]           // j = _wrap_s16 (j - 1)
      push fp[3]; push 4; complt; j1 L016                     // if i < 4 goto L016
      push 0; ret                                             // return 0

// main: fp[0] given, fp[1] first, fp[2] second
L025: var 3, 0                                                // arguments: 3, locals: 0
      push fp[0]; push fp[1]; call L015; pop in               // reverse (given, first)
      push 0; push fp[2]; call L015; pop in                   // reverse (0, second)
      push 0; ret                                             // return 0

// ---- support ----
// _read_s16 ...
// _wrap_s16 ...
