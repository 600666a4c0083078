// main: sb[1] _param1_int, sb[2] p, sb[3] q, sb[4] _memory[2]
      push 6; pop sp                                          // keep 6 cells for the globals
      push 1; push 4; pop in; pop sb[in]                      // _memory[0] = 1
      push 2; push 5; pop in; pop sb[in]                      // _memory[1] = 2
      push 33554433; pop sb[3]                                // q = 33554433
      push sb[3]; push sb[2]; call L000; pop in               // swap (q, p)
      push 4; pop in; push sb[in]; pop sb[1]                  // _param1_int = _memory[0]
      push sb[1]; puti                                        // print _param1_int
      push 5; pop in; push sb[in]; pop sb[1]                  // _param1_int = _memory[1]
      push sb[1]; puti                                        // print _param1_int
      end                                                     // stop

// swap: fp[0] arg1, fp[1] arg2, fp[2] _t1, fp[3] _t2, fp[4] _t3, fp[5] a
// swap: fp[6] b, fp[7] t
L000: var 2, 6                                                // arguments: 2, locals: 6
      push fp[1]; pop fp[5]                                   // a = arg2
      push fp[0]; pop fp[6]                                   // b = arg1
      push fp[5]; push 33554432; mod; pop fp[2]               // _t1 = a % 33554432
      push fp[2]; push 0; complt; j1 L001                     // if _t1 < 0 goto L001
      push fp[2]; push 2; compge; j0 L002                     // unless _t1 >= 2 goto L002
L001: end //! trap out-of-bounds
L002: push fp[2]; push 4; add; pop in; push sb[in]; pop fp[7]  // t = _memory[_t1]
      push fp[6]; push 33554432; mod; pop fp[2]               // _t1 = b % 33554432
      push fp[2]; push 0; complt; j1 L003                     // if _t1 < 0 goto L003
      push fp[2]; push 2; compge; j0 L004                     // unless _t1 >= 2 goto L004
L003: end //! trap out-of-bounds
L004: push fp[2]; push 4; add; pop in; push sb[in]; pop fp[3]  // _t2 = _memory[_t1]
      push fp[5]; push 33554432; mod; pop fp[4]               // _t3 = a % 33554432
      push fp[4]; push 0; complt; j1 L005                     // if _t3 < 0 goto L005
      push fp[4]; push 2; compge; j0 L006                     // unless _t3 >= 2 goto L006
L005: end //! trap out-of-bounds
L006: push fp[3]; push fp[4]; push 4; add; pop in; pop sb[in]  // _memory[_t3] = _t2
      push fp[6]; push 33554432; mod; pop fp[2]               // _t1 = b % 33554432
      push fp[2]; push 0; complt; j1 L007                     // if _t1 < 0 goto L007
      push fp[2]; push 2; compge; j0 L008                     // unless _t1 >= 2 goto L008
L007: end //! trap out-of-bounds
L008: push fp[7]; push fp[2]; push 4; add; pop in; pop sb[in]  // _memory[_t1] = t
      push 0; ret                                             // return 0
