// main: sb[1] a, sb[2] sum, sb[3] below, sb[4] stored, sb[5] shifted, sb[6] spaced
// main: sb[7] table[300], sb[307] _result2, sb[308] _result3, sb[309] _result4, sb[310] _result5
      push 311; pop sp                                        // keep 311 cells for the globals
      call L001; pop sb[1]                                    // a = _read_u8 ()
      push sb[1]; call L000; pop sb[2]                        // sum = main (a)
      push sb[307]; pop sb[3]                                 // below = _result2
      push sb[308]; pop sb[4]                                 // stored = _result3
      push sb[309]; pop sb[5]                                 // shifted = _result4
      push sb[310]; pop sb[6]                                 // spaced = _result5
      push sb[2]; puti                                        // print sum
      push sb[3]; puti                                        // print below
      push sb[4]; puti                                        // print stored
      push sb[5]; puti                                        // print shifted
      push sb[6]; puti                                        // print spaced
      end                                                     // stop

// main: fp[0] a, fp[1] sum, fp[2] below, fp[3] stored, fp[4] shifted, fp[5] spaced
// main: fp[6] small, fp[7] _t1, fp[8] _t2
L000: var 1, 8                                                // arguments: 1, locals: 8
      push fp[0]; push 255; add; pop fp[1]                    // sum = a + 255
      push fp[0]; push 255; complt; pop fp[2]                 // below = a < 255
      push 15; push 306; pop in; pop sb[in]                   // table[299] = 15
      push 306; pop in; push sb[in]; pop fp[7]                // _t1 = table[299]
      push fp[7]; pop fp[3]                                   // stored = _t1
      push 3; pop fp[6]                                       // small = 3
      push 256; pop fp[8]                                     // _t2 = 256
      push fp[6]; push fp[8]; mul; call L004; pop fp[4]       // shifted = _wrap_u16 (small * _t2)
      push -5; pop fp[5]                                      // spaced = -5
      push fp[2]; pop sb[307]                                 // _result2 = below
      push fp[3]; pop sb[308]                                 // _result3 = stored
      push fp[4]; pop sb[309]                                 // _result4 = shifted
      push fp[5]; pop sb[310]                                 // _result5 = spaced
      push fp[1]; ret                                         // return sum

// ---- support ----
// _read_u8 ...
// _wrap_u16 ...
// _wrap_u8 ...
