// main: sb[1] n, sb[2] r, sb[3] _result2, sb[4] _result3, sb[5] _result4
      push 6; pop sp                                          // keep 6 cells for the globals
      call L044; pop sb[1]                                    // n = _read_s16 ()
      push sb[1]; call L000; pop sb[2]                        // r = main (n)
      push sb[2]; puti                                        // print r
      end                                                     // stop

// main: fp[0] n, fp[1] r, fp[2] half, fp[3] _t1, fp[4] _t2, fp[5] _t3
// main: fp[6] _t4, fp[7] _t5, fp[8] _t6, fp[9] _t7, fp[10] _t8
L000: var 1, 10                                               // arguments: 1, locals: 10
      push fp[0]; pop fp[3]                                   // _t1 = n
      push fp[3]; push 0; complt; pop fp[4]                   // _t2 = _t1 < 0
      push fp[3]; push 0; complt; j0 L001                     // unless _t1 < 0 goto L001
      push fp[3]; neg; call L053; pop fp[5]                   // _t3 = _wrap_u16 (-_t1)
      jmp L002                                                // goto L002
L001: push fp[3]; call L053; pop fp[5]                        // _t3 = _wrap_u16 (_t1)
L002: push 0; pop fp[6]                                       // _t4 = 0
      push fp[5]; pop fp[7]                                   // _t5 = _t3
      push fp[4]; push fp[7]; push fp[6]; push 10510; call L011; pop fp[2]  // half = _float_pack (_t2, _t5, _t4, 10510)
      push fp[2]; push 1072693248; push 65536; mul; push 65536; mul; push 10510; call L025; pop fp[2]  // half = _float_add (half, 4607182418800017408, 10510)
      push fp[2]; call L035; pop fp[4]                        // _t2 = _float_unpack (half)
      push sb[3]; pop fp[6]                                   // _t4 = _result2
      push sb[4]; pop fp[7]                                   // _t5 = _result3
      push sb[5]; pop fp[8]                                   // _t6 = _result4
      push fp[6]; push 0; compne; j0 L003                     // unless _t4 != 0 goto L003
      end //! trap bad-value
L003: push fp[8]; push 0; add; pop fp[8]                      // _t6 = _t6 + 0
      push fp[8]; push 0; compge; j0 L006                     // unless _t6 >= 0 goto L006
      push fp[8]; push 0; complt; j0 L004                     // unless _t6 < 0 goto L004
      push fp[8]; neg; call L053; pop fp[5]                   // _t3 = _wrap_u16 (-_t6)
      jmp L005                                                // goto L005
L004: push fp[8]; call L053; pop fp[5]                        // _t3 = _wrap_u16 (_t6)
L005: push fp[7]; push fp[5]; call L047; pop fp[10]           // _t8 = _bits_shl (_t5, _t3)
      push fp[10]; call L054; pop fp[3]                       // _t1 = _wrap_s16 (_t8)
      jmp L009                                                // goto L009
L006: push fp[8]; push 0; complt; j0 L007                     // unless _t6 < 0 goto L007
      push fp[8]; neg; call L053; pop fp[9]                   // _t7 = _wrap_u16 (-_t6)
      jmp L008                                                // goto L008
L007: push fp[8]; call L053; pop fp[9]                        // _t7 = _wrap_u16 (_t6)
L008: push fp[7]; push fp[9]; call L051; pop fp[10]           // _t8 = _bits_shr (_t5, _t7)
      push fp[10]; call L054; pop fp[3]                       // _t1 = _wrap_s16 (_t8)
L009: push fp[4]; push 0; compne; j0 L010                     // unless _t2 != 0 goto L010
      push fp[3]; neg; call L054; pop fp[3]                   // _t1 = _wrap_s16 (-_t1)
L010: push fp[3]; pop fp[1]                                   // r = _t1
      push fp[1]; ret                                         // return r

// ---- support ----
// _float_pack ...
// _float_lead ...
// _float_signed ...
// _float_add ...
// _float_abs ...
// _float_unpack ...
// _float_narrow ...
// _float_sticky ...
// _read_s16 ...
// _bits_shl ...
// _bits_shr ...
// _wrap_u16 ...
// _wrap_s16 ...
