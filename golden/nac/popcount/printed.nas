// main: sb[1] small, sb[2] large, sb[3] few, sb[4] many, sb[5] _result2
      push 6; pop sp                                          // keep 6 cells for the globals
      call L001; pop sb[1]                                    // small = _read_s8 ()
      call L004; pop sb[2]                                    // large = _read_u20 ()
      push sb[1]; push sb[2]; call L000; pop sb[3]            // few = ones (small, large)
      push sb[5]; pop sb[4]                                   // many = _result2
      push sb[3]; puti                                        // print few
      push sb[4]; puti                                        // print many
      end                                                     // stop

// ones: fp[0] small, fp[1] large, fp[2] few, fp[3] many, fp[4] _t1, fp[5] _t2
// ones: fp[6] _t3, fp[7] _t4, fp[8] _t5, fp[9] _t6, fp[10] _t7, fp[11] _t8
// ones: fp[12] _t9, fp[13] _t10, fp[14] _t11, fp[15] _t12, fp[16] _t13, fp[17] _t14
// ones: fp[18] _t15, fp[19] _t16, fp[20] _t17, fp[21] _t18, fp[22] _t19, fp[23] _t20
L000: var 2, 22                                               // arguments: 2, locals: 22
      push fp[0]; call L011; pop fp[4]                        // _t1 = _wrap_u8 (small)
      push fp[4]; push 2; div; pop fp[5]                      // _t2 = _t1 / 2
      push fp[5]; push 85; call L007; pop fp[21]              // _t18 = _bits_and (_t2, 85)
      push fp[21]; call L011; pop fp[5]                       // _t2 = _wrap_u8 (_t18)
      push fp[4]; push 85; call L007; pop fp[21]              // _t18 = _bits_and (_t1, 85)
      push fp[21]; call L011; pop fp[6]                       // _t3 = _wrap_u8 (_t18)
      push fp[6]; push fp[5]; add; call L011; pop fp[6]       // _t3 = _wrap_u8 (_t3 + _t2)
      push fp[6]; push 4; div; pop fp[7]                      // _t4 = _t3 / 4
      push fp[7]; push 51; call L007; pop fp[21]              // _t18 = _bits_and (_t4, 51)
      push fp[21]; call L011; pop fp[7]                       // _t4 = _wrap_u8 (_t18)
      push fp[6]; push 51; call L007; pop fp[21]              // _t18 = _bits_and (_t3, 51)
      push fp[21]; call L011; pop fp[8]                       // _t5 = _wrap_u8 (_t18)
      push fp[8]; push fp[7]; add; call L011; pop fp[8]       // _t5 = _wrap_u8 (_t5 + _t4)
      push fp[8]; push 16; div; pop fp[9]                     // _t6 = _t5 / 16
      push fp[9]; call L012; pop fp[22]                       // _t19 = _wrap_u4 (_t6)
      push fp[22]; pop fp[9]                                  // _t6 = _t19
      push fp[8]; call L012; pop fp[22]                       // _t19 = _wrap_u4 (_t5)
      push fp[22]; pop fp[10]                                 // _t7 = _t19
      push fp[10]; push fp[9]; add; call L011; pop fp[10]     // _t7 = _wrap_u8 (_t7 + _t6)
      push fp[10]; call L012; pop fp[2]                       // few = _wrap_u4 (_t7)
      push fp[1]; push 2; div; pop fp[11]                     // _t8 = large / 2
      push fp[11]; push 349525; call L007; pop fp[21]         // _t18 = _bits_and (_t8, 349525)
      push fp[21]; call L013; pop fp[11]                      // _t8 = _wrap_u20 (_t18)
      push fp[1]; push 349525; call L007; pop fp[21]          // _t18 = _bits_and (large, 349525)
      push fp[21]; call L013; pop fp[12]                      // _t9 = _wrap_u20 (_t18)
      push fp[12]; push fp[11]; add; call L013; pop fp[12]    // _t9 = _wrap_u20 (_t9 + _t8)
      push fp[12]; push 4; div; pop fp[13]                    // _t10 = _t9 / 4
      push fp[13]; push 209715; call L007; pop fp[21]         // _t18 = _bits_and (_t10, 209715)
      push fp[21]; call L013; pop fp[13]                      // _t10 = _wrap_u20 (_t18)
      push fp[12]; push 209715; call L007; pop fp[21]         // _t18 = _bits_and (_t9, 209715)
      push fp[21]; call L013; pop fp[14]                      // _t11 = _wrap_u20 (_t18)
      push fp[14]; push fp[13]; add; call L013; pop fp[14]    // _t11 = _wrap_u20 (_t11 + _t10)
      push fp[14]; push 16; div; pop fp[15]                   // _t12 = _t11 / 16
      push fp[15]; push 986895; call L007; pop fp[21]         // _t18 = _bits_and (_t12, 986895)
      push fp[21]; call L013; pop fp[15]                      // _t12 = _wrap_u20 (_t18)
      push fp[14]; push 986895; call L007; pop fp[21]         // _t18 = _bits_and (_t11, 986895)
      push fp[21]; call L013; pop fp[16]                      // _t13 = _wrap_u20 (_t18)
      push fp[16]; push fp[15]; add; call L013; pop fp[16]    // _t13 = _wrap_u20 (_t13 + _t12)
      push fp[16]; push 256; div; pop fp[17]                  // _t14 = _t13 / 256
      push fp[17]; push 983295; call L007; pop fp[21]         // _t18 = _bits_and (_t14, 983295)
      push fp[21]; call L013; pop fp[17]                      // _t14 = _wrap_u20 (_t18)
      push fp[16]; push 983295; call L007; pop fp[21]         // _t18 = _bits_and (_t13, 983295)
      push fp[21]; call L013; pop fp[18]                      // _t15 = _wrap_u20 (_t18)
      push fp[18]; push fp[17]; add; call L013; pop fp[18]    // _t15 = _wrap_u20 (_t15 + _t14)
      push fp[18]; push 65536; div; pop fp[19]                // _t16 = _t15 / 65536
      push fp[19]; call L014; pop fp[23]                      // _t20 = _wrap_u16 (_t16)
      push fp[23]; pop fp[19]                                 // _t16 = _t20
      push fp[18]; call L014; pop fp[23]                      // _t20 = _wrap_u16 (_t15)
      push fp[23]; pop fp[20]                                 // _t17 = _t20
      push fp[20]; push fp[19]; add; call L013; pop fp[20]    // _t17 = _wrap_u20 (_t17 + _t16)
      push fp[20]; call L015; pop fp[3]                       // many = _wrap_u5 (_t17)
      push fp[3]; pop sb[5]                                   // _result2 = many
      push fp[2]; ret                                         // return few

// ---- support ----
// _read_s8 ...
// _read_u20 ...
// _bits_and ...
// _wrap_u8 ...
// _wrap_u4 ...
// _wrap_u20 ...
// _wrap_u16 ...
// _wrap_u5 ...
// _wrap_s8 ...
