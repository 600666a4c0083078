// main: sb[1] in1, sb[2] in2, sb[3] out1, sb[4] _t1
      push 5; pop sp                                          // keep 5 cells for the globals
      geti; pop sb[4]                                         // _t1 = the next number of the input
      push sb[4]; push -32768; complt; j1 L000                // if _t1 < -32768 goto L000
      push sb[4]; push 32767; compgt; j0 L001                 // unless _t1 > 32767 goto L001
L000: end //! trap bad-value
L001: push sb[4]; pop sb[1]                                   // in1 = _t1
      geti; pop sb[4]                                         // _t1 = the next number of the input
      push sb[4]; push -32768; complt; j1 L002                // if _t1 < -32768 goto L002
      push sb[4]; push 32767; compgt; j0 L003                 // unless _t1 > 32767 goto L003
L002: end //! trap bad-value
L003: push sb[4]; pop sb[2]                                   // in2 = _t1
      push sb[1]; push sb[2]; call L004                       // push eda (in1, in2)
      puti                                                    // print top
      end                                                     // stop

// eda: fp[0] in1, fp[1] in2, fp[2] out1, fp[3] width, fp[4] height, fp[5] longer
// eda: fp[6] shorter, fp[7] eighth
L004: var 2, 6                                                // arguments: 2, locals: 6
      push fp[0]; push 0; complt; j0 L005                     // unless in1 < 0 goto L005
      push fp[0]; neg                                         // push -in1
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[3]  // width = (top % 65536 + 65536) % 65536
      jmp L006                                                // goto L006
L005: push fp[0]                                              // push in1
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[3]  // width = (top % 65536 + 65536) % 65536
L006: push fp[1]; push 0; complt; j0 L007                     // unless in2 < 0 goto L007
      push fp[1]; neg                                         // push -in2
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[4]  // height = (top % 65536 + 65536) % 65536
      jmp L008                                                // goto L008
L007: push fp[1]                                              // push in2
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[4]  // height = (top % 65536 + 65536) % 65536
L008: push fp[3]; push fp[4]; compgt; j0 L009                 // unless width > height goto L009
      push fp[3]; pop fp[5]                                   // longer = width
      jmp L010                                                // goto L010
L009: push fp[4]; pop fp[5]                                   // longer = height
L010: push fp[3]; push fp[4]; complt; j0 L011                 // unless width < height goto L011
      push fp[3]; pop fp[6]                                   // shorter = width
      jmp L012                                                // goto L012
L011: push fp[4]; pop fp[6]                                   // shorter = height
L012: push fp[5]; push 8; div; pop fp[7]                      // eighth = longer / 8
      push fp[6]; push 2; div; pop fp[2]                      // out1 = shorter / 2
      push fp[2]; push fp[5]; add                             // push out1 + longer
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[2]  // out1 = (top % 65536 + 65536) % 65536
      push fp[2]; push fp[7]; sub                             // push out1 - eighth
      push 65536; mod; push 65536; add; push 65536; mod; pop fp[2]  // out1 = (top % 65536 + 65536) % 65536
      push fp[2]; push fp[5]; compgt; j1 L013                 // if out1 > longer goto L013
      push fp[5]; pop fp[2]                                   // out1 = longer
L013: push fp[2]; ret                                         // return out1
