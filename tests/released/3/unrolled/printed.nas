// main: sb[1] x, sb[2] total, sb[3] _t1
      push 4; pop sp                                          // keep 4 cells for the globals
      geti; pop sb[3]                                         // _t1 = the next number of the input
      push sb[3]; push 0; complt; j1 L000                     // if _t1 < 0 goto L000
      push sb[3]; push 255; compgt; j0 L001                   // unless _t1 > 255 goto L001
L000: end //! trap bad-value
L001: push sb[3]                                              // push _t1
      call L002                                               // push ones (top)
      puti                                                    // print top
      end                                                     // stop

// ones: fp[0] x, fp[1] total, fp[2] part, fp[3] _t1, fp[4] _t2, fp[5] _t3
// ones: fp[6] _t4, fp[7] _t5, fp[8] _t6, fp[9] _t7, fp[10] _t8
L002: var 1, 10                                               // arguments: 1, locals: 10
      push fp[0]; push 2; div; pop fp[3]                      // _t1 = x / 2
      push fp[3]; push 85; call L003                          // push _bits_and (_t1, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[3]  // _t1 = (top % 256 + 256) % 256
      push fp[0]; push 85; call L003                          // push _bits_and (x, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push fp[3]; add                             // push _t2 + _t1
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push 4; div; pop fp[5]                      // _t3 = _t2 / 4
      push fp[5]; push 51; call L003                          // push _bits_and (_t3, 51)
      push 256; mod; push 256; add; push 256; mod; pop fp[5]  // _t3 = (top % 256 + 256) % 256
      push fp[4]; push 51; call L003                          // push _bits_and (_t2, 51)
      push 256; mod; push 256; add; push 256; mod             // push (top % 256 + 256) % 256
      push fp[5]; add                                         // push top + _t3
      push 256; mod; push 256; add; push 256; mod; pop fp[6]  // _t4 = (top % 256 + 256) % 256
      push fp[6]; push 16; div                                // push _t4 / 16
      pop fp[7]                                               // _t5 = top
      push fp[6]                                              // push _t4
      push 16; mod; push 16; add; push 16; mod                // push (top % 16 + 16) % 16
      push fp[7]; add; pop fp[2]                              // part = top + _t5
      push 0; push fp[2]; add; pop fp[1]                      // total = 0 + part
      push fp[0]; push 2; div; pop fp[2]                      // part = x / 2
      push fp[2]; push 2; div; pop fp[3]                      // _t1 = part / 2
      push fp[3]; push 85; call L003                          // push _bits_and (_t1, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[3]  // _t1 = (top % 256 + 256) % 256
      push fp[2]; push 85; call L003                          // push _bits_and (part, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push fp[3]; add                             // push _t2 + _t1
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push 4; div; pop fp[5]                      // _t3 = _t2 / 4
      push fp[5]; push 51; call L003                          // push _bits_and (_t3, 51)
      push 256; mod; push 256; add; push 256; mod; pop fp[5]  // _t3 = (top % 256 + 256) % 256
      push fp[4]; push 51; call L003                          // push _bits_and (_t2, 51)
      push 256; mod; push 256; add; push 256; mod             // push (top % 256 + 256) % 256
      push fp[5]; add                                         // push top + _t3
      push 256; mod; push 256; add; push 256; mod; pop fp[6]  // _t4 = (top % 256 + 256) % 256
      push fp[6]; push 16; div                                // push _t4 / 16
      pop fp[7]                                               // _t5 = top
      push fp[6]                                              // push _t4
      push 16; mod; push 16; add; push 16; mod                // push (top % 16 + 16) % 16
      push fp[7]; add; pop fp[2]                              // part = top + _t5
      push fp[1]; push fp[2]; add; pop fp[1]                  // total = total + part
      push fp[0]; push 4; div; pop fp[2]                      // part = x / 4
      push fp[2]; push 2; div; pop fp[3]                      // _t1 = part / 2
      push fp[3]; push 85; call L003                          // push _bits_and (_t1, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[3]  // _t1 = (top % 256 + 256) % 256
      push fp[2]; push 85; call L003                          // push _bits_and (part, 85)
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push fp[3]; add                             // push _t2 + _t1
      push 256; mod; push 256; add; push 256; mod; pop fp[4]  // _t2 = (top % 256 + 256) % 256
      push fp[4]; push 4; div; pop fp[5]                      // _t3 = _t2 / 4
      push fp[5]; push 51; call L003                          // push _bits_and (_t3, 51)
      push 256; mod; push 256; add; push 256; mod; pop fp[5]  // _t3 = (top % 256 + 256) % 256
      push fp[4]; push 51; call L003                          // push _bits_and (_t2, 51)
      push 256; mod; push 256; add; push 256; mod             // push (top % 256 + 256) % 256
      push fp[5]; add                                         // push top + _t3
      push 256; mod; push 256; add; push 256; mod; pop fp[6]  // _t4 = (top % 256 + 256) % 256
      push fp[6]; push 16; div                                // push _t4 / 16
      pop fp[7]                                               // _t5 = top
      push fp[6]                                              // push _t4
      push 16; mod; push 16; add; push 16; mod                // push (top % 16 + 16) % 16
      push fp[7]; add; pop fp[2]                              // part = top + _t5
      push fp[1]; push fp[2]; add; pop fp[1]                  // total = total + part
      push fp[1]; ret                                         // return total

// ---- support ----

// The bitwise and, a bit at a time.
// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L003: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // result = 0
      push 1; pop fp[3]                                       // weight = 1
L004: push fp[0]; j0 L006                                     // unless a goto L006
      push fp[1]; j0 L006                                     // unless b goto L006
      push fp[0]; push fp[1]; compeq; j1 L005                 // if a == b goto L005
      push fp[0]; push 2; mod; pop fp[4]                      // x = a % 2
      push fp[4]; push fp[4]; mul; pop fp[4]                  // x = x * x
      push fp[0]; push fp[4]; sub; pop fp[0]                  // a = a - x
      push fp[0]; push 2; div; pop fp[0]                      // a = a / 2
      push fp[1]; push 2; mod; pop fp[5]                      // y = b % 2
      push fp[5]; push fp[5]; mul; pop fp[5]                  // y = y * y
      push fp[1]; push fp[5]; sub; pop fp[1]                  // b = b - y
      push fp[1]; push 2; div; pop fp[1]                      // b = b / 2
      push fp[4]; push fp[5]; mul                             // push x * y
      push fp[3]; mul; pop fp[4]                              // x = top * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
      push fp[3]; push fp[3]; add; pop fp[3]                  // weight = weight + weight
      jmp L004                                                // goto L004
L005: push fp[0]; push fp[3]; mul; pop fp[4]                  // x = a * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
L006: push fp[2]; ret                                         // return result
