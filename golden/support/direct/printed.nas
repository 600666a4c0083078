// main: sb[1] x, sb[2] _wide_a_length, sb[3] _wide_b_length, sb[4] _wide_c_length, sb[5] _wide_b_sign, sb[6] _wide_a_sign
// main: sb[7] _memory_s64[185], sb[192] _float_digit[18], sb[210] _wide_a[80], sb[290] _wide_b[80], sb[370] _wide_c[80], sb[450] _result2
// main: sb[451] _result3, sb[452] _result4
      push 453; pop sp                                        // keep 453 cells for the globals
      push 1071120384; push 65536; mul; push 65536; mul; pop sb[1]  // x = 4600427019358961664
      push sb[1]; call L000; pop in                           // _float_print (x)
      push '\n'; putc_                                        // print a newline
      end                                                     // stop

// ---- support ----

// Prints a float.
// _float_print: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent, fp[5] count
// _float_print: fp[6] power, fp[7] point, fp[8] place, fp[9] end, fp[10] digit, fp[11] _t1
L000: var 1, 11                                               // arguments: 1, locals: 11
      push 0; pop fp[5]                                       // count = 0
      push 0; pop fp[6]                                       // power = 0
      push fp[0]; call L015; pop fp[1]                        // negative = _float_unpack (bits)
      push sb[450]; pop fp[2]                                 // class = _result2
      push sb[451]; pop fp[3]                                 // mantissa = _result3
      push sb[452]; pop fp[4]                                 // exponent = _result4
      push fp[2]; push 2; compne; j1 L001                     // if class != 2 goto L001
      push "NaN"; puts_                                       // print the text
      jmp L014                                                // goto L014
L001: push fp[1]; push 0; compeq; j1 L002                     // if negative == 0 goto L002
      push "-"; puts_                                         // print the text
L002: push fp[2]; push 0; compeq; j1 L003                     // if class == 0 goto L003
      push "Infinity"; puts_                                  // print the text
      jmp L014                                                // goto L014
L003: push fp[3]; push 0; compeq; j1 L004                     // if mantissa == 0 goto L004
      push fp[3]; push fp[4]; call L019; pop fp[5]            // count = _float_digits (mantissa, exponent)
      push sb[450]; pop fp[6]                                 // power = _result2
L004: push 1; pop fp[7]                                       // point = 1
      push fp[6]; push -3; complt; j1 L005                    // if power < -3 goto L005
      push fp[6]; push 7; compge; j1 L005                     // if power >= 7 goto L005
      push fp[6]; push 1; add; pop fp[7]                      // point = power + 1
      push 0; pop fp[6]                                       // power = 0
L005: push fp[7]; push 1; sub; pop fp[8]                      // place = point - 1
      push fp[8]; push 0; complt; j0 L006                     // unless place < 0 goto L006
      jmp L007                                                // goto L007
L006: push 0; pop fp[8]                                       // place = 0
L007: push fp[7]; push 1; add; pop fp[9]                      // end = point + 1
      push fp[9]; push fp[5]; compgt; j0 L008                 // unless end > count goto L008
      jmp L009                                                // goto L009
L008: push fp[5]; pop fp[9]                                   // end = count
L009: push fp[8]; push fp[7]; compne; j1 L010                 // if place != point goto L010
      push "."; puts_                                         // print the text
L010: push 0; pop fp[10]                                      // digit = 0
      push fp[8]; push 0; complt; j1 L013                     // if place < 0 goto L013
      push fp[8]; push fp[5]; compge; j1 L013                 // if place >= count goto L013
      push fp[8]; push 0; complt; j1 L011                     // if place < 0 goto L011
      push fp[8]; push 18; compge; j0 L012                    // unless place >= 18 goto L012
L011: end //! trap out-of-bounds
L012: push fp[8]; push 192; add; pop in; push sb[in]; pop fp[11]  // _t1 = _float_digit[place]
      push fp[11]; pop fp[10]                                 // digit = _t1
L013: push fp[10]; puti_                                      // print digit
      push fp[8]; push 1; add; pop fp[8]                      // place = place + 1
      push fp[8]; push fp[9]; complt; j1 L009                 // if place < end goto L009
      push fp[6]; push 0; compeq; j1 L014                     // if power == 0 goto L014
      push "E"; puts_                                         // print the text
      push fp[6]; puti_                                       // print power
L014: push 0; ret                                             // return 0

// Takes a float apart.
// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L015: var 1, 4                                                // arguments: 1, locals: 4
      push 0; pop fp[2]                                       // class = 0
      push fp[0]; push 0; complt; pop fp[1]                   // negative = bits < 0
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]  // mantissa = (bits % 4503599627370496 + 4503599627370496) % 4503599627370496
      push fp[0]; push fp[3]; sub; pop fp[4]                  // exponent = bits - mantissa
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]  // exponent = exponent / 4503599627370496
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]  // exponent = (exponent % 2048 + 2048) % 2048
      push fp[4]; push 2047; complt; j1 L017                  // if exponent < 2047 goto L017
      push fp[3]; push 0; compeq; j0 L016                     // unless mantissa == 0 goto L016
      push 1; pop fp[2]                                       // class = 1
      jmp L017                                                // goto L017
L016: push 2; pop fp[2]                                       // class = 2
L017: push fp[4]; push 0; compeq; j1 L018                     // if exponent == 0 goto L018
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]  // mantissa = mantissa + 4503599627370496
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
L018: push fp[4]; push 1074; sub; pop fp[4]                   // exponent = exponent - 1074
      push fp[2]; pop sb[450]                                 // _result2 = class
      push fp[3]; pop sb[451]                                 // _result3 = mantissa
      push fp[4]; pop sb[452]                                 // _result4 = exponent
      push fp[1]; ret                                         // return negative

// Finds the fewest digits that read back as the same float.
// _float_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] digit, fp[5] even
// _float_digits: fp[6] up, fp[7] down, fp[8] _t1, fp[9] _t2, fp[10] _t3, fp[11] _t4
// _float_digits: fp[12] _t5, fp[13] _t6, fp[14] _t7
L019: var 2, 13                                               // arguments: 2, locals: 13
      push 0; pop fp[2]                                       // count = 0
      push 0; pop fp[3]                                       // power = 0
      push 0; pop fp[13]                                      // _t6 = 0
L020: push fp[13]; push 0; complt; j1 L021                    // if _t6 < 0 goto L021
      push fp[13]; push 185; compge; j0 L022                  // unless _t6 >= 185 goto L022
L021: end //! trap out-of-bounds
L022: push 0; push fp[13]; push 7; add; pop in; pop sb[in]    // _memory_s64[_t6] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L020                   // if _t6 < 37 goto L020
      push 0; pop fp[13]                                      // _t6 = 0
L023: push fp[13]; push 37; add; pop fp[14]                   // _t7 = _t6 + 37
      push fp[14]; push 0; complt; j1 L024                    // if _t7 < 0 goto L024
      push fp[14]; push 185; compge; j0 L025                  // unless _t7 >= 185 goto L025
L024: end //! trap out-of-bounds
L025: push 0; push fp[14]; push 7; add; pop in; pop sb[in]    // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L023                   // if _t6 < 37 goto L023
      push 0; pop fp[13]                                      // _t6 = 0
L026: push fp[13]; push 74; add; pop fp[14]                   // _t7 = _t6 + 74
      push fp[14]; push 0; complt; j1 L027                    // if _t7 < 0 goto L027
      push fp[14]; push 185; compge; j0 L028                  // unless _t7 >= 185 goto L028
L027: end //! trap out-of-bounds
L028: push 0; push fp[14]; push 7; add; pop in; pop sb[in]    // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L026                   // if _t6 < 37 goto L026
      push 0; pop fp[13]                                      // _t6 = 0
L029: push fp[13]; push 111; add; pop fp[14]                  // _t7 = _t6 + 111
      push fp[14]; push 0; complt; j1 L030                    // if _t7 < 0 goto L030
      push fp[14]; push 185; compge; j0 L031                  // unless _t7 >= 185 goto L031
L030: end //! trap out-of-bounds
L031: push 0; push fp[14]; push 7; add; pop in; pop sb[in]    // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L029                   // if _t6 < 37 goto L029
      push 0; pop fp[13]                                      // _t6 = 0
L032: push fp[13]; push 148; add; pop fp[14]                  // _t7 = _t6 + 148
      push fp[14]; push 0; complt; j1 L033                    // if _t7 < 0 goto L033
      push fp[14]; push 185; compge; j0 L034                  // unless _t7 >= 185 goto L034
L033: end //! trap out-of-bounds
L034: push 0; push fp[14]; push 7; add; pop in; pop sb[in]    // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L032                   // if _t6 < 37 goto L032
      push fp[0]; push 2; mod; pop fp[5]                      // even = mantissa % 2
      push fp[5]; push 0; compeq; pop fp[5]                   // even = even == 0
      push 2; pop fp[4]                                       // digit = 2
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; compne; j1 L035  // if mantissa != 4503599627370496 goto L035
      push fp[1]; push -1074; compeq; j1 L035                 // if exponent == -1074 goto L035
      push 1; pop fp[4]                                       // digit = 1
L035: push fp[1]; push 0; compgt; j0 L036                     // unless exponent > 0 goto L036
      push fp[1]; pop fp[6]                                   // up = exponent
      jmp L037                                                // goto L037
L036: push 0; pop fp[6]                                       // up = 0
L037: push fp[6]; push fp[1]; sub; pop fp[7]                  // down = up - exponent
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L061; pop in                          // _wide_set (_t3)
      push 64; push 0; call L075; pop in                      // _wide_wrap (64, 0)
      call L093; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L038                 // unless _t4 < 1100 goto L038
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L039                                                // goto L039
L038: push 1100; pop fp[12]                                   // _t5 = 1100
L039: push fp[4]; call L061; pop in                           // _wide_set (digit)
      push fp[12]; call L106; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 74; push 37; call L113; pop in    // _wide_store (0, 37, 74, 37)
      push 2; pop fp[4]                                       // digit = 2
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L061; pop in                          // _wide_set (_t3)
      push 64; push 0; call L075; pop in                      // _wide_wrap (64, 0)
      call L093; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L040                 // unless _t4 < 1100 goto L040
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L041                                                // goto L041
L040: push 1100; pop fp[12]                                   // _t5 = 1100
L041: push fp[4]; call L061; pop in                           // _wide_set (digit)
      push fp[12]; call L106; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 111; push 37; call L113; pop in   // _wide_store (0, 37, 111, 37)
      push 4; pop fp[4]                                       // digit = 4
      push fp[7]; pop fp[8]                                   // _t1 = down
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L061; pop in                          // _wide_set (_t3)
      push 64; push 0; call L075; pop in                      // _wide_wrap (64, 0)
      call L093; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L042                 // unless _t4 < 1100 goto L042
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L043                                                // goto L043
L042: push 1100; pop fp[12]                                   // _t5 = 1100
L043: push fp[4]; call L061; pop in                           // _wide_set (digit)
      push fp[12]; call L106; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 37; push 37; call L113; pop in    // _wide_store (0, 37, 37, 37)
      push fp[0]; push 4; mul; pop fp[0]                      // mantissa = mantissa * 4
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L061; pop in                          // _wide_set (_t3)
      push 64; push 0; call L075; pop in                      // _wide_wrap (64, 0)
      call L093; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L044                 // unless _t4 < 1100 goto L044
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L045                                                // goto L045
L044: push 1100; pop fp[12]                                   // _t5 = 1100
L045: push fp[0]; call L061; pop in                           // _wide_set (mantissa)
      push fp[12]; call L106; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 0; push 37; call L113; pop in     // _wide_store (0, 37, 0, 37)
      push 0; push 37; push 111; push 37; call L121; pop in   // _wide_load (0, 37, 111, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push fp[5]; call L061; pop in                           // _wide_set (even)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
L046: push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L151; pop in                                       // _wide_sub ()
      call L093; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; comple; j1 L047                    // if _t3 <= 0 goto L047
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 37; push 37; call L113; pop in    // _wide_store (0, 37, 37, 37)
      push fp[3]; push 2; add; pop fp[3]                      // power = power + 2
      jmp L046                                                // goto L046
L047: push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 0; push 37; call L113; pop in     // _wide_store (0, 37, 0, 37)
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 74; push 37; call L121; pop in    // _wide_load (0, 37, 74, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 74; push 37; call L113; pop in    // _wide_store (0, 37, 74, 37)
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 111; push 37; call L121; pop in   // _wide_load (0, 37, 111, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 111; push 37; call L113; pop in   // _wide_store (0, 37, 111, 37)
      push 0; push 37; push 111; push 37; call L121; pop in   // _wide_load (0, 37, 111, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push fp[5]; call L061; pop in                           // _wide_set (even)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L151; pop in                                       // _wide_sub ()
      call L093; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j1 L051                    // if _t3 > 0 goto L051
      push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      jmp L047                                                // goto L047
L048: push fp[4]; call L214; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L049                     // if count < 0 goto L049
      push fp[2]; push 18; compge; j0 L050                    // unless count >= 18 goto L050
L049: end //! trap out-of-bounds
L050: push fp[9]; push fp[2]; push 192; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 0; push 37; call L113; pop in     // _wide_store (0, 37, 0, 37)
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 74; push 37; call L121; pop in    // _wide_load (0, 37, 74, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 74; push 37; call L113; pop in    // _wide_store (0, 37, 74, 37)
      push 10; call L061; pop in                              // _wide_set (10)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 111; push 37; call L121; pop in   // _wide_load (0, 37, 111, 37)
      call L152; pop in                                       // _wide_mul ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 111; push 37; call L113; pop in   // _wide_store (0, 37, 111, 37)
L051: push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L178; pop in                                       // _wide_div ()
      call L096; pop fp[4]                                    // digit = _wide_low ()
      call L156; pop in                                       // _wide_remainder ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 0; push 37; call L113; pop in     // _wide_store (0, 37, 0, 37)
      push fp[5]; call L061; pop in                           // _wide_set (even)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 74; push 37; call L121; pop in    // _wide_load (0, 37, 74, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L151; pop in                                       // _wide_sub ()
      call L093; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; complt; j0 L052                    // unless _t3 < 0 goto L052
      push 1; call L061; pop in                               // _wide_set (1)
      jmp L053                                                // goto L053
L052: push 0; call L061; pop in                               // _wide_set (0)
L053: call L096; pop fp[7]                                    // down = _wide_low ()
      push 0; push 37; push 111; push 37; call L121; pop in   // _wide_load (0, 37, 111, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push fp[5]; call L061; pop in                           // _wide_set (even)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L151; pop in                                       // _wide_sub ()
      call L093; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L054                    // unless _t3 > 0 goto L054
      push 1; call L061; pop in                               // _wide_set (1)
      jmp L055                                                // goto L055
L054: push 0; call L061; pop in                               // _wide_set (0)
L055: call L096; pop fp[6]                                    // up = _wide_low ()
      push fp[6]; push fp[7]; compne; j1 L058                 // if up != down goto L058
      push fp[6]; push 0; compeq; j1 L048                     // if up == 0 goto L048
      push fp[4]; push 2; mod; pop fp[6]                      // up = digit % 2
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 0; push 37; call L121; pop in     // _wide_load (0, 37, 0, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push fp[6]; call L061; pop in                           // _wide_set (up)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L142; pop in                                       // _wide_add ()
      push 1100; push 0; call L075; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 148; push 37; call L113; pop in   // _wide_store (0, 37, 148, 37)
      push 0; push 37; push 37; push 37; call L121; pop in    // _wide_load (0, 37, 37, 37)
      call L132; pop in                                       // _wide_swap ()
      push 0; push 37; push 148; push 37; call L121; pop in   // _wide_load (0, 37, 148, 37)
      call L151; pop in                                       // _wide_sub ()
      call L093; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L056                    // unless _t3 > 0 goto L056
      push 1; call L061; pop in                               // _wide_set (1)
      jmp L057                                                // goto L057
L056: push 0; call L061; pop in                               // _wide_set (0)
L057: call L096; pop fp[6]                                    // up = _wide_low ()
L058: push fp[4]; push fp[6]; add; pop fp[4]                  // digit = digit + up
      push fp[4]; call L214; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L059                     // if count < 0 goto L059
      push fp[2]; push 18; compge; j0 L060                    // unless count >= 18 goto L060
L059: end //! trap out-of-bounds
L060: push fp[9]; push fp[2]; push 192; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push fp[3]; pop sb[450]                                 // _result2 = power
      push fp[2]; ret                                         // return count

// Sets register `a` to a small number.
// _wide_set: fp[0] value
L061: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 210; pop in; pop sb[in]                // _wide_a[0] = value
      push 1; pop sb[2]                                       // _wide_a_length = 1
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Brings limbs of any size back into range, and leaves as few as the value needs.
// _wide_carry: fp[0] i, fp[1] limb, fp[2] low, fp[3] high
L062: var 0, 4                                                // arguments: 0, locals: 4
      push 0; pop fp[0]                                       // i = 0
      push 210; pop in; push sb[in]; pop fp[1]                // limb = _wide_a[0]
L063: push fp[1]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[2]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L064                     // if i < 0 goto L064
      push fp[0]; push 80; compge; j0 L065                    // unless i >= 80 goto L065
L064: end //! trap out-of-bounds
L065: push fp[2]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[1]; push fp[2]; sub; pop fp[1]                  // limb = limb - low
      push fp[1]; push 1073741824; div; pop fp[1]             // limb = limb / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[2]; compge; j1 L068                 // if i >= _wide_a_length goto L068
      push fp[0]; push 0; complt; j1 L066                     // if i < 0 goto L066
      push fp[0]; push 80; compge; j0 L067                    // unless i >= 80 goto L067
L066: end //! trap out-of-bounds
L067: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[i]
      push fp[1]; push fp[2]; add; pop fp[1]                  // limb = limb + low
      jmp L063                                                // goto L063
L068: push fp[1]; push 0; compgt; j1 L063                     // if limb > 0 goto L063
      push fp[1]; push -1; complt; j1 L063                    // if limb < -1 goto L063
L069: push fp[0]; push 0; compeq; j1 L072                     // if i == 0 goto L072
      push fp[0]; push 1; sub; pop fp[2]                      // low = i - 1
      push fp[2]; push 0; complt; j1 L070                     // if low < 0 goto L070
      push fp[2]; push 80; compge; j0 L071                    // unless low >= 80 goto L071
L070: end //! trap out-of-bounds
L071: push fp[2]; push 210; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[low]
      push fp[1]; push 1073741824; mul; pop fp[3]             // high = limb * 1073741824
      push fp[2]; push fp[3]; add; pop fp[2]                  // low = low + high
      push fp[2]; push 536870912; compge; j1 L072             // if low >= 536870912 goto L072
      push fp[2]; push -536870912; complt; j1 L072            // if low < -536870912 goto L072
      push fp[2]; pop fp[1]                                   // limb = low
      push fp[0]; push 1; sub; pop fp[0]                      // i = i - 1
      jmp L069                                                // goto L069
L072: push fp[0]; push 0; complt; j1 L073                     // if i < 0 goto L073
      push fp[0]; push 80; compge; j0 L074                    // unless i >= 80 goto L074
L073: end //! trap out-of-bounds
L074: push fp[1]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[0]; push 1; add; pop sb[2]                      // _wide_a_length = i + 1
      push 0; ret                                             // return 0

// Keeps the low bits of register `a`.
// _wide_wrap: fp[0] bits, fp[1] signed, fp[2] top, fp[3] limb, fp[4] size, fp[5] count
// _wide_wrap: fp[6] one, fp[7] _t1, fp[8] _t2, fp[9] _t3
L075: var 2, 8                                                // arguments: 2, locals: 8
      push 1; pop fp[6]                                       // one = 1
      push fp[0]; push 1; sub; pop fp[2]                      // top = bits - 1
      push fp[2]; push 30; div; pop fp[2]                     // top = top / 30
      push fp[2]; push 1; add; pop fp[5]                      // count = top + 1
      push fp[5]; call L084; pop in                           // _wide_extend (count)
      push fp[5]; pop sb[2]                                   // _wide_a_length = count
      push fp[2]; push 30; mul; pop fp[4]                     // size = top * 30
      push fp[0]; push fp[4]; sub; pop fp[4]                  // size = bits - size
      push fp[4]; pop fp[7]                                   // _t1 = size
      push fp[6]; push fp[7]; call L210; pop fp[9]            // _t3 = _bits_shl (one, _t1)
      push fp[9]; pop fp[4]                                   // size = _t3
      push fp[2]; push 0; complt; j1 L076                     // if top < 0 goto L076
      push fp[2]; push 80; compge; j0 L077                    // unless top >= 80 goto L077
L076: end //! trap out-of-bounds
L077: push fp[2]; push 210; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[top]
      push fp[3]; push fp[4]; mod; pop fp[8]                  // _t2 = limb % size
      push fp[4]; push 0; complt; j0 L079                     // unless size < 0 goto L079
      push fp[8]; push 0; compgt; j0 L078                     // unless _t2 > 0 goto L078
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L078: jmp L080                                                // goto L080
L079: push fp[8]; push 0; complt; j0 L080                     // unless _t2 < 0 goto L080
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L080: push fp[8]; pop fp[3]                                   // limb = _t2
      push fp[1]; push fp[3]; mul; pop fp[1]                  // signed = signed * limb
      push fp[1]; push 2; mul; pop fp[1]                      // signed = signed * 2
      push fp[1]; push fp[4]; complt; j1 L081                 // if signed < size goto L081
      push fp[3]; push fp[4]; sub; pop fp[3]                  // limb = limb - size
L081: push fp[2]; push 0; complt; j1 L082                     // if top < 0 goto L082
      push fp[2]; push 80; compge; j0 L083                    // unless top >= 80 goto L083
L082: end //! trap out-of-bounds
L083: push fp[3]; push fp[2]; push 210; add; pop in; pop sb[in]  // _wide_a[top] = limb
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Splits the top limb until there are this many.
// _wide_extend: fp[0] length, fp[1] i, fp[2] limb, fp[3] low
L084: var 1, 3                                                // arguments: 1, locals: 3
L085: push sb[2]; push fp[0]; compge; j1 L092                 // if _wide_a_length >= length goto L092
      push sb[2]; push 1; sub; pop fp[1]                      // i = _wide_a_length - 1
      push fp[1]; push 0; complt; j1 L086                     // if i < 0 goto L086
      push fp[1]; push 80; compge; j0 L087                    // unless i >= 80 goto L087
L086: end //! trap out-of-bounds
L087: push fp[1]; push 210; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[2]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[3]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[1]; push 0; complt; j1 L088                     // if i < 0 goto L088
      push fp[1]; push 80; compge; j0 L089                    // unless i >= 80 goto L089
L088: end //! trap out-of-bounds
L089: push fp[3]; push fp[1]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[2]; push fp[3]; sub; pop fp[2]                  // limb = limb - low
      push fp[2]; push 1073741824; div; pop fp[2]             // limb = limb / 1073741824
      push sb[2]; push 0; complt; j1 L090                     // if _wide_a_length < 0 goto L090
      push sb[2]; push 80; compge; j0 L091                    // unless _wide_a_length >= 80 goto L091
L090: end //! trap out-of-bounds
L091: push fp[2]; push sb[2]; push 210; add; pop in; pop sb[in]  // _wide_a[_wide_a_length] = limb
      push sb[2]; push 1; add; pop sb[2]                      // _wide_a_length = _wide_a_length + 1
      jmp L085                                                // goto L085
L092: push 0; ret                                             // return 0

// The value if it is small, and otherwise a large one of the same sign.
// _wide_small: fp[0] value
L093: var 0, 1                                                // arguments: 0, locals: 1
      push sb[2]; push 2; compgt; j1 L094                     // if _wide_a_length > 2 goto L094
      call L096; pop fp[0]                                    // value = _wide_low ()
      jmp L095                                                // goto L095
L094: call L101; pop fp[0]                                    // value = _wide_sign ()
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
L095: push fp[0]; ret                                         // return value

// The low 64 bits.
// _wide_low: fp[0] low, fp[1] i, fp[2] limb
L096: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // low = 0
      push sb[2]; push 3; complt; j0 L097                     // unless _wide_a_length < 3 goto L097
      push sb[2]; pop fp[1]                                   // i = _wide_a_length
      jmp L098                                                // goto L098
L097: push 3; pop fp[1]                                       // i = 3
L098: push fp[1]; push 1; sub; pop fp[1]                      // i = i - 1
      push fp[1]; push 0; complt; j1 L099                     // if i < 0 goto L099
      push fp[1]; push 80; compge; j0 L100                    // unless i >= 80 goto L100
L099: end //! trap out-of-bounds
L100: push fp[1]; push 210; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[0]; push 1073741824; mul; pop fp[0]             // low = low * 1073741824
      push fp[0]; push fp[2]; add; pop fp[0]                  // low = low + limb
      push fp[1]; push 0; compgt; j1 L098                     // if i > 0 goto L098
      push fp[0]; ret                                         // return low

// -1 for a negative value, and otherwise 1.
// _wide_sign: fp[0] sign
L101: var 0, 1                                                // arguments: 0, locals: 1
      push sb[2]; push 1; sub; pop fp[0]                      // sign = _wide_a_length - 1
      push fp[0]; push 0; complt; j1 L102                     // if sign < 0 goto L102
      push fp[0]; push 80; compge; j0 L103                    // unless sign >= 80 goto L103
L102: end //! trap out-of-bounds
L103: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[0]  // sign = _wide_a[sign]
      push fp[0]; push 0; complt; j0 L104                     // unless sign < 0 goto L104
      push -1; pop fp[0]                                      // sign = -1
      jmp L105                                                // goto L105
L104: push 1; pop fp[0]                                       // sign = 1
L105: push fp[0]; ret                                         // return sign

// Shifts register `a` left.
// _wide_shl: fp[0] amount, fp[1] whole, fp[2] factor, fp[3] i, fp[4] limb, fp[5] one
// _wide_shl: fp[6] _t1, fp[7] _t2, fp[8] _t3
L106: var 1, 8                                                // arguments: 1, locals: 8
      push 1; pop fp[5]                                       // one = 1
      push fp[0]; push 30; mod; pop fp[7]                     // _t2 = amount % 30
      push fp[0]; push 30; div; pop fp[1]                     // whole = amount / 30
      push fp[7]; pop fp[2]                                   // factor = _t2
      push fp[2]; pop fp[6]                                   // _t1 = factor
      push fp[5]; push fp[6]; call L210; pop fp[8]            // _t3 = _bits_shl (one, _t1)
      push fp[8]; pop fp[2]                                   // factor = _t3
      push sb[2]; push fp[1]; add; pop sb[2]                  // _wide_a_length = _wide_a_length + whole
      push sb[2]; pop fp[3]                                   // i = _wide_a_length
L107: push fp[3]; push 1; sub; pop fp[3]                      // i = i - 1
      push 0; pop fp[4]                                       // limb = 0
      push fp[3]; push fp[1]; complt; j1 L110                 // if i < whole goto L110
      push fp[3]; push fp[1]; sub; pop fp[4]                  // limb = i - whole
      push fp[4]; push 0; complt; j1 L108                     // if limb < 0 goto L108
      push fp[4]; push 80; compge; j0 L109                    // unless limb >= 80 goto L109
L108: end //! trap out-of-bounds
L109: push fp[4]; push 210; add; pop in; push sb[in]; pop fp[4]  // limb = _wide_a[limb]
      push fp[4]; push fp[2]; mul; pop fp[4]                  // limb = limb * factor
L110: push fp[3]; push 0; complt; j1 L111                     // if i < 0 goto L111
      push fp[3]; push 80; compge; j0 L112                    // unless i >= 80 goto L112
L111: end //! trap out-of-bounds
L112: push fp[4]; push fp[3]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[3]; push 0; compgt; j1 L107                     // if i > 0 goto L107
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Stores register `a` in an array.
// _wide_store: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_store: fp[6] _t1
L113: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
      push fp[1]; call L084; pop in                           // _wide_extend (count)
L114: push fp[4]; push 0; complt; j1 L115                     // if i < 0 goto L115
      push fp[4]; push 80; compge; j0 L116                    // unless i >= 80 goto L116
L115: end //! trap out-of-bounds
L116: push fp[4]; push 210; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[i]
      push fp[5]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L117                     // if at < 0 goto L117
      push fp[0]; push fp[3]; compge; j0 L118                 // unless at >= limbs_length goto L118
L117: end //! trap out-of-bounds
L118: push fp[0]; push fp[2]; add; pop fp[6]                  // _t1 = at + limbs
      push fp[6]; push 0; complt; j1 L119                     // if _t1 < 0 goto L119
      push fp[6]; push 185; compge; j0 L120                   // unless _t1 >= 185 goto L120
L119: end //! trap out-of-bounds
L120: push fp[5]; push fp[6]; push 7; add; pop in; pop sb[in]  // _memory_s64[_t1] = limb
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L114                 // if i < count goto L114
      push 0; ret                                             // return 0

// Loads register `a` from an array.
// _wide_load: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_load: fp[6] _t1
L121: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
L122: push fp[0]; push fp[4]; add; pop fp[5]                  // limb = at + i
      push fp[5]; push 0; complt; j1 L123                     // if limb < 0 goto L123
      push fp[5]; push fp[3]; compge; j0 L124                 // unless limb >= limbs_length goto L124
L123: end //! trap out-of-bounds
L124: push fp[5]; push fp[2]; add; pop fp[6]                  // _t1 = limb + limbs
      push fp[6]; push 0; complt; j1 L125                     // if _t1 < 0 goto L125
      push fp[6]; push 185; compge; j0 L126                   // unless _t1 >= 185 goto L126
L125: end //! trap out-of-bounds
L126: push fp[6]; push 7; add; pop in; push sb[in]; pop fp[5]  // limb = _memory_s64[_t1]
      push fp[4]; push 0; complt; j1 L127                     // if i < 0 goto L127
      push fp[4]; push 80; compge; j0 L128                    // unless i >= 80 goto L128
L127: end //! trap out-of-bounds
L128: push fp[5]; push fp[4]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L122                 // if i < count goto L122
      push fp[1]; pop sb[2]                                   // _wide_a_length = count
      push fp[5]; push 536870912; complt; j1 L131             // if limb < 536870912 goto L131
      push fp[5]; push 1073741824; sub; pop fp[5]             // limb = limb - 1073741824
      push fp[4]; push 1; sub; pop fp[4]                      // i = i - 1
      push fp[4]; push 0; complt; j1 L129                     // if i < 0 goto L129
      push fp[4]; push 80; compge; j0 L130                    // unless i >= 80 goto L130
L129: end //! trap out-of-bounds
L130: push fp[5]; push fp[4]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = limb
L131: call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Exchanges `a` and `b`.
// _wide_swap: fp[0] i, fp[1] x, fp[2] y
L132: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L133: push fp[0]; push 0; complt; j1 L134                     // if i < 0 goto L134
      push fp[0]; push 80; compge; j0 L135                    // unless i >= 80 goto L135
L134: end //! trap out-of-bounds
L135: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L136                     // if i < 0 goto L136
      push fp[0]; push 80; compge; j0 L137                    // unless i >= 80 goto L137
L136: end //! trap out-of-bounds
L137: push fp[0]; push 290; add; pop in; push sb[in]; pop fp[2]  // y = _wide_b[i]
      push fp[0]; push 0; complt; j1 L138                     // if i < 0 goto L138
      push fp[0]; push 80; compge; j0 L139                    // unless i >= 80 goto L139
L138: end //! trap out-of-bounds
L139: push fp[2]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L140                     // if i < 0 goto L140
      push fp[0]; push 80; compge; j0 L141                    // unless i >= 80 goto L141
L140: end //! trap out-of-bounds
L141: push fp[1]; push fp[0]; push 290; add; pop in; pop sb[in]  // _wide_b[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[2]; complt; j1 L133                 // if i < _wide_a_length goto L133
      push fp[0]; push sb[3]; complt; j1 L133                 // if i < _wide_b_length goto L133
      push sb[2]; pop fp[1]                                   // x = _wide_a_length
      push sb[3]; pop sb[2]                                   // _wide_a_length = _wide_b_length
      push fp[1]; pop sb[3]                                   // _wide_b_length = x
      push 0; ret                                             // return 0

// a = a + b
// _wide_add
L142: var 0, 0                                                // arguments: 0, locals: 0
      push 1; call L143; pop in                               // _wide_combine (1)
      push 0; ret                                             // return 0

// a = a + b * factor
// _wide_combine: fp[0] factor, fp[1] i, fp[2] x, fp[3] y
L143: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[1]                                       // i = 0
      push sb[3]; call L084; pop in                           // _wide_extend (_wide_b_length)
L144: push fp[1]; push 0; complt; j1 L145                     // if i < 0 goto L145
      push fp[1]; push 80; compge; j0 L146                    // unless i >= 80 goto L146
L145: end //! trap out-of-bounds
L146: push fp[1]; push 210; add; pop in; push sb[in]; pop fp[2]  // x = _wide_a[i]
      push fp[1]; push 0; complt; j1 L147                     // if i < 0 goto L147
      push fp[1]; push 80; compge; j0 L148                    // unless i >= 80 goto L148
L147: end //! trap out-of-bounds
L148: push fp[1]; push 290; add; pop in; push sb[in]; pop fp[3]  // y = _wide_b[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // y = y * factor
      push fp[2]; push fp[3]; add; pop fp[2]                  // x = x + y
      push fp[1]; push 0; complt; j1 L149                     // if i < 0 goto L149
      push fp[1]; push 80; compge; j0 L150                    // unless i >= 80 goto L150
L149: end //! trap out-of-bounds
L150: push fp[2]; push fp[1]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = x
      push fp[1]; push 1; add; pop fp[1]                      // i = i + 1
      push fp[1]; push sb[3]; complt; j1 L144                 // if i < _wide_b_length goto L144
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a - b
// _wide_sub
L151: var 0, 0                                                // arguments: 0, locals: 0
      push -1; call L143; pop in                              // _wide_combine (-1)
      push 0; ret                                             // return 0

// a = a * b
// _wide_mul: fp[0] i, fp[1] limb
L152: var 0, 2                                                // arguments: 0, locals: 2
      push 0; pop fp[0]                                       // i = 0
      call L156; pop in                                       // _wide_remainder ()
      push 0; call L061; pop in                               // _wide_set (0)
      push sb[4]; push sb[3]; add; pop fp[1]                  // limb = _wide_c_length + _wide_b_length
      push fp[1]; call L084; pop in                           // _wide_extend (limb)
L153: push fp[0]; push 0; complt; j1 L154                     // if i < 0 goto L154
      push fp[0]; push 80; compge; j0 L155                    // unless i >= 80 goto L155
L154: end //! trap out-of-bounds
L155: push fp[0]; push 370; add; pop in; push sb[in]; pop fp[1]  // limb = _wide_c[i]
      push fp[0]; push sb[3]; push fp[1]; call L166; pop in   // _wide_row (i, _wide_b_length, limb)
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[4]; complt; j1 L153                 // if i < _wide_c_length goto L153
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Exchanges `a` and `c`, where a division leaves its remainder.
// _wide_remainder: fp[0] i, fp[1] x, fp[2] y
L156: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L157: push fp[0]; push 0; complt; j1 L158                     // if i < 0 goto L158
      push fp[0]; push 80; compge; j0 L159                    // unless i >= 80 goto L159
L158: end //! trap out-of-bounds
L159: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L160                     // if i < 0 goto L160
      push fp[0]; push 80; compge; j0 L161                    // unless i >= 80 goto L161
L160: end //! trap out-of-bounds
L161: push fp[0]; push 370; add; pop in; push sb[in]; pop fp[2]  // y = _wide_c[i]
      push fp[0]; push 0; complt; j1 L162                     // if i < 0 goto L162
      push fp[0]; push 80; compge; j0 L163                    // unless i >= 80 goto L163
L162: end //! trap out-of-bounds
L163: push fp[2]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L164                     // if i < 0 goto L164
      push fp[0]; push 80; compge; j0 L165                    // unless i >= 80 goto L165
L164: end //! trap out-of-bounds
L165: push fp[1]; push fp[0]; push 370; add; pop in; pop sb[in]  // _wide_c[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[2]; complt; j1 L157                 // if i < _wide_a_length goto L157
      push fp[0]; push sb[4]; complt; j1 L157                 // if i < _wide_c_length goto L157
      push sb[2]; pop fp[1]                                   // x = _wide_a_length
      push sb[4]; pop sb[2]                                   // _wide_a_length = _wide_c_length
      push fp[1]; pop sb[4]                                   // _wide_c_length = x
      push 0; ret                                             // return 0

// Adds the low `count` limbs of `b`, times a factor, to `a` from limb `at` up.
// _wide_row: fp[0] at, fp[1] count, fp[2] factor, fp[3] i, fp[4] sum, fp[5] limb
L166: var 3, 3                                                // arguments: 3, locals: 3
      push 0; pop fp[3]                                       // i = 0
      push 0; pop fp[4]                                       // sum = 0
L167: push fp[3]; push 0; complt; j1 L168                     // if i < 0 goto L168
      push fp[3]; push 80; compge; j0 L169                    // unless i >= 80 goto L169
L168: end //! trap out-of-bounds
L169: push fp[3]; push 290; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_b[i]
      push fp[5]; push fp[2]; mul; pop fp[5]                  // limb = limb * factor
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[0]; push 0; complt; j1 L170                     // if at < 0 goto L170
      push fp[0]; push 80; compge; j0 L171                    // unless at >= 80 goto L171
L170: end //! trap out-of-bounds
L171: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[4]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (sum % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L172                     // if at < 0 goto L172
      push fp[0]; push 80; compge; j0 L173                    // unless at >= 80 goto L173
L172: end //! trap out-of-bounds
L173: push fp[5]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push fp[4]; push fp[5]; sub; pop fp[4]                  // sum = sum - limb
      push fp[4]; push 1073741824; div; pop fp[4]             // sum = sum / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push fp[1]; complt; j1 L167                 // if i < count goto L167
      push fp[0]; push 0; complt; j1 L174                     // if at < 0 goto L174
      push fp[0]; push 80; compge; j0 L175                    // unless at >= 80 goto L175
L174: end //! trap out-of-bounds
L175: push fp[0]; push 210; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[5]; push fp[4]; add; pop fp[5]                  // limb = limb + sum
      push fp[0]; push 0; complt; j1 L176                     // if at < 0 goto L176
      push fp[0]; push 80; compge; j0 L177                    // unless at >= 80 goto L177
L176: end //! trap out-of-bounds
L177: push fp[5]; push fp[0]; push 210; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push 0; ret                                             // return 0

// a = a / b, with the remainder in `c`.
// _wide_div: fp[0] count, fp[1] lead, fp[2] unit, fp[3] at, fp[4] top, fp[5] guess
// _wide_div: fp[6] limb
L178: var 0, 7                                                // arguments: 0, locals: 7
      call L132; pop in                                       // _wide_swap ()
      call L203; pop in                                       // _wide_abs ()
      push sb[6]; pop sb[5]                                   // _wide_b_sign = _wide_a_sign
      call L132; pop in                                       // _wide_swap ()
      call L203; pop in                                       // _wide_abs ()
      push sb[3]; push 1; add; pop fp[0]                      // count = _wide_b_length + 1
L179: push fp[0]; push 1; sub; pop fp[0]                      // count = count - 1
      push fp[0]; push 0; compeq; j1 L185                     // if count == 0 goto L185
      push fp[0]; push 1; sub; pop fp[4]                      // top = count - 1
      push fp[4]; push 0; complt; j1 L180                     // if top < 0 goto L180
      push fp[4]; push 80; compge; j0 L181                    // unless top >= 80 goto L181
L180: end //! trap out-of-bounds
L181: push fp[4]; push 290; add; pop in; push sb[in]; pop fp[1]  // lead = _wide_b[top]
      push fp[1]; push 0; compeq; j1 L179                     // if lead == 0 goto L179
      push fp[1]; push 1073741824; mul; pop fp[1]             // lead = lead * 1073741824
      push 1; pop fp[2]                                       // unit = 1
      push fp[4]; push 0; compeq; j1 L184                     // if top == 0 goto L184
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L182                     // if limb < 0 goto L182
      push fp[6]; push 80; compge; j0 L183                    // unless limb >= 80 goto L183
L182: end //! trap out-of-bounds
L183: push fp[6]; push 290; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_b[limb]
      push fp[1]; push fp[6]; add; pop fp[1]                  // lead = lead + limb
L184: push fp[1]; push 2; div; pop fp[6]                      // limb = lead / 2
      push fp[6]; push 1073741824; complt; j1 L186            // if limb < 1073741824 goto L186
      push fp[6]; pop fp[1]                                   // lead = limb
      push fp[2]; push 2; mul; pop fp[2]                      // unit = unit * 2
      jmp L184                                                // goto L184
L185: end //! trap division-by-zero
L186: push sb[2]; push fp[0]; compgt; j0 L187                 // unless _wide_a_length > count goto L187
      push sb[2]; pop fp[3]                                   // at = _wide_a_length
      jmp L188                                                // goto L188
L187: push fp[0]; pop fp[3]                                   // at = count
L188: push fp[3]; push 1; add; pop fp[3]                      // at = at + 1
      push fp[3]; call L084; pop in                           // _wide_extend (at)
      push fp[3]; push fp[0]; sub; pop fp[3]                  // at = at - count
      push fp[3]; pop sb[4]                                   // _wide_c_length = at
L189: push fp[3]; push 1; sub; pop fp[3]                      // at = at - 1
      push fp[3]; push fp[0]; add; pop fp[4]                  // top = at + count
      push fp[4]; push 0; complt; j1 L190                     // if top < 0 goto L190
      push fp[4]; push 80; compge; j0 L191                    // unless top >= 80 goto L191
L190: end //! trap out-of-bounds
L191: push fp[4]; push 210; add; pop in; push sb[in]; pop fp[5]  // guess = _wide_a[top]
      push fp[5]; push 1073741824; mul; pop fp[5]             // guess = guess * 1073741824
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L192                     // if limb < 0 goto L192
      push fp[6]; push 80; compge; j0 L193                    // unless limb >= 80 goto L193
L192: end //! trap out-of-bounds
L193: push fp[6]; push 210; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
      push 1073741824; push fp[2]; div; pop fp[6]             // limb = 1073741824 / unit
      push fp[5]; push fp[6]; mul; pop fp[5]                  // guess = guess * limb
      push fp[0]; push 1; compeq; j1 L196                     // if count == 1 goto L196
      push fp[4]; push 2; sub; pop fp[6]                      // limb = top - 2
      push fp[6]; push 0; complt; j1 L194                     // if limb < 0 goto L194
      push fp[6]; push 80; compge; j0 L195                    // unless limb >= 80 goto L195
L194: end //! trap out-of-bounds
L195: push fp[6]; push 210; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[6]; push fp[2]; div; pop fp[6]                  // limb = limb / unit
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
L196: push fp[5]; push fp[1]; div; pop fp[5]                  // guess = guess / lead
      push fp[5]; neg; pop fp[6]                              // limb = -guess
      push fp[3]; push fp[0]; push fp[6]; call L166; pop in   // _wide_row (at, count, limb)
L197: push fp[4]; push 0; complt; j1 L198                     // if top < 0 goto L198
      push fp[4]; push 80; compge; j0 L199                    // unless top >= 80 goto L199
L198: end //! trap out-of-bounds
L199: push fp[4]; push 210; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[top]
      push fp[6]; push 0; compge; j1 L200                     // if limb >= 0 goto L200
      push fp[3]; push fp[0]; push 1; call L166; pop in       // _wide_row (at, count, 1)
      push fp[5]; push 1; sub; pop fp[5]                      // guess = guess - 1
      jmp L197                                                // goto L197
L200: push fp[3]; push 0; complt; j1 L201                     // if at < 0 goto L201
      push fp[3]; push 80; compge; j0 L202                    // unless at >= 80 goto L202
L201: end //! trap out-of-bounds
L202: push fp[5]; push fp[3]; push 370; add; pop in; pop sb[in]  // _wide_c[at] = guess
      push fp[3]; push 0; compgt; j1 L189                     // if at > 0 goto L189
      push sb[6]; push 0; call L204; pop in                   // _wide_scale (_wide_a_sign, 0)
      call L156; pop in                                       // _wide_remainder ()
      push sb[6]; push sb[5]; mul; pop fp[6]                  // limb = _wide_a_sign * _wide_b_sign
      push fp[6]; push 0; call L204; pop in                   // _wide_scale (limb, 0)
      push 0; ret                                             // return 0

// a = the size of a
// _wide_abs
L203: var 0, 0                                                // arguments: 0, locals: 0
      call L101; pop sb[6]                                    // _wide_a_sign = _wide_sign ()
      push sb[6]; push 0; call L204; pop in                   // _wide_scale (_wide_a_sign, 0)
      push 0; ret                                             // return 0

// a = a * factor + addend, for small numbers.
// _wide_scale: fp[0] factor, fp[1] addend, fp[2] i, fp[3] limb
L204: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // i = 0
L205: push fp[2]; push 0; complt; j1 L206                     // if i < 0 goto L206
      push fp[2]; push 80; compge; j0 L207                    // unless i >= 80 goto L207
L206: end //! trap out-of-bounds
L207: push fp[2]; push 210; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // limb = limb * factor
      push fp[3]; push fp[1]; add; pop fp[3]                  // limb = limb + addend
      push fp[2]; push 0; complt; j1 L208                     // if i < 0 goto L208
      push fp[2]; push 80; compge; j0 L209                    // unless i >= 80 goto L209
L208: end //! trap out-of-bounds
L209: push fp[3]; push fp[2]; push 210; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push 0; pop fp[1]                                       // addend = 0
      push fp[2]; push 1; add; pop fp[2]                      // i = i + 1
      push fp[2]; push sb[2]; complt; j1 L205                 // if i < _wide_a_length goto L205
      call L062; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L210: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L213                     // if amount < 0 goto L213
      push fp[1]; push 63; compgt; j1 L213                    // if amount > 63 goto L213
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L211: push fp[1]; push 0; compeq; j1 L213                     // if amount == 0 goto L213
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L212                     // if odd == 0 goto L212
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L212: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L211                                                // goto L211
L213: push fp[2]; ret                                         // return result

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L214: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256
