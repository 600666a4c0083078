// main: sb[1] in1, sb[2] in2, sb[3] out1
      push 4; pop sp                                          // keep 4 cells for the globals
      call L011; pop sb[1]                                    // in1 = _read_s16 ()
      call L011; pop sb[2]                                    // in2 = _read_s16 ()
      push sb[1]; push sb[2]; call L000; pop sb[3]            // out1 = eda (in1, in2)
      push sb[3]; puti                                        // print out1
      end                                                     // stop

// eda: fp[0] in1, fp[1] in2, fp[2] out1, fp[3] width, fp[4] height, fp[5] longer
// eda: fp[6] shorter, fp[7] eighth
L000: var 2, 6                                                // arguments: 2, locals: 6
      push fp[0]; push 0; complt; j0 L001                     // unless in1 < 0 goto L001
      push fp[0]; neg; call L014; pop fp[3]                   // width = _wrap_u16 (-in1)
      jmp L002                                                // goto L002
L001: push fp[0]; call L014; pop fp[3]                        // width = _wrap_u16 (in1)
L002: push fp[1]; push 0; complt; j0 L003                     // unless in2 < 0 goto L003
      push fp[1]; neg; call L014; pop fp[4]                   // height = _wrap_u16 (-in2)
      jmp L004                                                // goto L004
L003: push fp[1]; call L014; pop fp[4]                        // height = _wrap_u16 (in2)
L004: push fp[3]; push fp[4]; compgt; j0 L005                 // unless width > height goto L005
      push fp[3]; pop fp[5]                                   // longer = width
      jmp L006                                                // goto L006
L005: push fp[4]; pop fp[5]                                   // longer = height
L006: push fp[3]; push fp[4]; complt; j0 L007                 // unless width < height goto L007
      push fp[3]; pop fp[6]                                   // shorter = width
      jmp L008                                                // goto L008
L007: push fp[4]; pop fp[6]                                   // shorter = height
L008: push fp[5]; push 8; div; pop fp[7]                      // eighth = longer / 8
      push fp[6]; push 2; div; pop fp[2]                      // out1 = shorter / 2
      push fp[2]; push fp[5]; add; call L014; pop fp[2]       // out1 = _wrap_u16 (out1 + longer)
      push fp[2]; push fp[7]; sub; call L014; pop fp[2]       // out1 = _wrap_u16 (out1 - eighth)
      push fp[2]; push fp[5]; compgt; j0 L009                 // unless out1 > longer goto L009
      jmp L010                                                // goto L010
L009: push fp[5]; pop fp[2]                                   // out1 = longer
L010: push fp[2]; ret                                         // return out1

// ---- support ----
// _read_s16 ...
// _wrap_u16 ...
// _wrap_s16 ...
