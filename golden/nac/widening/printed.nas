// main: sb[1] n, sb[2] q, sb[3] narrow, sb[4] _result2
      push 5; pop sp                                          // keep 5 cells for the globals
      call L001; pop sb[1]                                    // n = _read_u32 ()
      push sb[1]; call L000; pop sb[2]                        // q = tenth (n)
      push sb[4]; pop sb[3]                                   // narrow = _result2
      push sb[2]; puti                                        // print q
      push sb[3]; puti                                        // print narrow
      end                                                     // stop

// tenth: fp[0] n, fp[1] q, fp[2] narrow, fp[3] magic, fp[4] product, fp[5] _t1
// tenth: fp[6] _t2, fp[7] _t3, fp[8] _t4
L000: var 1, 8                                                // arguments: 1, locals: 8
      push 52428; push 65536; mul; push 52429; add; pop fp[3]  // magic = 3435973837
      push fp[3]; push fp[0]; mul; pop fp[4]                  // product = magic * n
      push fp[4]; pop fp[5]                                   // _t1 = product
      push 35; pop fp[6]                                      // _t2 = 35
      push fp[5]; push 35; call L004; pop fp[8]               // _t4 = _bits_shr (_t1, 35)
      push fp[8]; call L010; pop fp[7]                        // _t3 = _wrap_u29 (_t4)
      push fp[7]; pop fp[4]                                   // product = _t3
      push fp[4]; call L011; pop fp[1]                        // q = _wrap_u32 (product)
      push fp[3]; push fp[0]; mul; call L011; pop fp[2]       // narrow = _wrap_u32 (magic * n)
      push fp[2]; pop sb[4]                                   // _result2 = narrow
      push fp[1]; ret                                         // return q

// ---- support ----
// _read_u32 ...
// _bits_shr ...
// _bits_shl ...
// _wrap_u29 ...
// _wrap_u32 ...
