// main: sb[1] x, sb[2] y, sb[3] single, sb[4] c, sb[5] d, sb[6] more
// main: sb[7] _t2, sb[8] _t3, sb[9] _t3, sb[10] _t4, sb[11] _t5, sb[12] _t6
// main: sb[13] _decimal_state, sb[14] _decimal_negative, sb[15] _decimal_seen, sb[16] _decimal_exponent, sb[17] _decimal_exponent_sign, sb[18] _decimal_count
// main: sb[19] _decimal_power, sb[20] _decimal_word, sb[21] _input_waiting, sb[22] _input_is_waiting, sb[23] _wide_a_length, sb[24] _wide_b_length
// main: sb[25] _wide_c_length, sb[26] _wide_b_sign, sb[27] _wide_a_sign, sb[28] _memory_s64[511], sb[539] _decimal_digit[801], sb[1340] _float_digit[18]
// main: sb[1358] _number_digit[106], sb[1464] _wide_a[264], sb[1728] _wide_b[264], sb[1992] _wide_c[264], sb[2256] _result2, sb[2257] _result3
// main: sb[2258] _result4
      push 2259; pop sp                                       // keep 2259 cells for the globals
      push 1073741312; push 31; pop in; pop sb[in]            // _memory_s64[3] = 1073741312
      push 1073741823; push 32; pop in; pop sb[in]            // _memory_s64[4] = 1073741823
      push 1073741823; push 33; pop in; pop sb[in]            // _memory_s64[5] = 1073741823
      push 1073741823; push 34; pop in; pop sb[in]            // _memory_s64[6] = 1073741823
      push 511; push 35; pop in; pop sb[in]                   // _memory_s64[7] = 511
      push 10510; call L000; pop sb[1]                        // x = _float_read (10510)
      push sb[1]; push 1072693248; push 65536; mul; push 65536; mul; push 10510; call L089; pop sb[2]  // y = _float_add (x, 4607182418800017408, 10510)
      push sb[2]; push 1071644672; push 65536; mul; push 65536; mul; push 10510; call L106; pop sb[2]  // y = _float_sub (y, 4602678819172646912, 10510)
      push sb[2]; push sb[1]; push 10510; call L107; pop sb[2]  // y = _float_mul (y, x, 10510)
      push sb[2]; push 1073741824; push 65536; mul; push 65536; mul; push 10510; call L115; pop sb[2]  // y = _float_div (y, 4611686018427387904, 10510)
      push sb[2]; push 10510; call L120; pop sb[2]            // y = _float_neg (y, 10510)
      push sb[2]; call L097; pop sb[2]                        // y = _float_abs (y)
      push sb[2]; push 1075970048; push 65536; mul; push 65536; mul; call L121; pop sb[2]  // y = _float_min (y, 4621256167635550208)
      push sb[2]; push sb[1]; call L133; pop sb[2]            // y = _float_max (y, x)
      push sb[2]; push 10823; call L103; pop sb[3]            // single = _float_narrow (y, 10823)
      push sb[3]; call L134; pop in                           // _float_print (single)
      push '\n'; putc_                                        // print a newline
      push 8; call L209; pop in                               // _read_s100 (8)
      push 7; call L305; pop in                               // _wide_set (7)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 8; push 4; call L329; pop in       // _wide_load (0, 4, 8, 4)
      call L340; pop in                                       // _wide_add ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 2; call L305; pop in                               // _wide_set (2)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L375; pop in                                       // _wide_sub ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 8; push 4; call L329; pop in       // _wide_load (0, 4, 8, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L376; pop in                                       // _wide_mul ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 3; call L305; pop in                               // _wide_set (3)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L402; pop in                                       // _wide_div ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 1000; call L305; pop in                            // _wide_set (1000)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L439; pop in                                       // _wide_rem ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 97; call L305; pop in                              // _wide_set (97)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L440; pop in                                       // _wide_mod ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L450; pop in                                       // _wide_neg ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L427; pop in                                       // _wide_abs ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L451; pop in                                       // _wide_not ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 255; call L305; pop in                             // _wide_set (255)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L452; pop in                                       // _wide_and ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 256; call L305; pop in                             // _wide_set (256)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L461; pop in                                       // _wide_ior ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 8; push 4; call L329; pop in       // _wide_load (0, 4, 8, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      call L462; pop in                                       // _wide_xor ()
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      push 70; call L463; pop in                              // _wide_shl (70)
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 0; push 4; push 12; push 4; call L329; pop in      // _wide_load (0, 4, 12, 4)
      push 69; call L470; pop in                              // _wide_shr (69)
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 12; push 4; call L367; pop in      // _wide_store (0, 4, 12, 4)
      push 12; call L263; pop in                              // _print_s100 (12)
      push '\n'; putc_                                        // print a newline
      push 0; push 4; push 8; push 4; call L329; pop in       // _wide_load (0, 4, 8, 4)
      call L445; pop sb[8]                                    // _t3 = _wide_low ()
      push sb[8]; pop sb[4]                                   // c = _t3
      push sb[4]; pop sb[9]                                   // _t3 = c
      push sb[4]; pop sb[10]                                  // _t4 = c
      push sb[9]; push sb[10]; call L476; pop sb[11]          // _t5 = _unsigned_div (_t3, _t4)
      push sb[11]; pop sb[5]                                  // d = _t5
      push sb[4]; pop sb[9]                                   // _t3 = c
      push sb[5]; pop sb[10]                                  // _t4 = d
      push sb[9]; push sb[10]; call L480; pop sb[11]          // _t5 = _unsigned_shr (_t3, _t4)
      push sb[11]; pop sb[5]                                  // d = _t5
      push sb[5]; push sb[4]; call L483; pop sb[12]           // _t6 = _bits_xor (d, c)
      push sb[12]; pop sb[5]                                  // d = _t6
      push sb[5]; push sb[4]; call L488; pop sb[12]           // _t6 = _bits_ior (d, c)
      push sb[12]; pop sb[5]                                  // d = _t6
      push sb[5]; puti "%lu\n"                                // print d
      push sb[5]; pop sb[9]                                   // _t3 = d
      push sb[4]; pop sb[10]                                  // _t4 = c
      push sb[9]; push sb[10]; call L482; pop sb[11]          // _t5 = _unsigned_rem (_t3, _t4)
      push sb[11]; pop sb[5]                                  // d = _t5
      push sb[5]; puti "%lu\n"                                // print d
      call L299; pop sb[7]                                    // _t2 = _input_remains ()
      push sb[7]; call L495; pop sb[6]                        // more = _wrap_u1 (_t2)
      push sb[6]; puti                                        // print more
      end                                                     // stop

// ---- support ----

// Reads a float.
// _float_read: fp[0] format, fp[1] bits, fp[2] kind
L000: var 1, 2                                                // arguments: 1, locals: 2
      call L002; pop fp[2]                                    // kind = _decimal_read ()
      push fp[2]; push 2; compne; j1 L001                     // if kind != 2 goto L001
      end //! trap bad-value
L001: push fp[0]; call L034; pop fp[1]                        // bits = _decimal_float (format)
      push fp[1]; ret                                         // return bits

// Feeds in the next word of the input, and tells its kind.
// _decimal_read: fp[0] kind, fp[1] c
L002: var 0, 2                                                // arguments: 0, locals: 2
      call L004; pop in                                       // _decimal_start ()
      call L005; pop fp[1]                                    // c = _word_first ()
L003: push fp[1]; call L010; pop in                           // _decimal_feed (c)
      call L029; pop fp[1]                                    // c = _word_next ()
      push fp[1]; push -1; compne; j1 L003                    // if c != -1 goto L003
      call L031; pop fp[0]                                    // kind = _decimal_kind ()
      push fp[0]; ret                                         // return kind

// Forgets the last numeral.
// _decimal_start
L004: var 0, 0                                                // arguments: 0, locals: 0
      push 0; pop sb[13]                                      // _decimal_state = 0
      push 0; pop sb[14]                                      // _decimal_negative = 0
      push 0; pop sb[15]                                      // _decimal_seen = 0
      push 0; pop sb[16]                                      // _decimal_exponent = 0
      push 1; pop sb[17]                                      // _decimal_exponent_sign = 1
      push 0; pop sb[18]                                      // _decimal_count = 0
      push 0; pop sb[19]                                      // _decimal_power = 0
      push 0; pop sb[20]                                      // _decimal_word = 0
      push 0; ret                                             // return 0

// Skips white space and takes the first character of a word, which must be there.
// _word_first: fp[0] c, fp[1] ends
L005: var 0, 2                                                // arguments: 0, locals: 2
L006: call L302; pop fp[0]                                    // c = _input_take ()
      push fp[0]; call L008; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L007                     // if ends == 0 goto L007
      push fp[0]; push -1; compne; j1 L006                    // if c != -1 goto L006
      end //! trap bad-value
L007: push fp[0]; ret                                         // return c

// Whether a character is white space or the end of the input.
// _word_ends: fp[0] c, fp[1] ends
L008: var 1, 1                                                // arguments: 1, locals: 1
      push 1; pop fp[1]                                       // ends = 1
      push fp[0]; push -1; compeq; j1 L009                    // if c == -1 goto L009
      push fp[0]; push 32; compeq; j1 L009                    // if c == 32 goto L009
      push fp[0]; push 9; compge; pop fp[1]                   // ends = c >= 9
      push fp[0]; push 13; comple; pop fp[0]                  // c = c <= 13
      push fp[1]; push fp[0]; mul; pop fp[1]                  // ends = ends * c
L009: push fp[1]; ret                                         // return ends

// Takes the next character of a numeral.
// _decimal_feed: fp[0] c, fp[1] whole, fp[2] _t1
L010: var 1, 2                                                // arguments: 1, locals: 2
      push fp[0]; push 43; compeq; j1 L025                    // if c == 43 goto L025
      push fp[0]; push 45; compeq; j1 L025                    // if c == 45 goto L025
      push sb[20]; push 0; complt; j1 L011                    // if _decimal_word < 0 goto L011
      push sb[20]; push 8388608; push 65536; mul; push 65536; mul; compge; j1 L011  // if _decimal_word >= 36028797018963968 goto L011
      push fp[0]; push 0; compeq; j1 L011                     // if c == 0 goto L011
      push sb[20]; push 256; mul; pop sb[20]                  // _decimal_word = _decimal_word * 256
      push sb[20]; push fp[0]; add; pop sb[20]                // _decimal_word = _decimal_word + c
      jmp L012                                                // goto L012
L011: push -1; pop sb[20]                                     // _decimal_word = -1
L012: push sb[13]; push 6; compeq; j1 L028                    // if _decimal_state == 6 goto L028
      push fp[0]; push 46; compeq; j1 L023                    // if c == 46 goto L023
      push fp[0]; push 69; compeq; j1 L024                    // if c == 69 goto L024
      push fp[0]; push 101; compeq; j1 L024                   // if c == 101 goto L024
      push fp[0]; push 48; complt; j1 L027                    // if c < 48 goto L027
      push fp[0]; push 57; compgt; j1 L027                    // if c > 57 goto L027
      push fp[0]; push 48; sub; pop fp[0]                     // c = c - 48
      push sb[13]; push 3; compge; j1 L020                    // if _decimal_state >= 3 goto L020
      push 1; pop sb[15]                                      // _decimal_seen = 1
      push sb[13]; push 1; compgt; j0 L013                    // unless _decimal_state > 1 goto L013
      jmp L014                                                // goto L014
L013: push 1; pop sb[13]                                      // _decimal_state = 1
L014: push sb[13]; push 1; compeq; pop fp[1]                  // whole = _decimal_state == 1
      push sb[19]; push fp[1]; add; pop sb[19]                // _decimal_power = _decimal_power + whole
      push fp[0]; push 0; compne; j1 L015                     // if c != 0 goto L015
      push sb[18]; push 800; compge; j1 L028                  // if _decimal_count >= 800 goto L028
      push sb[18]; push 0; compne; j1 L015                    // if _decimal_count != 0 goto L015
      push sb[19]; push 1; sub; pop sb[19]                    // _decimal_power = _decimal_power - 1
      jmp L028                                                // goto L028
L015: push sb[18]; push 800; complt; j0 L016                  // unless _decimal_count < 800 goto L016
      jmp L017                                                // goto L017
L016: push 800; pop sb[18]                                    // _decimal_count = 800
L017: push fp[0]; call L496; pop fp[2]                        // _t1 = _wrap_u8 (c)
      push sb[18]; push 0; complt; j1 L018                    // if _decimal_count < 0 goto L018
      push sb[18]; push 801; compge; j0 L019                  // unless _decimal_count >= 801 goto L019
L018: end //! trap out-of-bounds
L019: push fp[2]; push sb[18]; push 539; add; pop in; pop sb[in]  // _decimal_digit[_decimal_count] = _t1
      push sb[18]; push 1; add; pop sb[18]                    // _decimal_count = _decimal_count + 1
      jmp L028                                                // goto L028
L020: push 5; pop sb[13]                                      // _decimal_state = 5
      push sb[16]; push 10; mul; pop sb[16]                   // _decimal_exponent = _decimal_exponent * 10
      push sb[16]; push fp[0]; add; pop sb[16]                // _decimal_exponent = _decimal_exponent + c
      push sb[16]; push 1000000000; complt; j0 L021           // unless _decimal_exponent < 1000000000 goto L021
      jmp L022                                                // goto L022
L021: push 1000000000; pop sb[16]                             // _decimal_exponent = 1000000000
L022: jmp L028                                                // goto L028
L023: push sb[13]; push 1; compgt; j1 L027                    // if _decimal_state > 1 goto L027
      push 2; pop sb[13]                                      // _decimal_state = 2
      jmp L028                                                // goto L028
L024: push sb[13]; push 2; compgt; j1 L027                    // if _decimal_state > 2 goto L027
      push 3; pop sb[13]                                      // _decimal_state = 3
      jmp L028                                                // goto L028
L025: push sb[13]; push 0; compeq; j1 L026                    // if _decimal_state == 0 goto L026
      push -1; pop sb[20]                                     // _decimal_word = -1
      push sb[13]; push 3; compne; j1 L027                    // if _decimal_state != 3 goto L027
      push 44; push fp[0]; sub; pop sb[17]                    // _decimal_exponent_sign = 44 - c
      push 4; pop sb[13]                                      // _decimal_state = 4
      jmp L028                                                // goto L028
L026: push fp[0]; push 45; compeq; pop sb[14]                 // _decimal_negative = c == 45
      push 1; pop sb[13]                                      // _decimal_state = 1
      jmp L028                                                // goto L028
L027: push 6; pop sb[13]                                      // _decimal_state = 6
L028: push 0; ret                                             // return 0

// The next character of the word, or -1 after its last.
// _word_next: fp[0] c, fp[1] ends
L029: var 0, 2                                                // arguments: 0, locals: 2
      call L302; pop fp[0]                                    // c = _input_take ()
      push fp[0]; call L008; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L030                     // if ends == 0 goto L030
      push -1; pop fp[0]                                      // c = -1
L030: push fp[0]; ret                                         // return c

// Tells what was fed: 0 an integer, 1 a float, 2 no number.
// _decimal_kind: fp[0] kind
L031: var 0, 1                                                // arguments: 0, locals: 1
      push 1; pop fp[0]                                       // kind = 1
      push sb[20]; push 1231971945; push 65536; mul; push 28265; add; push 65536; mul; push 29817; add; compeq; j1 L033  // if _decimal_word == 5291279215216915577 goto L033
      push sb[20]; push 5136718; compeq; j1 L033              // if _decimal_word == 5136718 goto L033
      push sb[15]; push 0; compeq; j1 L032                    // if _decimal_seen == 0 goto L032
      push sb[13]; push 2; compeq; j1 L033                    // if _decimal_state == 2 goto L033
      push sb[13]; push 5; compeq; j1 L033                    // if _decimal_state == 5 goto L033
      push 0; pop fp[0]                                       // kind = 0
      push sb[13]; push 1; compeq; j1 L033                    // if _decimal_state == 1 goto L033
L032: push 2; pop fp[0]                                       // kind = 2
L033: push fp[0]; ret                                         // return kind

// The number that was fed as a float, which it must fit.
// _decimal_float: fp[0] format, fp[1] bits, fp[2] power, fp[3] exponent, fp[4] mantissa
L034: var 1, 4                                                // arguments: 1, locals: 4
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[1]  // bits = 9221120237041090560
      push sb[20]; push 5136718; compeq; j1 L039              // if _decimal_word == 5136718 goto L039
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[1]  // bits = 9218868437227405312
      push sb[13]; push 6; compeq; j1 L037                    // if _decimal_state == 6 goto L037
      push 0; pop fp[1]                                       // bits = 0
      push sb[18]; push 0; compeq; j1 L038                    // if _decimal_count == 0 goto L038
      push sb[16]; push sb[17]; mul; pop fp[2]                // power = _decimal_exponent * _decimal_exponent_sign
      push fp[2]; push sb[19]; add; pop fp[2]                 // power = power + _decimal_power
      push fp[2]; push -330; complt; j1 L037                  // if power < -330 goto L037
      push fp[2]; push 310; compgt; j1 L036                   // if power > 310 goto L036
      push fp[2]; call L040; pop fp[4]                        // mantissa = _decimal_short (power)
      push sb[2256]; pop fp[3]                                // exponent = _result2
      push fp[4]; push 0; compne; j1 L035                     // if mantissa != 0 goto L035
      push fp[2]; call L059; pop fp[4]                        // mantissa = _decimal_long (power)
      push sb[2256]; pop fp[3]                                // exponent = _result2
L035: push 0; push fp[4]; push fp[3]; push fp[0]; call L080; pop fp[1]  // bits = _float_pack (0, mantissa, exponent, format)
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; complt; j1 L037  // if bits < 9218868437227405312 goto L037
L036: end //! trap bad-value
L037: push fp[0]; push 10000; compge; j1 L038                 // if format >= 10000 goto L038
      push sb[14]; push 0; compne; j1 L036                    // if _decimal_negative != 0 goto L036
L038: push sb[14]; push fp[1]; push fp[0]; call L087; pop fp[1]  // bits = _float_signed (_decimal_negative, bits, format)
L039: push fp[1]; ret                                         // return bits

// The digits that were fed as mantissa * 2^exponent, in 64 bits. The mantissa is 0 if they are too many.
// _decimal_short: fp[0] power, fp[1] mantissa, fp[2] exponent, fp[3] above, fp[4] below, fp[5] i
// _decimal_short: fp[6] digit, fp[7] step, fp[8] bits, fp[9] lead, fp[10] _t1, fp[11] _t2
// _decimal_short: fp[12] _t3, fp[13] _t4
L040: var 1, 13                                               // arguments: 1, locals: 13
      push 0; pop fp[1]                                       // mantissa = 0
      push 0; pop fp[3]                                       // above = 0
      push 0; pop fp[5]                                       // i = 0
      push fp[0]; push sb[18]; sub; pop fp[2]                 // exponent = power - _decimal_count
      push sb[18]; push 18; compgt; j1 L051                   // if _decimal_count > 18 goto L051
      push fp[0]; push 18; compgt; j1 L051                    // if power > 18 goto L051
      push fp[2]; push -26; complt; j1 L051                   // if exponent < -26 goto L051
L041: push fp[5]; push 0; complt; j1 L042                     // if i < 0 goto L042
      push fp[5]; push 801; compge; j0 L043                   // unless i >= 801 goto L043
L042: end //! trap out-of-bounds
L043: push fp[5]; push 539; add; pop in; push sb[in]; pop fp[10]  // _t1 = _decimal_digit[i]
      push fp[10]; pop fp[6]                                  // digit = _t1
      push fp[3]; push 10; mul; pop fp[3]                     // above = above * 10
      push fp[3]; push fp[6]; add; pop fp[3]                  // above = above + digit
      push fp[5]; push 1; add; pop fp[5]                      // i = i + 1
      push fp[5]; push sb[18]; complt; j1 L041                // if i < _decimal_count goto L041
      push 1; pop fp[4]                                       // below = 1
L044: push fp[0]; push fp[5]; comple; j1 L045                 // if power <= i goto L045
      push fp[3]; push 5; mul; pop fp[3]                      // above = above * 5
      push fp[0]; push 1; sub; pop fp[0]                      // power = power - 1
      jmp L044                                                // goto L044
L045: push fp[0]; push fp[5]; compeq; j1 L046                 // if power == i goto L046
      push fp[4]; push 5; mul; pop fp[4]                      // below = below * 5
      push fp[0]; push 1; add; pop fp[0]                      // power = power + 1
      jmp L045                                                // goto L045
L046: push fp[3]; push fp[4]; mod; pop fp[12]                 // _t3 = above % below
      push fp[3]; push fp[4]; div; pop fp[1]                  // mantissa = above / below
      push fp[12]; pop fp[3]                                  // above = _t3
      push fp[3]; push 0; compeq; j1 L051                     // if above == 0 goto L051
      push fp[4]; call L052; pop fp[9]                        // lead = _float_lead (below)
      push 62; push fp[9]; sub; pop fp[8]                     // bits = 62 - lead
      push fp[8]; push 6; complt; j0 L047                     // unless bits < 6 goto L047
      jmp L048                                                // goto L048
L047: push 6; pop fp[8]                                       // bits = 6
L048: push 1; pop fp[7]                                       // step = 1
      push fp[8]; pop fp[11]                                  // _t2 = bits
      push fp[7]; push fp[11]; call L489; pop fp[13]          // _t4 = _bits_shl (step, _t2)
      push fp[13]; pop fp[7]                                  // step = _t4
L049: push fp[1]; push 8388608; push 65536; mul; push 65536; mul; compge; j1 L050  // if mantissa >= 36028797018963968 goto L050
      push fp[3]; push fp[7]; mul; pop fp[3]                  // above = above * step
      push fp[3]; push fp[4]; mod; pop fp[12]                 // _t3 = above % below
      push fp[3]; push fp[4]; div; pop fp[6]                  // digit = above / below
      push fp[12]; pop fp[3]                                  // above = _t3
      push fp[1]; push fp[7]; mul; pop fp[1]                  // mantissa = mantissa * step
      push fp[1]; push fp[6]; add; pop fp[1]                  // mantissa = mantissa + digit
      push fp[2]; push fp[8]; sub; pop fp[2]                  // exponent = exponent - bits
      jmp L049                                                // goto L049
L050: push fp[1]; push fp[3]; call L057; pop fp[1]            // mantissa = _float_sticky (mantissa, above)
L051: push fp[2]; pop sb[2256]                                // _result2 = exponent
      push fp[1]; ret                                         // return mantissa

// The place of the highest bit that is set.
// _float_lead: fp[0] value, fp[1] place
L052: var 1, 1                                                // arguments: 1, locals: 1
      push 0; pop fp[1]                                       // place = 0
L053: push fp[0]; push 65536; complt; j1 L054                 // if value < 65536 goto L054
      push fp[0]; push 65536; div; pop fp[0]                  // value = value / 65536
      push fp[1]; push 16; add; pop fp[1]                     // place = place + 16
      jmp L053                                                // goto L053
L054: push fp[0]; push 16; complt; j1 L055                    // if value < 16 goto L055
      push fp[0]; push 16; div; pop fp[0]                     // value = value / 16
      push fp[1]; push 4; add; pop fp[1]                      // place = place + 4
      jmp L054                                                // goto L054
L055: push fp[0]; push 2; complt; j1 L056                     // if value < 2 goto L056
      push fp[0]; push 2; div; pop fp[0]                      // value = value / 2
      push fp[1]; push 1; add; pop fp[1]                      // place = place + 1
      jmp L055                                                // goto L055
L056: push fp[1]; ret                                         // return place

// Sets the lowest bit if something was lost below it, so that rounding sees no false tie.
// _float_sticky: fp[0] value, fp[1] lost, fp[2] result
L057: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; pop fp[2]                                   // result = value
      push fp[1]; push 0; compeq; j1 L058                     // if lost == 0 goto L058
      push fp[2]; push 2; div; pop fp[2]                      // result = result / 2
      push fp[2]; push 2; mul; pop fp[2]                      // result = result * 2
      push fp[2]; push 1; add; pop fp[2]                      // result = result + 1
L058: push fp[2]; ret                                         // return result

// The digits that were fed as mantissa * 2^exponent, however many they are.
// _decimal_long: fp[0] power, fp[1] mantissa, fp[2] exponent, fp[3] i, fp[4] digit, fp[5] _t1
// _decimal_long: fp[6] _t2, fp[7] _t3, fp[8] _t4, fp[9] _t5, fp[10] _t6, fp[11] _t7
L059: var 1, 11                                               // arguments: 1, locals: 11
      push 0; pop fp[3]                                       // i = 0
      push 0; pop fp[10]                                      // _t6 = 0
L060: push fp[10]; push 16; add; pop fp[11]                   // _t7 = _t6 + 16
      push fp[11]; push 0; complt; j1 L061                    // if _t7 < 0 goto L061
      push fp[11]; push 511; compge; j0 L062                  // unless _t7 >= 511 goto L062
L061: end //! trap out-of-bounds
L062: push 0; push fp[11]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[10]; push 1; add; pop fp[10]                    // _t6 = _t6 + 1
      push fp[10]; push 129; complt; j1 L060                  // if _t6 < 129 goto L060
      push 0; pop fp[10]                                      // _t6 = 0
L063: push fp[10]; push 145; add; pop fp[11]                  // _t7 = _t6 + 145
      push fp[11]; push 0; complt; j1 L064                    // if _t7 < 0 goto L064
      push fp[11]; push 511; compge; j0 L065                  // unless _t7 >= 511 goto L065
L064: end //! trap out-of-bounds
L065: push 0; push fp[11]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[10]; push 1; add; pop fp[10]                    // _t6 = _t6 + 1
      push fp[10]; push 129; complt; j1 L063                  // if _t6 < 129 goto L063
      push fp[0]; push 3322; mul; pop fp[2]                   // exponent = power * 3322
      push fp[2]; push 1000; div; pop fp[2]                   // exponent = exponent / 1000
      push fp[2]; push 60; sub; pop fp[2]                     // exponent = exponent - 60
L066: push fp[3]; push 0; complt; j1 L067                     // if i < 0 goto L067
      push fp[3]; push 801; compge; j0 L068                   // unless i >= 801 goto L068
L067: end //! trap out-of-bounds
L068: push fp[3]; push 539; add; pop in; push sb[in]; pop fp[5]  // _t1 = _decimal_digit[i]
      push fp[5]; pop fp[4]                                   // digit = _t1
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      call L376; pop in                                       // _wide_mul ()
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 16; push 129; call L367; pop in  // _wide_store (0, 129, 16, 129)
      push fp[4]; call L305; pop in                           // _wide_set (digit)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      call L340; pop in                                       // _wide_add ()
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 16; push 129; call L367; pop in  // _wide_store (0, 129, 16, 129)
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push sb[18]; complt; j1 L066                // if i < _decimal_count goto L066
      push 1; call L305; pop in                               // _wide_set (1)
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 145; push 129; call L367; pop in  // _wide_store (0, 129, 145, 129)
L069: push fp[0]; push fp[3]; comple; j1 L070                 // if power <= i goto L070
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      call L376; pop in                                       // _wide_mul ()
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 16; push 129; call L367; pop in  // _wide_store (0, 129, 16, 129)
      push fp[0]; push 1; sub; pop fp[0]                      // power = power - 1
      jmp L069                                                // goto L069
L070: push fp[0]; push fp[3]; compeq; j1 L071                 // if power == i goto L071
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 145; push 129; call L329; pop in  // _wide_load (0, 129, 145, 129)
      call L376; pop in                                       // _wide_mul ()
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 145; push 129; call L367; pop in  // _wide_store (0, 129, 145, 129)
      push fp[0]; push 1; add; pop fp[0]                      // power = power + 1
      jmp L070                                                // goto L070
L071: push fp[2]; push 0; compgt; j0 L072                     // unless exponent > 0 goto L072
      push fp[2]; pop fp[3]                                   // i = exponent
      jmp L073                                                // goto L073
L072: push 0; pop fp[3]                                       // i = 0
L073: push fp[3]; pop fp[6]                                   // _t2 = i
      push fp[6]; pop fp[7]                                   // _t3 = _t2
      push fp[7]; call L305; pop in                           // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[8]                                    // _t4 = _wide_small ()
      push fp[8]; push 3840; complt; j0 L074                  // unless _t4 < 3840 goto L074
      push fp[8]; pop fp[9]                                   // _t5 = _t4
      jmp L075                                                // goto L075
L074: push 3840; pop fp[9]                                    // _t5 = 3840
L075: push 0; push 129; push 145; push 129; call L329; pop in  // _wide_load (0, 129, 145, 129)
      push fp[9]; call L463; pop in                           // _wide_shl (_t5)
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 145; push 129; call L367; pop in  // _wide_store (0, 129, 145, 129)
      push fp[3]; push fp[2]; sub; pop fp[3]                  // i = i - exponent
      push fp[3]; pop fp[6]                                   // _t2 = i
      push fp[6]; pop fp[7]                                   // _t3 = _t2
      push fp[7]; call L305; pop in                           // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[8]                                    // _t4 = _wide_small ()
      push fp[8]; push 3840; complt; j0 L076                  // unless _t4 < 3840 goto L076
      push fp[8]; pop fp[9]                                   // _t5 = _t4
      jmp L077                                                // goto L077
L076: push 3840; pop fp[9]                                    // _t5 = 3840
L077: push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      push fp[9]; call L463; pop in                           // _wide_shl (_t5)
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 16; push 129; call L367; pop in  // _wide_store (0, 129, 16, 129)
      push 0; push 129; push 145; push 129; call L329; pop in  // _wide_load (0, 129, 145, 129)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      call L402; pop in                                       // _wide_div ()
      call L445; pop fp[1]                                    // mantissa = _wide_low ()
      call L380; pop in                                       // _wide_remainder ()
      push 3840; push 0; call L358; pop in                    // _wide_wrap (3840, 0)
      push 0; push 129; push 16; push 129; call L367; pop in  // _wide_store (0, 129, 16, 129)
      push 0; call L305; pop in                               // _wide_set (0)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 129; push 16; push 129; call L329; pop in  // _wide_load (0, 129, 16, 129)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[7]                                    // _t3 = _wide_small ()
      push fp[7]; push 0; compne; j0 L078                     // unless _t3 != 0 goto L078
      push 1; call L305; pop in                               // _wide_set (1)
      jmp L079                                                // goto L079
L078: push 0; call L305; pop in                               // _wide_set (0)
L079: call L445; pop fp[4]                                    // digit = _wide_low ()
      push fp[1]; push fp[4]; call L057; pop fp[1]            // mantissa = _float_sticky (mantissa, digit)
      push fp[2]; pop sb[2256]                                // _result2 = exponent
      push fp[1]; ret                                         // return mantissa

// Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62.
// _float_pack: fp[0] negative, fp[1] mantissa, fp[2] exponent, fp[3] format, fp[4] bits, fp[5] bias
// _float_pack: fp[6] lead, fp[7] step, fp[8] unit, fp[9] rest, fp[10] one, fp[11] _t1
// _float_pack: fp[12] _t2, fp[13] _t3
L080: var 4, 10                                               // arguments: 4, locals: 10
      push 0; pop fp[4]                                       // bits = 0
      push 1; pop fp[10]                                      // one = 1
      push fp[3]; push 100; div; pop fp[5]                    // bias = format / 100
      push fp[5]; push 100; mod; pop fp[5]                    // bias = bias % 100
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[5]; pop fp[11]                                  // _t1 = bias
      push fp[10]; push fp[11]; call L489; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[5]                                  // bias = _t3
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[1]; call L052; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
      push 1; push fp[5]; sub; pop fp[7]                      // step = 1 - bias
      push fp[7]; push fp[6]; compgt; j0 L081                 // unless step > lead goto L081
      jmp L082                                                // goto L082
L081: push fp[6]; pop fp[7]                                   // step = lead
L082: push fp[3]; push 100; mod; pop fp[9]                    // rest = format % 100
      push fp[7]; push fp[9]; sub; pop fp[7]                  // step = step - rest
      push fp[7]; push fp[2]; sub; pop fp[8]                  // unit = step - exponent
      push fp[8]; push 0; comple; j1 L083                     // if unit <= 0 goto L083
      push fp[8]; push 62; compgt; j1 L086                    // if unit > 62 goto L086
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[10]; push fp[11]; call L489; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[8]                                  // unit = _t3
      push fp[7]; pop fp[2]                                   // exponent = step
      push fp[1]; push fp[8]; mod; pop fp[12]                 // _t2 = mantissa % unit
      push fp[1]; push fp[8]; div; pop fp[1]                  // mantissa = mantissa / unit
      push fp[12]; pop fp[9]                                  // rest = _t2
      push fp[9]; push 2; mul; pop fp[9]                      // rest = rest * 2
      push fp[1]; push 2; mod; pop fp[7]                      // step = mantissa % 2
      push fp[9]; push fp[7]; add; pop fp[9]                  // rest = rest + step
      push fp[9]; push fp[8]; compgt; pop fp[9]               // rest = rest > unit
      push fp[1]; push fp[9]; add; pop fp[1]                  // mantissa = mantissa + rest
      push fp[1]; call L052; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
L083: push fp[1]; push 0; compeq; j1 L086                     // if mantissa == 0 goto L086
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[4]  // bits = 9218868437227405312
      push fp[6]; push fp[5]; compgt; j1 L086                 // if lead > bias goto L086
      push fp[6]; push -1022; compgt; j0 L084                 // unless lead > -1022 goto L084
      push fp[6]; pop fp[7]                                   // step = lead
      jmp L085                                                // goto L085
L084: push -1022; pop fp[7]                                   // step = -1022
L085: push fp[7]; push 52; sub; pop fp[7]                     // step = step - 52
      push fp[2]; push fp[7]; sub; pop fp[8]                  // unit = exponent - step
      push fp[8]; push 1; add; pop fp[8]                      // unit = unit + 1
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[1]; push fp[11]; call L489; pop fp[13]          // _t3 = _bits_shl (mantissa, _t1)
      push fp[13]; pop fp[1]                                  // mantissa = _t3
      push fp[1]; push 2; div; pop fp[1]                      // mantissa = mantissa / 2
      push fp[7]; push 1074; add; pop fp[4]                   // bits = step + 1074
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; mul; pop fp[4]  // bits = bits * 4503599627370496
      push fp[4]; push fp[1]; add; pop fp[4]                  // bits = bits + mantissa
L086: push fp[0]; push fp[4]; push fp[3]; call L087; pop fp[4]  // bits = _float_signed (negative, bits, format)
      push fp[4]; ret                                         // return bits

// Gives a magnitude its sign. A format without one stores a negative number as zero.
// _float_signed: fp[0] negative, fp[1] size, fp[2] format, fp[3] bits
L087: var 3, 1                                                // arguments: 3, locals: 1
      push fp[1]; pop fp[3]                                   // bits = size
      push fp[0]; push 0; compeq; j1 L088                     // if negative == 0 goto L088
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L088  // if size > 9218868437227405312 goto L088
      push 0; pop fp[3]                                       // bits = 0
      push fp[2]; push 10000; complt; j1 L088                 // if format < 10000 goto L088
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[3]  // bits = size + -9223372036854775808
L088: push fp[3]; ret                                         // return bits

// Adds two floats.
// _float_add: fp[0] a, fp[1] b, fp[2] format, fp[3] bits, fp[4] a_negative, fp[5] a_class
// _float_add: fp[6] x, fp[7] a_exponent, fp[8] b_negative, fp[9] b_class, fp[10] y, fp[11] b_exponent
// _float_add: fp[12] lost, fp[13] one, fp[14] _t1, fp[15] _t2, fp[16] _t3
L089: var 3, 14                                               // arguments: 3, locals: 14
      push 1; pop fp[13]                                      // one = 1
      push fp[0]; call L097; pop fp[6]                        // x = _float_abs (a)
      push fp[1]; call L097; pop fp[10]                       // y = _float_abs (b)
      push fp[6]; push fp[10]; compge; j1 L090                // if x >= y goto L090
      push fp[0]; pop fp[6]                                   // x = a
      push fp[1]; pop fp[0]                                   // a = b
      push fp[6]; pop fp[1]                                   // b = x
L090: push fp[0]; call L099; pop fp[4]                        // a_negative = _float_unpack (a)
      push sb[2256]; pop fp[5]                                // a_class = _result2
      push sb[2257]; pop fp[6]                                // x = _result3
      push sb[2258]; pop fp[7]                                // a_exponent = _result4
      push fp[1]; call L099; pop fp[8]                        // b_negative = _float_unpack (b)
      push sb[2256]; pop fp[9]                                // b_class = _result2
      push sb[2257]; pop fp[10]                               // y = _result3
      push sb[2258]; pop fp[11]                               // b_exponent = _result4
      push fp[5]; push 0; compeq; j1 L091                     // if a_class == 0 goto L091
      push fp[0]; push fp[2]; call L103; pop fp[3]            // bits = _float_narrow (a, format)
      push fp[9]; push 0; compeq; j1 L096                     // if b_class == 0 goto L096
      push fp[4]; push fp[8]; compeq; j1 L096                 // if a_negative == b_negative goto L096
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[3]  // bits = 9221120237041090560
      jmp L096                                                // goto L096
L091: push fp[6]; push 256; mul; pop fp[6]                    // x = x * 256
      push fp[10]; push 256; mul; pop fp[10]                  // y = y * 256
      push fp[7]; push fp[11]; sub; pop fp[12]                // lost = a_exponent - b_exponent
      push fp[12]; push 62; complt; j0 L092                   // unless lost < 62 goto L092
      jmp L093                                                // goto L093
L092: push 62; pop fp[12]                                     // lost = 62
L093: push fp[12]; pop fp[14]                                 // _t1 = lost
      push fp[13]; push fp[14]; call L489; pop fp[16]         // _t3 = _bits_shl (one, _t1)
      push fp[16]; pop fp[12]                                 // lost = _t3
      push fp[10]; push fp[12]; mod; pop fp[15]               // _t2 = y % lost
      push fp[10]; push fp[12]; div; pop fp[10]               // y = y / lost
      push fp[15]; pop fp[12]                                 // lost = _t2
      push fp[10]; push fp[12]; call L057; pop fp[10]         // y = _float_sticky (y, lost)
      push fp[4]; push fp[8]; compeq; j1 L094                 // if a_negative == b_negative goto L094
      push fp[10]; neg; pop fp[10]                            // y = -y
L094: push fp[6]; push fp[10]; add; pop fp[6]                 // x = x + y
      push fp[6]; push 0; compne; j1 L095                     // if x != 0 goto L095
      push fp[4]; push fp[8]; mul; pop fp[4]                  // a_negative = a_negative * b_negative
L095: push fp[7]; push 8; sub; pop fp[7]                      // a_exponent = a_exponent - 8
      push fp[4]; push fp[6]; push fp[7]; push fp[2]; call L080; pop fp[3]  // bits = _float_pack (a_negative, x, a_exponent, format)
L096: push fp[3]; ret                                         // return bits

// The size of a float.
// _float_abs: fp[0] a, fp[1] bits
L097: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // bits = a
      push fp[0]; push 0; compge; j1 L098                     // if a >= 0 goto L098
      push fp[0]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[1]  // bits = a + -9223372036854775808
L098: push fp[1]; ret                                         // return bits

// Takes a float apart.
// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L099: var 1, 4                                                // arguments: 1, locals: 4
      push 0; pop fp[2]                                       // class = 0
      push fp[0]; push 0; complt; pop fp[1]                   // negative = bits < 0
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]  // mantissa = (bits % 4503599627370496 + 4503599627370496) % 4503599627370496
      push fp[0]; push fp[3]; sub; pop fp[4]                  // exponent = bits - mantissa
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]  // exponent = exponent / 4503599627370496
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]  // exponent = (exponent % 2048 + 2048) % 2048
      push fp[4]; push 2047; complt; j1 L101                  // if exponent < 2047 goto L101
      push fp[3]; push 0; compeq; j0 L100                     // unless mantissa == 0 goto L100
      push 1; pop fp[2]                                       // class = 1
      jmp L101                                                // goto L101
L100: push 2; pop fp[2]                                       // class = 2
L101: push fp[4]; push 0; compeq; j1 L102                     // if exponent == 0 goto L102
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]  // mantissa = mantissa + 4503599627370496
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
L102: push fp[4]; push 1074; sub; pop fp[4]                   // exponent = exponent - 1074
      push fp[2]; pop sb[2256]                                // _result2 = class
      push fp[3]; pop sb[2257]                                // _result3 = mantissa
      push fp[4]; pop sb[2258]                                // _result4 = exponent
      push fp[1]; ret                                         // return negative

// Rounds a float to another format.
// _float_narrow: fp[0] a, fp[1] format, fp[2] bits, fp[3] negative, fp[4] class, fp[5] mantissa
// _float_narrow: fp[6] exponent
L103: var 2, 5                                                // arguments: 2, locals: 5
      push fp[0]; call L099; pop fp[3]                        // negative = _float_unpack (a)
      push sb[2256]; pop fp[4]                                // class = _result2
      push sb[2257]; pop fp[5]                                // mantissa = _result3
      push sb[2258]; pop fp[6]                                // exponent = _result4
      push fp[4]; push 0; compne; j1 L104                     // if class != 0 goto L104
      push fp[3]; push fp[5]; push fp[6]; push fp[1]; call L080; pop fp[2]  // bits = _float_pack (negative, mantissa, exponent, format)
      jmp L105                                                // goto L105
L104: push fp[0]; call L097; pop fp[2]                        // bits = _float_abs (a)
      push fp[3]; push fp[2]; push fp[1]; call L087; pop fp[2]  // bits = _float_signed (negative, bits, format)
L105: push fp[2]; ret                                         // return bits

// Subtracts two floats.
// _float_sub: fp[0] a, fp[1] b, fp[2] format, fp[3] bits
L106: var 3, 1                                                // arguments: 3, locals: 1
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[1]  // b = b + -9223372036854775808
      push fp[0]; push fp[1]; push fp[2]; call L089; pop fp[3]  // bits = _float_add (a, b, format)
      push fp[3]; ret                                         // return bits

// Multiplies two floats.
// _float_mul: fp[0] a, fp[1] b, fp[2] format, fp[3] bits, fp[4] negative, fp[5] class
// _float_mul: fp[6] x, fp[7] exponent, fp[8] b_negative, fp[9] b_class, fp[10] y, fp[11] b_exponent
// _float_mul: fp[12] x_low, fp[13] y_low, fp[14] low, fp[15] middle, fp[16] lost, fp[17] _t1
L107: var 3, 15                                               // arguments: 3, locals: 15
      push fp[0]; call L112; pop fp[4]                        // negative = _float_normal (a)
      push sb[2256]; pop fp[5]                                // class = _result2
      push sb[2257]; pop fp[6]                                // x = _result3
      push sb[2258]; pop fp[7]                                // exponent = _result4
      push fp[1]; call L112; pop fp[8]                        // b_negative = _float_normal (b)
      push sb[2256]; pop fp[9]                                // b_class = _result2
      push sb[2257]; pop fp[10]                               // y = _result3
      push sb[2258]; pop fp[11]                               // b_exponent = _result4
      push fp[4]; push fp[8]; compne; pop fp[4]               // negative = negative != b_negative
      push fp[5]; push fp[9]; compgt; j0 L108                 // unless class > b_class goto L108
      jmp L109                                                // goto L109
L108: push fp[9]; pop fp[5]                                   // class = b_class
L109: push fp[5]; push 0; compeq; j1 L110                     // if class == 0 goto L110
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[3]  // bits = 9221120237041090560
      push fp[5]; push 2; compeq; j1 L111                     // if class == 2 goto L111
      push fp[6]; push 0; compeq; j1 L111                     // if x == 0 goto L111
      push fp[10]; push 0; compeq; j1 L111                    // if y == 0 goto L111
      push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; push fp[2]; call L087; pop fp[3]  // bits = _float_signed (negative, 9218868437227405312, format)
      jmp L111                                                // goto L111
L110: push fp[6]; push 134217728; mod; pop fp[17]             // _t1 = x % 134217728
      push fp[6]; push 134217728; div; pop fp[6]              // x = x / 134217728
      push fp[17]; pop fp[12]                                 // x_low = _t1
      push fp[10]; push 134217728; mod; pop fp[17]            // _t1 = y % 134217728
      push fp[10]; push 134217728; div; pop fp[10]            // y = y / 134217728
      push fp[17]; pop fp[13]                                 // y_low = _t1
      push fp[12]; push fp[13]; mul; pop fp[14]               // low = x_low * y_low
      push fp[14]; push 134217728; mod; pop fp[17]            // _t1 = low % 134217728
      push fp[14]; push 134217728; div; pop fp[15]            // middle = low / 134217728
      push fp[17]; pop fp[16]                                 // lost = _t1
      push fp[6]; push fp[13]; mul; pop fp[14]                // low = x * y_low
      push fp[15]; push fp[14]; add; pop fp[15]               // middle = middle + low
      push fp[10]; push fp[12]; mul; pop fp[14]               // low = y * x_low
      push fp[15]; push fp[14]; add; pop fp[15]               // middle = middle + low
      push fp[15]; push 524288; mod; pop fp[17]               // _t1 = middle % 524288
      push fp[15]; push 524288; div; pop fp[15]               // middle = middle / 524288
      push fp[17]; pop fp[14]                                 // low = _t1
      push fp[16]; push fp[14]; add; pop fp[16]               // lost = lost + low
      push fp[6]; push fp[10]; mul; pop fp[6]                 // x = x * y
      push fp[6]; push 256; mul; pop fp[6]                    // x = x * 256
      push fp[6]; push fp[15]; add; pop fp[6]                 // x = x + middle
      push fp[6]; push fp[16]; call L057; pop fp[6]           // x = _float_sticky (x, lost)
      push fp[7]; push fp[11]; add; pop fp[7]                 // exponent = exponent + b_exponent
      push fp[7]; push 46; add; pop fp[7]                     // exponent = exponent + 46
      push fp[4]; push fp[6]; push fp[7]; push fp[2]; call L080; pop fp[3]  // bits = _float_pack (negative, x, exponent, format)
L111: push fp[3]; ret                                         // return bits

// Takes a float apart, and brings the mantissa of a subnormal up to 53 bits.
// _float_normal: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L112: var 1, 4                                                // arguments: 1, locals: 4
      push fp[0]; call L099; pop fp[1]                        // negative = _float_unpack (bits)
      push sb[2256]; pop fp[2]                                // class = _result2
      push sb[2257]; pop fp[3]                                // mantissa = _result3
      push sb[2258]; pop fp[4]                                // exponent = _result4
      push fp[3]; push 0; compeq; j1 L114                     // if mantissa == 0 goto L114
L113: push fp[3]; push 1048576; push 65536; mul; push 65536; mul; compge; j1 L114  // if mantissa >= 4503599627370496 goto L114
      push fp[3]; push 2; mul; pop fp[3]                      // mantissa = mantissa * 2
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
      jmp L113                                                // goto L113
L114: push fp[2]; pop sb[2256]                                // _result2 = class
      push fp[3]; pop sb[2257]                                // _result3 = mantissa
      push fp[4]; pop sb[2258]                                // _result4 = exponent
      push fp[1]; ret                                         // return negative

// Divides two floats.
// _float_div: fp[0] a, fp[1] b, fp[2] format, fp[3] bits, fp[4] negative, fp[5] class
// _float_div: fp[6] x, fp[7] exponent, fp[8] b_negative, fp[9] b_class, fp[10] y, fp[11] b_exponent
// _float_div: fp[12] quotient, fp[13] digit, fp[14] i, fp[15] _t1
L115: var 3, 13                                               // arguments: 3, locals: 13
      push 0; pop fp[12]                                      // quotient = 0
      push 0; pop fp[14]                                      // i = 0
      push fp[0]; call L112; pop fp[4]                        // negative = _float_normal (a)
      push sb[2256]; pop fp[5]                                // class = _result2
      push sb[2257]; pop fp[6]                                // x = _result3
      push sb[2258]; pop fp[7]                                // exponent = _result4
      push fp[1]; call L112; pop fp[8]                        // b_negative = _float_normal (b)
      push sb[2256]; pop fp[9]                                // b_class = _result2
      push sb[2257]; pop fp[10]                               // y = _result3
      push sb[2258]; pop fp[11]                               // b_exponent = _result4
      push fp[4]; push fp[8]; compne; pop fp[4]               // negative = negative != b_negative
      push 2146959360; push 65536; mul; push 65536; mul; pop fp[3]  // bits = 9221120237041090560
      push fp[5]; push fp[9]; add; pop fp[13]                 // digit = class + b_class
      push fp[13]; push 2; compge; j1 L119                    // if digit >= 2 goto L119
      push fp[5]; push 1; compeq; j1 L116                     // if class == 1 goto L116
      push fp[9]; push 1; compeq; j1 L118                     // if b_class == 1 goto L118
      push fp[10]; push 0; compne; j1 L117                    // if y != 0 goto L117
      push fp[6]; push 0; compeq; j1 L119                     // if x == 0 goto L119
L116: push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; push fp[2]; call L087; pop fp[3]  // bits = _float_signed (negative, 9218868437227405312, format)
      jmp L119                                                // goto L119
L117: push fp[6]; push 1024; mul; pop fp[6]                   // x = x * 1024
      push fp[6]; push fp[10]; mod; pop fp[15]                // _t1 = x % y
      push fp[6]; push fp[10]; div; pop fp[13]                // digit = x / y
      push fp[15]; pop fp[6]                                  // x = _t1
      push fp[12]; push 1024; mul; pop fp[12]                 // quotient = quotient * 1024
      push fp[12]; push fp[13]; add; pop fp[12]               // quotient = quotient + digit
      push fp[14]; push 10; add; pop fp[14]                   // i = i + 10
      push fp[14]; push 60; complt; j1 L117                   // if i < 60 goto L117
      push fp[12]; push fp[6]; call L057; pop fp[12]          // quotient = _float_sticky (quotient, x)
L118: push fp[7]; push fp[11]; sub; pop fp[7]                 // exponent = exponent - b_exponent
      push fp[7]; push 60; sub; pop fp[7]                     // exponent = exponent - 60
      push fp[4]; push fp[12]; push fp[7]; push fp[2]; call L080; pop fp[3]  // bits = _float_pack (negative, quotient, exponent, format)
L119: push fp[3]; ret                                         // return bits

// Negates a float.
// _float_neg: fp[0] a, fp[1] format, fp[2] bits
L120: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; call L097; pop fp[2]                        // bits = _float_abs (a)
      push fp[0]; push 0; compge; pop fp[0]                   // a = a >= 0
      push fp[0]; push fp[2]; push fp[1]; call L087; pop fp[2]  // bits = _float_signed (a, bits, format)
      push fp[2]; ret                                         // return bits

// The smaller of two floats.
// _float_min: fp[0] a, fp[1] b, fp[2] bits
L121: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; push fp[1]; push -1; call L122; pop fp[2]   // bits = _float_choose (a, b, -1)
      push fp[2]; ret                                         // return bits

// `a` if its order against `b` is the wanted one, and otherwise `b`. NaN loses; -0 is below +0.
// _float_choose: fp[0] a, fp[1] b, fp[2] wanted, fp[3] bits, fp[4] size, fp[5] order
L122: var 3, 3                                                // arguments: 3, locals: 3
      push fp[0]; pop fp[3]                                   // bits = a
      push fp[1]; call L097; pop fp[4]                        // size = _float_abs (b)
      push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L126  // if size > 9218868437227405312 goto L126
      push fp[1]; pop fp[3]                                   // bits = b
      push fp[0]; call L097; pop fp[4]                        // size = _float_abs (a)
      push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L126  // if size > 9218868437227405312 goto L126
      push fp[0]; push fp[1]; call L127; pop fp[5]            // order = _float_compare (a, b)
      push fp[5]; push 0; compne; j1 L124                     // if order != 0 goto L124
      push fp[0]; push 0; complt; j0 L123                     // unless a < 0 goto L123
      push -1; pop fp[5]                                      // order = -1
      jmp L124                                                // goto L124
L123: push 1; pop fp[5]                                       // order = 1
L124: push fp[5]; push fp[2]; compeq; j0 L125                 // unless order == wanted goto L125
      push fp[0]; pop fp[3]                                   // bits = a
      jmp L126                                                // goto L126
L125: push fp[1]; pop fp[3]                                   // bits = b
L126: push fp[3]; ret                                         // return bits

// -1, 0 or 1 as `a` is below, equal to or above `b`. With a NaN it is 1.
// _float_compare: fp[0] a, fp[1] b, fp[2] order, fp[3] x, fp[4] y
L127: var 2, 3                                                // arguments: 2, locals: 3
      push fp[0]; call L097; pop fp[3]                        // x = _float_abs (a)
      push fp[1]; call L097; pop fp[4]                        // y = _float_abs (b)
      push 1; pop fp[2]                                       // order = 1
      push fp[3]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L132  // if x > 9218868437227405312 goto L132
      push fp[4]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L132  // if y > 9218868437227405312 goto L132
      push fp[0]; push 0; complt; j0 L128                     // unless a < 0 goto L128
      push -1; pop fp[0]                                      // a = -1
      jmp L129                                                // goto L129
L128: push 1; pop fp[0]                                       // a = 1
L129: push fp[3]; push fp[0]; mul; pop fp[3]                  // x = x * a
      push fp[1]; push 0; complt; j0 L130                     // unless b < 0 goto L130
      push -1; pop fp[1]                                      // b = -1
      jmp L131                                                // goto L131
L130: push 1; pop fp[1]                                       // b = 1
L131: push fp[4]; push fp[1]; mul; pop fp[4]                  // y = y * b
      push fp[3]; push fp[4]; compgt; pop fp[2]               // order = x > y
      push fp[3]; push fp[4]; complt; pop fp[3]               // x = x < y
      push fp[2]; push fp[3]; sub; pop fp[2]                  // order = order - x
L132: push fp[2]; ret                                         // return order

// The larger of two floats.
// _float_max: fp[0] a, fp[1] b, fp[2] bits
L133: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; push fp[1]; push 1; call L122; pop fp[2]    // bits = _float_choose (a, b, 1)
      push fp[2]; ret                                         // return bits

// Prints a float.
// _float_print: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent, fp[5] count
// _float_print: fp[6] power, fp[7] point, fp[8] place, fp[9] end, fp[10] digit, fp[11] _t1
L134: var 1, 11                                               // arguments: 1, locals: 11
      push 0; pop fp[5]                                       // count = 0
      push 0; pop fp[6]                                       // power = 0
      push fp[0]; call L099; pop fp[1]                        // negative = _float_unpack (bits)
      push sb[2256]; pop fp[2]                                // class = _result2
      push sb[2257]; pop fp[3]                                // mantissa = _result3
      push sb[2258]; pop fp[4]                                // exponent = _result4
      push fp[2]; push 2; compne; j1 L135                     // if class != 2 goto L135
      push "NaN"; puts_                                       // print the text
      jmp L148                                                // goto L148
L135: push fp[1]; push 0; compeq; j1 L136                     // if negative == 0 goto L136
      push "-"; puts_                                         // print the text
L136: push fp[2]; push 0; compeq; j1 L137                     // if class == 0 goto L137
      push "Infinity"; puts_                                  // print the text
      jmp L148                                                // goto L148
L137: push fp[3]; push 0; compeq; j1 L138                     // if mantissa == 0 goto L138
      push fp[3]; push fp[4]; call L149; pop fp[5]            // count = _float_short_digits (mantissa, exponent)
      push sb[2256]; pop fp[6]                                // power = _result2
      push fp[5]; push 0; compne; j1 L138                     // if count != 0 goto L138
      push fp[3]; push fp[4]; call L167; pop fp[5]            // count = _float_digits (mantissa, exponent)
      push sb[2256]; pop fp[6]                                // power = _result2
L138: push 1; pop fp[7]                                       // point = 1
      push fp[6]; push -3; complt; j1 L139                    // if power < -3 goto L139
      push fp[6]; push 7; compge; j1 L139                     // if power >= 7 goto L139
      push fp[6]; push 1; add; pop fp[7]                      // point = power + 1
      push 0; pop fp[6]                                       // power = 0
L139: push fp[7]; push 1; sub; pop fp[8]                      // place = point - 1
      push fp[8]; push 0; complt; j0 L140                     // unless place < 0 goto L140
      jmp L141                                                // goto L141
L140: push 0; pop fp[8]                                       // place = 0
L141: push fp[7]; push 1; add; pop fp[9]                      // end = point + 1
      push fp[9]; push fp[5]; compgt; j0 L142                 // unless end > count goto L142
      jmp L143                                                // goto L143
L142: push fp[5]; pop fp[9]                                   // end = count
L143: push fp[8]; push fp[7]; compne; j1 L144                 // if place != point goto L144
      push "."; puts_                                         // print the text
L144: push 0; pop fp[10]                                      // digit = 0
      push fp[8]; push 0; complt; j1 L147                     // if place < 0 goto L147
      push fp[8]; push fp[5]; compge; j1 L147                 // if place >= count goto L147
      push fp[8]; push 0; complt; j1 L145                     // if place < 0 goto L145
      push fp[8]; push 18; compge; j0 L146                    // unless place >= 18 goto L146
L145: end //! trap out-of-bounds
L146: push fp[8]; push 1340; add; pop in; push sb[in]; pop fp[11]  // _t1 = _float_digit[place]
      push fp[11]; pop fp[10]                                 // digit = _t1
L147: push fp[10]; puti_                                      // print digit
      push fp[8]; push 1; add; pop fp[8]                      // place = place + 1
      push fp[8]; push fp[9]; complt; j1 L143                 // if place < end goto L143
      push fp[6]; push 0; compeq; j1 L148                     // if power == 0 goto L148
      push "E"; puts_                                         // print the text
      push fp[6]; puti_                                       // print power
L148: push 0; ret                                             // return 0

// Finds a float's digits in 64 bits. The count is 0 for a value too large or too small for that.
// _float_short_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] unit, fp[5] rest
// _float_short_digits: fp[6] whole, fp[7] ten, fp[8] margin, fp[9] scale, fp[10] above, fp[11] below
// _float_short_digits: fp[12] digit, fp[13] up, fp[14] down, fp[15] _t1, fp[16] _t2, fp[17] _t3
// _float_short_digits: fp[18] _t4
L149: var 2, 17                                               // arguments: 2, locals: 17
      push 0; pop fp[2]                                       // count = 0
      push 0; pop fp[3]                                       // power = 0
      push fp[1]; push 0; compgt; j1 L166                     // if exponent > 0 goto L166
      push fp[1]; push -82; complt; j1 L166                   // if exponent < -82 goto L166
      push fp[1]; neg; pop fp[14]                             // down = -exponent
      push 2; pop fp[9]                                       // scale = 2
      push 1; pop fp[8]                                       // margin = 1
L150: push fp[14]; push 0; compeq; j1 L152                    // if down == 0 goto L152
      push fp[0]; push 2; mod; pop fp[12]                     // digit = mantissa % 2
      push fp[12]; push 0; compne; j1 L152                    // if digit != 0 goto L152
      push fp[14]; push 8; complt; j1 L151                    // if down < 8 goto L151
      push fp[0]; push 256; mod; pop fp[12]                   // digit = mantissa % 256
      push fp[12]; push 0; compne; j1 L151                    // if digit != 0 goto L151
      push fp[0]; push 256; div; pop fp[0]                    // mantissa = mantissa / 256
      push fp[9]; push 256; mul; pop fp[9]                    // scale = scale * 256
      push fp[14]; push 8; sub; pop fp[14]                    // down = down - 8
      jmp L150                                                // goto L150
L151: push fp[0]; push 2; div; pop fp[0]                      // mantissa = mantissa / 2
      push fp[9]; push 2; mul; pop fp[9]                      // scale = scale * 2
      push fp[14]; push 1; sub; pop fp[14]                    // down = down - 1
      jmp L150                                                // goto L150
L152: push fp[14]; push 60; compgt; j1 L166                   // if down > 60 goto L166
      push fp[14]; pop fp[15]                                 // _t1 = down
      push fp[8]; push fp[15]; call L489; pop fp[18]          // _t4 = _bits_shl (margin, _t1)
      push fp[18]; pop fp[4]                                  // unit = _t4
      push fp[0]; push fp[4]; mod; pop fp[17]                 // _t3 = mantissa % unit
      push fp[0]; push fp[4]; div; pop fp[6]                  // whole = mantissa / unit
      push fp[17]; pop fp[5]                                  // rest = _t3
      push 1; pop fp[7]                                       // ten = 1
      push -1; pop fp[3]                                      // power = -1
      push fp[6]; push 0; compeq; j1 L157                     // if whole == 0 goto L157
L153: push fp[3]; push 1; add; pop fp[3]                      // power = power + 1
      push fp[7]; push 10; mul; pop fp[7]                     // ten = ten * 10
      push fp[7]; push fp[6]; comple; j1 L153                 // if ten <= whole goto L153
L154: push fp[7]; push 10; div; pop fp[7]                     // ten = ten / 10
      push fp[6]; push fp[7]; mod; pop fp[17]                 // _t3 = whole % ten
      push fp[6]; push fp[7]; div; pop fp[12]                 // digit = whole / ten
      push fp[17]; pop fp[6]                                  // whole = _t3
      push fp[12]; call L496; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L155                     // if count < 0 goto L155
      push fp[2]; push 18; compge; j0 L156                    // unless count >= 18 goto L156
L155: end //! trap out-of-bounds
L156: push fp[16]; push fp[2]; push 1340; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push fp[6]; push 0; compne; j1 L154                     // if whole != 0 goto L154
      push fp[5]; push 0; compeq; j1 L166                     // if rest == 0 goto L166
      push fp[7]; push 1; compgt; j1 L154                     // if ten > 1 goto L154
L157: push fp[4]; push 2; div; pop fp[4]                      // unit = unit / 2
      push fp[5]; push 5; mul; pop fp[5]                      // rest = rest * 5
      push fp[8]; push 5; mul; pop fp[8]                      // margin = margin * 5
      push fp[5]; push fp[4]; mod; pop fp[17]                 // _t3 = rest % unit
      push fp[5]; push fp[4]; div; pop fp[12]                 // digit = rest / unit
      push fp[17]; pop fp[5]                                  // rest = _t3
      push fp[8]; push fp[9]; div; pop fp[10]                 // above = margin / scale
      push fp[10]; pop fp[11]                                 // below = above
      push fp[0]; push 1; compne; j1 L158                     // if mantissa != 1 goto L158
      push fp[10]; push 2; div; pop fp[11]                    // below = above / 2
L158: push fp[5]; push fp[11]; comple; pop fp[14]             // down = rest <= below
      push fp[4]; push fp[5]; sub; pop fp[13]                 // up = unit - rest
      push fp[13]; push fp[10]; comple; pop fp[13]            // up = up <= above
      push fp[13]; push fp[14]; compne; j1 L163               // if up != down goto L163
      push fp[13]; push 0; compne; j1 L162                    // if up != 0 goto L162
      push fp[12]; push 0; compne; j1 L159                    // if digit != 0 goto L159
      push fp[2]; push 0; compne; j1 L159                     // if count != 0 goto L159
      push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      jmp L157                                                // goto L157
L159: push fp[12]; call L496; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L160                     // if count < 0 goto L160
      push fp[2]; push 18; compge; j0 L161                    // unless count >= 18 goto L161
L160: end //! trap out-of-bounds
L161: push fp[16]; push fp[2]; push 1340; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      jmp L157                                                // goto L157
L162: push fp[12]; push 2; mod; pop fp[13]                    // up = digit % 2
      push fp[13]; push fp[5]; add; pop fp[13]                // up = up + rest
      push fp[13]; push fp[5]; add; pop fp[13]                // up = up + rest
      push fp[13]; push fp[4]; compgt; pop fp[13]             // up = up > unit
L163: push fp[12]; push fp[13]; add; pop fp[12]               // digit = digit + up
      push fp[12]; call L496; pop fp[16]                      // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L164                     // if count < 0 goto L164
      push fp[2]; push 18; compge; j0 L165                    // unless count >= 18 goto L165
L164: end //! trap out-of-bounds
L165: push fp[16]; push fp[2]; push 1340; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
L166: push fp[3]; pop sb[2256]                                // _result2 = power
      push fp[2]; ret                                         // return count

// Finds the fewest digits that read back as the same float.
// _float_digits: fp[0] mantissa, fp[1] exponent, fp[2] count, fp[3] power, fp[4] digit, fp[5] even
// _float_digits: fp[6] up, fp[7] down, fp[8] _t1, fp[9] _t2, fp[10] _t3, fp[11] _t4
// _float_digits: fp[12] _t5, fp[13] _t6, fp[14] _t7
L167: var 2, 13                                               // arguments: 2, locals: 13
      push 0; pop fp[2]                                       // count = 0
      push 0; pop fp[3]                                       // power = 0
      push 0; pop fp[13]                                      // _t6 = 0
L168: push fp[13]; push 274; add; pop fp[14]                  // _t7 = _t6 + 274
      push fp[14]; push 0; complt; j1 L169                    // if _t7 < 0 goto L169
      push fp[14]; push 511; compge; j0 L170                  // unless _t7 >= 511 goto L170
L169: end //! trap out-of-bounds
L170: push 0; push fp[14]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L168                   // if _t6 < 37 goto L168
      push 0; pop fp[13]                                      // _t6 = 0
L171: push fp[13]; push 311; add; pop fp[14]                  // _t7 = _t6 + 311
      push fp[14]; push 0; complt; j1 L172                    // if _t7 < 0 goto L172
      push fp[14]; push 511; compge; j0 L173                  // unless _t7 >= 511 goto L173
L172: end //! trap out-of-bounds
L173: push 0; push fp[14]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L171                   // if _t6 < 37 goto L171
      push 0; pop fp[13]                                      // _t6 = 0
L174: push fp[13]; push 348; add; pop fp[14]                  // _t7 = _t6 + 348
      push fp[14]; push 0; complt; j1 L175                    // if _t7 < 0 goto L175
      push fp[14]; push 511; compge; j0 L176                  // unless _t7 >= 511 goto L176
L175: end //! trap out-of-bounds
L176: push 0; push fp[14]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L174                   // if _t6 < 37 goto L174
      push 0; pop fp[13]                                      // _t6 = 0
L177: push fp[13]; push 385; add; pop fp[14]                  // _t7 = _t6 + 385
      push fp[14]; push 0; complt; j1 L178                    // if _t7 < 0 goto L178
      push fp[14]; push 511; compge; j0 L179                  // unless _t7 >= 511 goto L179
L178: end //! trap out-of-bounds
L179: push 0; push fp[14]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L177                   // if _t6 < 37 goto L177
      push 0; pop fp[13]                                      // _t6 = 0
L180: push fp[13]; push 422; add; pop fp[14]                  // _t7 = _t6 + 422
      push fp[14]; push 0; complt; j1 L181                    // if _t7 < 0 goto L181
      push fp[14]; push 511; compge; j0 L182                  // unless _t7 >= 511 goto L182
L181: end //! trap out-of-bounds
L182: push 0; push fp[14]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[13]; push 1; add; pop fp[13]                    // _t6 = _t6 + 1
      push fp[13]; push 37; complt; j1 L180                   // if _t6 < 37 goto L180
      push fp[0]; push 2; mod; pop fp[5]                      // even = mantissa % 2
      push fp[5]; push 0; compeq; pop fp[5]                   // even = even == 0
      push 2; pop fp[4]                                       // digit = 2
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; compne; j1 L183  // if mantissa != 4503599627370496 goto L183
      push fp[1]; push -1074; compeq; j1 L183                 // if exponent == -1074 goto L183
      push 1; pop fp[4]                                       // digit = 1
L183: push fp[1]; push 0; compgt; j0 L184                     // unless exponent > 0 goto L184
      push fp[1]; pop fp[6]                                   // up = exponent
      jmp L185                                                // goto L185
L184: push 0; pop fp[6]                                       // up = 0
L185: push fp[6]; push fp[1]; sub; pop fp[7]                  // down = up - exponent
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L305; pop in                          // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L186                 // unless _t4 < 1100 goto L186
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L187                                                // goto L187
L186: push 1100; pop fp[12]                                   // _t5 = 1100
L187: push fp[4]; call L305; pop in                           // _wide_set (digit)
      push fp[12]; call L463; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 348; push 37; call L367; pop in   // _wide_store (0, 37, 348, 37)
      push 2; pop fp[4]                                       // digit = 2
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L305; pop in                          // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L188                 // unless _t4 < 1100 goto L188
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L189                                                // goto L189
L188: push 1100; pop fp[12]                                   // _t5 = 1100
L189: push fp[4]; call L305; pop in                           // _wide_set (digit)
      push fp[12]; call L463; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 385; push 37; call L367; pop in   // _wide_store (0, 37, 385, 37)
      push 4; pop fp[4]                                       // digit = 4
      push fp[7]; pop fp[8]                                   // _t1 = down
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L305; pop in                          // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L190                 // unless _t4 < 1100 goto L190
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L191                                                // goto L191
L190: push 1100; pop fp[12]                                   // _t5 = 1100
L191: push fp[4]; call L305; pop in                           // _wide_set (digit)
      push fp[12]; call L463; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 311; push 37; call L367; pop in   // _wide_store (0, 37, 311, 37)
      push fp[0]; push 4; mul; pop fp[0]                      // mantissa = mantissa * 4
      push fp[6]; pop fp[8]                                   // _t1 = up
      push fp[8]; pop fp[10]                                  // _t3 = _t1
      push fp[10]; call L305; pop in                          // _wide_set (_t3)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[11]                                   // _t4 = _wide_small ()
      push fp[11]; push 1100; complt; j0 L192                 // unless _t4 < 1100 goto L192
      push fp[11]; pop fp[12]                                 // _t5 = _t4
      jmp L193                                                // goto L193
L192: push 1100; pop fp[12]                                   // _t5 = 1100
L193: push fp[0]; call L305; pop in                           // _wide_set (mantissa)
      push fp[12]; call L463; pop in                          // _wide_shl (_t5)
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 274; push 37; call L367; pop in   // _wide_store (0, 37, 274, 37)
      push 0; push 37; push 385; push 37; call L329; pop in   // _wide_load (0, 37, 385, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push fp[5]; call L305; pop in                           // _wide_set (even)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
L194: push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; comple; j1 L195                    // if _t3 <= 0 goto L195
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 311; push 37; call L367; pop in   // _wide_store (0, 37, 311, 37)
      push fp[3]; push 2; add; pop fp[3]                      // power = power + 2
      jmp L194                                                // goto L194
L195: push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 274; push 37; call L367; pop in   // _wide_store (0, 37, 274, 37)
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 348; push 37; call L329; pop in   // _wide_load (0, 37, 348, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 348; push 37; call L367; pop in   // _wide_store (0, 37, 348, 37)
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 385; push 37; call L329; pop in   // _wide_load (0, 37, 385, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 385; push 37; call L367; pop in   // _wide_store (0, 37, 385, 37)
      push 0; push 37; push 385; push 37; call L329; pop in   // _wide_load (0, 37, 385, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push fp[5]; call L305; pop in                           // _wide_set (even)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j1 L199                    // if _t3 > 0 goto L199
      push fp[3]; push 1; sub; pop fp[3]                      // power = power - 1
      jmp L195                                                // goto L195
L196: push fp[4]; call L496; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L197                     // if count < 0 goto L197
      push fp[2]; push 18; compge; j0 L198                    // unless count >= 18 goto L198
L197: end //! trap out-of-bounds
L198: push fp[9]; push fp[2]; push 1340; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 274; push 37; call L367; pop in   // _wide_store (0, 37, 274, 37)
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 348; push 37; call L329; pop in   // _wide_load (0, 37, 348, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 348; push 37; call L367; pop in   // _wide_store (0, 37, 348, 37)
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 385; push 37; call L329; pop in   // _wide_load (0, 37, 385, 37)
      call L376; pop in                                       // _wide_mul ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 385; push 37; call L367; pop in   // _wide_store (0, 37, 385, 37)
L199: push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L402; pop in                                       // _wide_div ()
      call L445; pop fp[4]                                    // digit = _wide_low ()
      call L380; pop in                                       // _wide_remainder ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 274; push 37; call L367; pop in   // _wide_store (0, 37, 274, 37)
      push fp[5]; call L305; pop in                           // _wide_set (even)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 348; push 37; call L329; pop in   // _wide_load (0, 37, 348, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; complt; j0 L200                    // unless _t3 < 0 goto L200
      push 1; call L305; pop in                               // _wide_set (1)
      jmp L201                                                // goto L201
L200: push 0; call L305; pop in                               // _wide_set (0)
L201: call L445; pop fp[7]                                    // down = _wide_low ()
      push 0; push 37; push 385; push 37; call L329; pop in   // _wide_load (0, 37, 385, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push fp[5]; call L305; pop in                           // _wide_set (even)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L202                    // unless _t3 > 0 goto L202
      push 1; call L305; pop in                               // _wide_set (1)
      jmp L203                                                // goto L203
L202: push 0; call L305; pop in                               // _wide_set (0)
L203: call L445; pop fp[6]                                    // up = _wide_low ()
      push fp[6]; push fp[7]; compne; j1 L206                 // if up != down goto L206
      push fp[6]; push 0; compeq; j1 L196                     // if up == 0 goto L196
      push fp[4]; push 2; mod; pop fp[6]                      // up = digit % 2
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 274; push 37; call L329; pop in   // _wide_load (0, 37, 274, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push fp[6]; call L305; pop in                           // _wide_set (up)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L340; pop in                                       // _wide_add ()
      push 1100; push 0; call L358; pop in                    // _wide_wrap (1100, 0)
      push 0; push 37; push 422; push 37; call L367; pop in   // _wide_store (0, 37, 422, 37)
      push 0; push 37; push 311; push 37; call L329; pop in   // _wide_load (0, 37, 311, 37)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 37; push 422; push 37; call L329; pop in   // _wide_load (0, 37, 422, 37)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[10]                                   // _t3 = _wide_small ()
      push fp[10]; push 0; compgt; j0 L204                    // unless _t3 > 0 goto L204
      push 1; call L305; pop in                               // _wide_set (1)
      jmp L205                                                // goto L205
L204: push 0; call L305; pop in                               // _wide_set (0)
L205: call L445; pop fp[6]                                    // up = _wide_low ()
L206: push fp[4]; push fp[6]; add; pop fp[4]                  // digit = digit + up
      push fp[4]; call L496; pop fp[9]                        // _t2 = _wrap_u8 (digit)
      push fp[2]; push 0; complt; j1 L207                     // if count < 0 goto L207
      push fp[2]; push 18; compge; j0 L208                    // unless count >= 18 goto L208
L207: end //! trap out-of-bounds
L208: push fp[9]; push fp[2]; push 1340; add; pop in; pop sb[in]  // _float_digit[count] = _t2
      push fp[2]; push 1; add; pop fp[2]                      // count = count + 1
      push fp[3]; pop sb[2256]                                // _result2 = power
      push fp[2]; ret                                         // return count

// Reads a number of type s100.
// _read_s100: fp[0] value, fp[1] _t1, fp[2] _t2
L209: var 1, 2                                                // arguments: 1, locals: 2
      push 0; pop fp[1]                                       // _t1 = 0
L210: push fp[1]; push 459; add; pop fp[2]                    // _t2 = _t1 + 459
      push fp[2]; push 0; complt; j1 L211                     // if _t2 < 0 goto L211
      push fp[2]; push 511; compge; j0 L212                   // unless _t2 >= 511 goto L212
L211: end //! trap out-of-bounds
L212: push 0; push fp[2]; push 28; add; pop in; pop sb[in]    // _memory_s64[_t2] = 0
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      push fp[1]; push 4; complt; j1 L210                     // if _t1 < 4 goto L210
      push 0; pop fp[1]                                       // _t1 = 0
L213: push fp[1]; push 463; add; pop fp[2]                    // _t2 = _t1 + 463
      push fp[2]; push 0; complt; j1 L214                     // if _t2 < 0 goto L214
      push fp[2]; push 511; compge; j0 L215                   // unless _t2 >= 511 goto L215
L214: end //! trap out-of-bounds
L215: push 0; push fp[2]; push 28; add; pop in; pop sb[in]    // _memory_s64[_t2] = 0
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      push fp[1]; push 4; complt; j1 L213                     // if _t1 < 4 goto L213
      push 0; push 0; push 0; push 4; push 459; call L216; pop in  // _number_read (0, 0, 0, 4, 459)
      push 0; push 4; push 459; push 4; call L329; pop in     // _wide_load (0, 4, 459, 4)
      push 100; push 1; call L358; pop in                     // _wide_wrap (100, 1)
      push 0; push 4; push 463; push 4; call L367; pop in     // _wide_store (0, 4, 463, 4)
      push 0; push 4; push 463; push 4; call L329; pop in     // _wide_load (0, 4, 463, 4)
      push 0; push 4; push fp[0]; push 4; call L367; pop in   // _wide_store (0, 4, value, 4)
      push 0; ret                                             // return 0

// Reads a fixed-point number or a wide integer.
// _number_read: fp[0] point, fp[1] fraction, fp[2] __low, fp[3] __high, fp[4] __raw, fp[5] c
// _number_read: fp[6] negative, fp[7] seen, fp[8] count, fp[9] lost, fp[10] digit, fp[11] short
// _number_read: fp[12] _t4, fp[13] _t5, fp[14] _t6, fp[15] _t7, fp[16] _t8, fp[17] _t6
// _number_read: fp[18] _t7
L216: var 5, 14                                               // arguments: 5, locals: 14
      push 0; pop fp[7]                                       // seen = 0
      push 0; pop fp[8]                                       // count = 0
      push 0; pop fp[9]                                       // lost = 0
      push 0; pop fp[11]                                      // short = 0
      push 0; pop fp[17]                                      // _t6 = 0
L217: push fp[17]; push 467; add; pop fp[18]                  // _t7 = _t6 + 467
      push fp[18]; push 0; complt; j1 L218                    // if _t7 < 0 goto L218
      push fp[18]; push 511; compge; j0 L219                  // unless _t7 >= 511 goto L219
L218: end //! trap out-of-bounds
L219: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L217                    // if _t6 < 4 goto L217
      push 0; pop fp[17]                                      // _t6 = 0
L220: push fp[17]; push 471; add; pop fp[18]                  // _t7 = _t6 + 471
      push fp[18]; push 0; complt; j1 L221                    // if _t7 < 0 goto L221
      push fp[18]; push 511; compge; j0 L222                  // unless _t7 >= 511 goto L222
L221: end //! trap out-of-bounds
L222: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L220                    // if _t6 < 4 goto L220
      push 0; pop fp[17]                                      // _t6 = 0
L223: push fp[17]; push 475; add; pop fp[18]                  // _t7 = _t6 + 475
      push fp[18]; push 0; complt; j1 L224                    // if _t7 < 0 goto L224
      push fp[18]; push 511; compge; j0 L225                  // unless _t7 >= 511 goto L225
L224: end //! trap out-of-bounds
L225: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L223                    // if _t6 < 4 goto L223
      push 0; pop fp[17]                                      // _t6 = 0
L226: push fp[17]; push 479; add; pop fp[18]                  // _t7 = _t6 + 479
      push fp[18]; push 0; complt; j1 L227                    // if _t7 < 0 goto L227
      push fp[18]; push 511; compge; j0 L228                  // unless _t7 >= 511 goto L228
L227: end //! trap out-of-bounds
L228: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L226                    // if _t6 < 4 goto L226
      push 0; pop fp[17]                                      // _t6 = 0
L229: push fp[17]; push 483; add; pop fp[18]                  // _t7 = _t6 + 483
      push fp[18]; push 0; complt; j1 L230                    // if _t7 < 0 goto L230
      push fp[18]; push 511; compge; j0 L231                  // unless _t7 >= 511 goto L231
L230: end //! trap out-of-bounds
L231: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L229                    // if _t6 < 4 goto L229
      push 0; pop fp[17]                                      // _t6 = 0
L232: push fp[17]; push 487; add; pop fp[18]                  // _t7 = _t6 + 487
      push fp[18]; push 0; complt; j1 L233                    // if _t7 < 0 goto L233
      push fp[18]; push 511; compge; j0 L234                  // unless _t7 >= 511 goto L234
L233: end //! trap out-of-bounds
L234: push 0; push fp[18]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[17]; push 1; add; pop fp[17]                    // _t6 = _t6 + 1
      push fp[17]; push 4; complt; j1 L232                    // if _t6 < 4 goto L232
      push 0; push 4; push fp[2]; push 4; call L329; pop in   // _wide_load (0, 4, __low, 4)
      push 0; push 4; push 479; push 4; call L367; pop in     // _wide_store (0, 4, 479, 4)
      push 0; push 4; push fp[3]; push 4; call L329; pop in   // _wide_load (0, 4, __high, 4)
      push 0; push 4; push 483; push 4; call L367; pop in     // _wide_store (0, 4, 483, 4)
      push 0; push 4; push 479; push 4; call L329; pop in     // _wide_load (0, 4, 479, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 483; push 4; call L329; pop in     // _wide_load (0, 4, 483, 4)
      call L375; pop in                                       // _wide_sub ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 467; push 4; call L367; pop in     // _wide_store (0, 4, 467, 4)
      push fp[1]; pop fp[12]                                  // _t4 = fraction
      push fp[12]; pop fp[14]                                 // _t6 = _t4
      push fp[14]; call L305; pop in                          // _wide_set (_t6)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[15]                                   // _t7 = _wide_small ()
      push fp[15]; push 106; complt; j0 L235                  // unless _t7 < 106 goto L235
      push fp[15]; pop fp[16]                                 // _t8 = _t7
      jmp L236                                                // goto L236
L235: push 106; pop fp[16]                                    // _t8 = 106
L236: push 0; push 4; push 467; push 4; call L329; pop in     // _wide_load (0, 4, 467, 4)
      push fp[16]; call L470; pop in                          // _wide_shr (_t8)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 467; push 4; call L367; pop in     // _wide_store (0, 4, 467, 4)
      push 1; call L305; pop in                               // _wide_set (1)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 467; push 4; call L329; pop in     // _wide_load (0, 4, 467, 4)
      call L340; pop in                                       // _wide_add ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 467; push 4; call L367; pop in     // _wide_store (0, 4, 467, 4)
      call L005; pop fp[5]                                    // c = _word_first ()
      push fp[5]; push 45; compeq; pop fp[6]                  // negative = c == 45
      push fp[5]; push 45; compeq; j1 L237                    // if c == 45 goto L237
      push fp[5]; push 43; compne; j1 L238                    // if c != 43 goto L238
L237: call L029; pop fp[5]                                    // c = _word_next ()
L238: push fp[5]; push 48; complt; j1 L239                    // if c < 48 goto L239
      push fp[5]; push 57; compgt; j1 L239                    // if c > 57 goto L239
      push 1; pop fp[7]                                       // seen = 1
      push fp[11]; push 10; mul; pop fp[11]                   // short = short * 10
      push fp[11]; push fp[5]; add; pop fp[11]                // short = short + c
      push fp[11]; push 48; sub; pop fp[11]                   // short = short - 48
      push fp[11]; push 23283064; push 65536; mul; push 23946; add; push 65536; mul; complt; j1 L237  // if short < 100000000000000000 goto L237
      call L029; pop fp[5]                                    // c = _word_next ()
L239: push fp[11]; call L305; pop in                          // _wide_set (short)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      push 0; push 4; push 467; push 4; call L329; pop in     // _wide_load (0, 4, 467, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[14]                                   // _t6 = _wide_small ()
      push fp[14]; push 0; comple; j1 L241; jmp L242          // if _t6 <= 0 goto L241; goto L242
L240: call L029; pop fp[5]                                    // c = _word_next ()
L241: push fp[5]; push -1; compeq; j1 L250                    // if c == -1 goto L250
      push fp[5]; push 46; compeq; j1 L243                    // if c == 46 goto L243
      push fp[5]; push 48; complt; j1 L242                    // if c < 48 goto L242
      push fp[5]; push 57; compgt; j1 L242                    // if c > 57 goto L242
      push 1; pop fp[7]                                       // seen = 1
      push fp[5]; push 48; sub; pop fp[5]                     // c = c - 48
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L376; pop in                                       // _wide_mul ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      push fp[5]; call L305; pop in                           // _wide_set (c)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L340; pop in                                       // _wide_add ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      push 0; push 4; push 467; push 4; call L329; pop in     // _wide_load (0, 4, 467, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[14]                                   // _t6 = _wide_small ()
      push fp[14]; push 0; comple; j1 L240                    // if _t6 <= 0 goto L240
L242: end //! trap bad-value
L243: push fp[0]; push 0; compeq; j1 L242                     // if point == 0 goto L242
L244: call L029; pop fp[5]                                    // c = _word_next ()
      push fp[5]; push -1; compeq; j1 L250                    // if c == -1 goto L250
      push fp[5]; push 48; complt; j1 L242                    // if c < 48 goto L242
      push fp[5]; push 57; compgt; j1 L242                    // if c > 57 goto L242
      push 1; pop fp[7]                                       // seen = 1
      push fp[5]; push 48; sub; pop fp[5]                     // c = c - 48
      push fp[8]; push fp[1]; comple; j1 L247                 // if count <= fraction goto L247
      push fp[9]; push fp[5]; compgt; j0 L245                 // unless lost > c goto L245
      jmp L246                                                // goto L246
L245: push fp[5]; pop fp[9]                                   // lost = c
L246: jmp L244                                                // goto L244
L247: push fp[5]; call L496; pop fp[13]                       // _t5 = _wrap_u8 (c)
      push fp[8]; push 0; complt; j1 L248                     // if count < 0 goto L248
      push fp[8]; push 106; compge; j0 L249                   // unless count >= 106 goto L249
L248: end //! trap out-of-bounds
L249: push fp[13]; push fp[8]; push 1358; add; pop in; pop sb[in]  // _number_digit[count] = _t5
      push fp[8]; push 1; add; pop fp[8]                      // count = count + 1
      jmp L244                                                // goto L244
L250: push fp[7]; push 0; compeq; j1 L242                     // if seen == 0 goto L242
      push fp[1]; push 1; add; pop fp[1]                      // fraction = fraction + 1
L251: push fp[8]; push 0; compeq; j1 L258                     // if count == 0 goto L258
      push fp[8]; push 1; sub; pop fp[8]                      // count = count - 1
      push fp[8]; push 0; complt; j1 L252                     // if count < 0 goto L252
      push fp[8]; push 106; compge; j0 L253                   // unless count >= 106 goto L253
L252: end //! trap out-of-bounds
L253: push fp[8]; push 1358; add; pop in; push sb[in]; pop fp[13]  // _t5 = _number_digit[count]
      push fp[13]; pop fp[10]                                 // digit = _t5
      push fp[1]; pop fp[12]                                  // _t4 = fraction
      push fp[12]; pop fp[14]                                 // _t6 = _t4
      push fp[14]; call L305; pop in                          // _wide_set (_t6)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[15]                                   // _t7 = _wide_small ()
      push fp[15]; push 106; complt; j0 L254                  // unless _t7 < 106 goto L254
      push fp[15]; pop fp[16]                                 // _t8 = _t7
      jmp L255                                                // goto L255
L254: push 106; pop fp[16]                                    // _t8 = 106
L255: push fp[10]; call L305; pop in                          // _wide_set (digit)
      push fp[16]; call L463; pop in                          // _wide_shl (_t8)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 475; push 4; call L367; pop in     // _wide_store (0, 4, 475, 4)
      push 0; push 4; push 475; push 4; call L329; pop in     // _wide_load (0, 4, 475, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 471; push 4; call L329; pop in     // _wide_load (0, 4, 471, 4)
      call L340; pop in                                       // _wide_add ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 471; push 4; call L367; pop in     // _wide_store (0, 4, 471, 4)
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 471; push 4; call L329; pop in     // _wide_load (0, 4, 471, 4)
      call L402; pop in                                       // _wide_div ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 471; push 4; call L367; pop in     // _wide_store (0, 4, 471, 4)
      call L380; pop in                                       // _wide_remainder ()
      call L445; pop fp[10]                                   // digit = _wide_low ()
      push fp[9]; push fp[10]; compgt; j0 L256                // unless lost > digit goto L256
      jmp L257                                                // goto L257
L256: push fp[10]; pop fp[9]                                  // lost = digit
L257: jmp L251                                                // goto L251
L258: push fp[1]; pop fp[12]                                  // _t4 = fraction
      push fp[12]; pop fp[14]                                 // _t6 = _t4
      push fp[14]; call L305; pop in                          // _wide_set (_t6)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[15]                                   // _t7 = _wide_small ()
      push fp[15]; push 106; complt; j0 L259                  // unless _t7 < 106 goto L259
      push fp[15]; pop fp[16]                                 // _t8 = _t7
      jmp L260                                                // goto L260
L259: push 106; pop fp[16]                                    // _t8 = 106
L260: push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      push fp[16]; call L463; pop in                          // _wide_shl (_t8)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      push 0; push 4; push 471; push 4; call L329; pop in     // _wide_load (0, 4, 471, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L340; pop in                                       // _wide_add ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      push 2; call L305; pop in                               // _wide_set (2)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L402; pop in                                       // _wide_div ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
      call L380; pop in                                       // _wide_remainder ()
      call L445; pop fp[5]                                    // c = _wide_low ()
      push 2; call L305; pop in                               // _wide_set (2)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L439; pop in                                       // _wide_rem ()
      call L445; pop fp[10]                                   // digit = _wide_low ()
      push fp[9]; push fp[10]; add; pop fp[9]                 // lost = lost + digit
      push fp[9]; push 0; compeq; j1 L261                     // if lost == 0 goto L261
      push fp[5]; call L305; pop in                           // _wide_set (c)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L340; pop in                                       // _wide_add ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
L261: push fp[6]; push 0; compeq; j1 L262                     // if negative == 0 goto L262
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L450; pop in                                       // _wide_neg ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 487; push 4; call L367; pop in     // _wide_store (0, 4, 487, 4)
L262: push 0; push 4; push 479; push 4; call L329; pop in     // _wide_load (0, 4, 479, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[14]                                   // _t6 = _wide_small ()
      push fp[14]; push 0; complt; j1 L242                    // if _t6 < 0 goto L242
      push 0; push 4; push 483; push 4; call L329; pop in     // _wide_load (0, 4, 483, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[14]                                   // _t6 = _wide_small ()
      push fp[14]; push 0; compgt; j1 L242                    // if _t6 > 0 goto L242
      push 0; push 4; push 487; push 4; call L329; pop in     // _wide_load (0, 4, 487, 4)
      push 0; push 4; push fp[4]; push 4; call L367; pop in   // _wide_store (0, 4, __raw, 4)
      push 0; ret                                             // return 0

// Prints a number of type s100.
// _print_s100: fp[0] value, fp[1] _t1, fp[2] _t2
L263: var 1, 2                                                // arguments: 1, locals: 2
      push 0; pop fp[1]                                       // _t1 = 0
L264: push fp[1]; push 491; add; pop fp[2]                    // _t2 = _t1 + 491
      push fp[2]; push 0; complt; j1 L265                     // if _t2 < 0 goto L265
      push fp[2]; push 511; compge; j0 L266                   // unless _t2 >= 511 goto L266
L265: end //! trap out-of-bounds
L266: push 0; push fp[2]; push 28; add; pop in; pop sb[in]    // _memory_s64[_t2] = 0
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      push fp[1]; push 4; complt; j1 L264                     // if _t1 < 4 goto L264
      push 0; pop fp[1]                                       // _t1 = 0
L267: push fp[1]; push 495; add; pop fp[2]                    // _t2 = _t1 + 495
      push fp[2]; push 0; complt; j1 L268                     // if _t2 < 0 goto L268
      push fp[2]; push 511; compge; j0 L269                   // unless _t2 >= 511 goto L269
L268: end //! trap out-of-bounds
L269: push 0; push fp[2]; push 28; add; pop in; pop sb[in]    // _memory_s64[_t2] = 0
      push fp[1]; push 1; add; pop fp[1]                      // _t1 = _t1 + 1
      push fp[1]; push 4; complt; j1 L267                     // if _t1 < 4 goto L267
      push 0; push 4; push fp[0]; push 4; call L329; pop in   // _wide_load (0, 4, value, 4)
      push 0; push 4; push 495; push 4; call L367; pop in     // _wide_store (0, 4, 495, 4)
      push 0; push 4; push 495; push 4; call L329; pop in     // _wide_load (0, 4, 495, 4)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 491; push 4; call L367; pop in     // _wide_store (0, 4, 491, 4)
      push 0; push 0; push 491; call L270; pop in             // _number_print (0, 0, 491)
      push 0; ret                                             // return 0

// Prints a fixed-point number or a wide integer.
// _number_print: fp[0] point, fp[1] fraction, fp[2] __raw, fp[3] count, fp[4] digit, fp[5] short
// _number_print: fp[6] _t3, fp[7] _t4, fp[8] _t5, fp[9] _t6, fp[10] _t7, fp[11] _t6
// _number_print: fp[12] _t7
L270: var 3, 10                                               // arguments: 3, locals: 10
      push 0; pop fp[3]                                       // count = 0
      push 0; pop fp[11]                                      // _t6 = 0
L271: push fp[11]; push 499; add; pop fp[12]                  // _t7 = _t6 + 499
      push fp[12]; push 0; complt; j1 L272                    // if _t7 < 0 goto L272
      push fp[12]; push 511; compge; j0 L273                  // unless _t7 >= 511 goto L273
L272: end //! trap out-of-bounds
L273: push 0; push fp[12]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[11]; push 1; add; pop fp[11]                    // _t6 = _t6 + 1
      push fp[11]; push 4; complt; j1 L271                    // if _t6 < 4 goto L271
      push 0; pop fp[11]                                      // _t6 = 0
L274: push fp[11]; push 503; add; pop fp[12]                  // _t7 = _t6 + 503
      push fp[12]; push 0; complt; j1 L275                    // if _t7 < 0 goto L275
      push fp[12]; push 511; compge; j0 L276                  // unless _t7 >= 511 goto L276
L275: end //! trap out-of-bounds
L276: push 0; push fp[12]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[11]; push 1; add; pop fp[11]                    // _t6 = _t6 + 1
      push fp[11]; push 4; complt; j1 L274                    // if _t6 < 4 goto L274
      push 0; pop fp[11]                                      // _t6 = 0
L277: push fp[11]; push 507; add; pop fp[12]                  // _t7 = _t6 + 507
      push fp[12]; push 0; complt; j1 L278                    // if _t7 < 0 goto L278
      push fp[12]; push 511; compge; j0 L279                  // unless _t7 >= 511 goto L279
L278: end //! trap out-of-bounds
L279: push 0; push fp[12]; push 28; add; pop in; pop sb[in]   // _memory_s64[_t7] = 0
      push fp[11]; push 1; add; pop fp[11]                    // _t6 = _t6 + 1
      push fp[11]; push 4; complt; j1 L277                    // if _t6 < 4 goto L277
      push 0; push 4; push fp[2]; push 4; call L329; pop in   // _wide_load (0, 4, __raw, 4)
      push 0; push 4; push 507; push 4; call L367; pop in     // _wide_store (0, 4, 507, 4)
      push 0; call L305; pop in                               // _wide_set (0)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[8]                                    // _t5 = _wide_small ()
      push fp[8]; push 0; compge; j1 L280                     // if _t5 >= 0 goto L280
      push "-"; puts_                                         // print the text
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L450; pop in                                       // _wide_neg ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 507; push 4; call L367; pop in     // _wide_store (0, 4, 507, 4)
L280: push fp[1]; pop fp[6]                                   // _t3 = fraction
      push fp[6]; pop fp[8]                                   // _t5 = _t3
      push fp[8]; call L305; pop in                           // _wide_set (_t5)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[9]                                    // _t6 = _wide_small ()
      push fp[9]; push 106; complt; j0 L281                   // unless _t6 < 106 goto L281
      push fp[9]; pop fp[10]                                  // _t7 = _t6
      jmp L282                                                // goto L282
L281: push 106; pop fp[10]                                    // _t7 = 106
L282: push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      push fp[10]; call L470; pop in                          // _wide_shr (_t7)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 499; push 4; call L367; pop in     // _wide_store (0, 4, 499, 4)
      push fp[1]; pop fp[6]                                   // _t3 = fraction
      push fp[6]; pop fp[8]                                   // _t5 = _t3
      push fp[8]; call L305; pop in                           // _wide_set (_t5)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[9]                                    // _t6 = _wide_small ()
      push fp[9]; push 106; complt; j0 L283                   // unless _t6 < 106 goto L283
      push fp[9]; pop fp[10]                                  // _t7 = _t6
      jmp L284                                                // goto L284
L283: push 106; pop fp[10]                                    // _t7 = 106
L284: push 0; push 4; push 499; push 4; call L329; pop in     // _wide_load (0, 4, 499, 4)
      push fp[10]; call L463; pop in                          // _wide_shl (_t7)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 503; push 4; call L367; pop in     // _wide_store (0, 4, 503, 4)
      push 0; push 4; push 503; push 4; call L329; pop in     // _wide_load (0, 4, 503, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L375; pop in                                       // _wide_sub ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 507; push 4; call L367; pop in     // _wide_store (0, 4, 507, 4)
L285: push 2147483647; push 65536; mul; push 65535; add; push 65536; mul; push 65535; add; call L305; pop in  // _wide_set (9223372036854775807)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 499; push 4; call L329; pop in     // _wide_load (0, 4, 499, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[8]                                    // _t5 = _wide_small ()
      push fp[8]; push 0; comple; j1 L288                     // if _t5 <= 0 goto L288
      push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 499; push 4; call L329; pop in     // _wide_load (0, 4, 499, 4)
      call L402; pop in                                       // _wide_div ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 499; push 4; call L367; pop in     // _wide_store (0, 4, 499, 4)
      call L380; pop in                                       // _wide_remainder ()
      call L445; pop fp[4]                                    // digit = _wide_low ()
      push fp[4]; call L496; pop fp[7]                        // _t4 = _wrap_u8 (digit)
      push fp[3]; push 0; complt; j1 L286                     // if count < 0 goto L286
      push fp[3]; push 106; compge; j0 L287                   // unless count >= 106 goto L287
L286: end //! trap out-of-bounds
L287: push fp[7]; push fp[3]; push 1358; add; pop in; pop sb[in]  // _number_digit[count] = _t4
      push fp[3]; push 1; add; pop fp[3]                      // count = count + 1
      jmp L285                                                // goto L285
L288: push 0; push 4; push 499; push 4; call L329; pop in     // _wide_load (0, 4, 499, 4)
      call L445; pop fp[5]                                    // short = _wide_low ()
      push fp[5]; puti_                                       // print short
L289: push fp[3]; push 0; compeq; j1 L292                     // if count == 0 goto L292
      push fp[3]; push 1; sub; pop fp[3]                      // count = count - 1
      push fp[3]; push 0; complt; j1 L290                     // if count < 0 goto L290
      push fp[3]; push 106; compge; j0 L291                   // unless count >= 106 goto L291
L290: end //! trap out-of-bounds
L291: push fp[3]; push 1358; add; pop in; push sb[in]; pop fp[7]  // _t4 = _number_digit[count]
      push fp[7]; pop fp[4]                                   // digit = _t4
      push fp[4]; puti_                                       // print digit
      jmp L289                                                // goto L289
L292: push fp[0]; push 0; compeq; j1 L298                     // if point == 0 goto L298
      push "."; puts_                                         // print the text
L293: push 10; call L305; pop in                              // _wide_set (10)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L376; pop in                                       // _wide_mul ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 507; push 4; call L367; pop in     // _wide_store (0, 4, 507, 4)
      push fp[1]; pop fp[6]                                   // _t3 = fraction
      push fp[6]; pop fp[8]                                   // _t5 = _t3
      push fp[8]; call L305; pop in                           // _wide_set (_t5)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[9]                                    // _t6 = _wide_small ()
      push fp[9]; push 106; complt; j0 L294                   // unless _t6 < 106 goto L294
      push fp[9]; pop fp[10]                                  // _t7 = _t6
      jmp L295                                                // goto L295
L294: push 106; pop fp[10]                                    // _t7 = 106
L295: push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      push fp[10]; call L470; pop in                          // _wide_shr (_t7)
      call L445; pop fp[4]                                    // digit = _wide_low ()
      push fp[4]; puti_                                       // print digit
      push fp[1]; pop fp[6]                                   // _t3 = fraction
      push fp[6]; pop fp[8]                                   // _t5 = _t3
      push fp[8]; call L305; pop in                           // _wide_set (_t5)
      push 64; push 0; call L358; pop in                      // _wide_wrap (64, 0)
      call L442; pop fp[9]                                    // _t6 = _wide_small ()
      push fp[9]; push 106; complt; j0 L296                   // unless _t6 < 106 goto L296
      push fp[9]; pop fp[10]                                  // _t7 = _t6
      jmp L297                                                // goto L297
L296: push 106; pop fp[10]                                    // _t7 = 106
L297: push fp[4]; call L305; pop in                           // _wide_set (digit)
      push fp[10]; call L463; pop in                          // _wide_shl (_t7)
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 503; push 4; call L367; pop in     // _wide_store (0, 4, 503, 4)
      push 0; push 4; push 503; push 4; call L329; pop in     // _wide_load (0, 4, 503, 4)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L375; pop in                                       // _wide_sub ()
      push 106; push 1; call L358; pop in                     // _wide_wrap (106, 1)
      push 0; push 4; push 507; push 4; call L367; pop in     // _wide_store (0, 4, 507, 4)
      push 0; call L305; pop in                               // _wide_set (0)
      call L319; pop in                                       // _wide_swap ()
      push 0; push 4; push 507; push 4; call L329; pop in     // _wide_load (0, 4, 507, 4)
      call L375; pop in                                       // _wide_sub ()
      call L442; pop fp[8]                                    // _t5 = _wide_small ()
      push fp[8]; push 0; compne; j1 L293                     // if _t5 != 0 goto L293
L298: push 0; ret                                             // return 0

// Skips white space, and says whether any input remains.
// _input_remains: fp[0] remains, fp[1] c, fp[2] is_space
L299: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // remains = 0
L300: call L302; pop fp[1]                                    // c = _input_take ()
      push fp[1]; push -1; compeq; j1 L301                    // if c == -1 goto L301
      push fp[1]; call L008; pop fp[2]                        // is_space = _word_ends (c)
      push fp[2]; push 0; compne; j1 L300                     // if is_space != 0 goto L300
      push fp[1]; pop sb[21]                                  // _input_waiting = c
      push 1; pop sb[22]                                      // _input_is_waiting = 1
      push 1; pop fp[0]                                       // remains = 1
L301: push fp[0]; ret                                         // return remains

// Takes the next character, which may have been looked at already.
// _input_take: fp[0] c
L302: var 0, 1                                                // arguments: 0, locals: 1
      push sb[22]; push 0; compeq; j1 L303                    // if _input_is_waiting == 0 goto L303
      push 0; pop sb[22]                                      // _input_is_waiting = 0
      push sb[21]; pop fp[0]                                  // c = _input_waiting
      jmp L304                                                // goto L304
L303: getc; pop fp[0]                                         // c = the next character of the input
L304: push fp[0]; ret                                         // return c

// Sets register `a` to a small number.
// _wide_set: fp[0] value
L305: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 1464; pop in; pop sb[in]               // _wide_a[0] = value
      push 1; pop sb[23]                                      // _wide_a_length = 1
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Brings limbs of any size back into range, and leaves as few as the value needs.
// _wide_carry: fp[0] i, fp[1] limb, fp[2] low, fp[3] high
L306: var 0, 4                                                // arguments: 0, locals: 4
      push 0; pop fp[0]                                       // i = 0
      push 1464; pop in; push sb[in]; pop fp[1]               // limb = _wide_a[0]
L307: push fp[1]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[2]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L308                     // if i < 0 goto L308
      push fp[0]; push 264; compge; j0 L309                   // unless i >= 264 goto L309
L308: end //! trap out-of-bounds
L309: push fp[2]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[1]; push fp[2]; sub; pop fp[1]                  // limb = limb - low
      push fp[1]; push 1073741824; div; pop fp[1]             // limb = limb / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[23]; compge; j1 L312                // if i >= _wide_a_length goto L312
      push fp[0]; push 0; complt; j1 L310                     // if i < 0 goto L310
      push fp[0]; push 264; compge; j0 L311                   // unless i >= 264 goto L311
L310: end //! trap out-of-bounds
L311: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[i]
      push fp[1]; push fp[2]; add; pop fp[1]                  // limb = limb + low
      jmp L307                                                // goto L307
L312: push fp[1]; push 0; compgt; j1 L307                     // if limb > 0 goto L307
      push fp[1]; push -1; complt; j1 L307                    // if limb < -1 goto L307
L313: push fp[0]; push 0; compeq; j1 L316                     // if i == 0 goto L316
      push fp[0]; push 1; sub; pop fp[2]                      // low = i - 1
      push fp[2]; push 0; complt; j1 L314                     // if low < 0 goto L314
      push fp[2]; push 264; compge; j0 L315                   // unless low >= 264 goto L315
L314: end //! trap out-of-bounds
L315: push fp[2]; push 1464; add; pop in; push sb[in]; pop fp[2]  // low = _wide_a[low]
      push fp[1]; push 1073741824; mul; pop fp[3]             // high = limb * 1073741824
      push fp[2]; push fp[3]; add; pop fp[2]                  // low = low + high
      push fp[2]; push 536870912; compge; j1 L316             // if low >= 536870912 goto L316
      push fp[2]; push -536870912; complt; j1 L316            // if low < -536870912 goto L316
      push fp[2]; pop fp[1]                                   // limb = low
      push fp[0]; push 1; sub; pop fp[0]                      // i = i - 1
      jmp L313                                                // goto L313
L316: push fp[0]; push 0; complt; j1 L317                     // if i < 0 goto L317
      push fp[0]; push 264; compge; j0 L318                   // unless i >= 264 goto L318
L317: end //! trap out-of-bounds
L318: push fp[1]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[0]; push 1; add; pop sb[23]                     // _wide_a_length = i + 1
      push 0; ret                                             // return 0

// Exchanges `a` and `b`.
// _wide_swap: fp[0] i, fp[1] x, fp[2] y
L319: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L320: push fp[0]; push 0; complt; j1 L321                     // if i < 0 goto L321
      push fp[0]; push 264; compge; j0 L322                   // unless i >= 264 goto L322
L321: end //! trap out-of-bounds
L322: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L323                     // if i < 0 goto L323
      push fp[0]; push 264; compge; j0 L324                   // unless i >= 264 goto L324
L323: end //! trap out-of-bounds
L324: push fp[0]; push 1728; add; pop in; push sb[in]; pop fp[2]  // y = _wide_b[i]
      push fp[0]; push 0; complt; j1 L325                     // if i < 0 goto L325
      push fp[0]; push 264; compge; j0 L326                   // unless i >= 264 goto L326
L325: end //! trap out-of-bounds
L326: push fp[2]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L327                     // if i < 0 goto L327
      push fp[0]; push 264; compge; j0 L328                   // unless i >= 264 goto L328
L327: end //! trap out-of-bounds
L328: push fp[1]; push fp[0]; push 1728; add; pop in; pop sb[in]  // _wide_b[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[23]; complt; j1 L320                // if i < _wide_a_length goto L320
      push fp[0]; push sb[24]; complt; j1 L320                // if i < _wide_b_length goto L320
      push sb[23]; pop fp[1]                                  // x = _wide_a_length
      push sb[24]; pop sb[23]                                 // _wide_a_length = _wide_b_length
      push fp[1]; pop sb[24]                                  // _wide_b_length = x
      push 0; ret                                             // return 0

// Loads register `a` from an array.
// _wide_load: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_load: fp[6] _t1
L329: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
L330: push fp[0]; push fp[4]; add; pop fp[5]                  // limb = at + i
      push fp[5]; push 0; complt; j1 L331                     // if limb < 0 goto L331
      push fp[5]; push fp[3]; compge; j0 L332                 // unless limb >= limbs_length goto L332
L331: end //! trap out-of-bounds
L332: push fp[5]; push fp[2]; add; pop fp[6]                  // _t1 = limb + limbs
      push fp[6]; push 0; complt; j1 L333                     // if _t1 < 0 goto L333
      push fp[6]; push 511; compge; j0 L334                   // unless _t1 >= 511 goto L334
L333: end //! trap out-of-bounds
L334: push fp[6]; push 28; add; pop in; push sb[in]; pop fp[5]  // limb = _memory_s64[_t1]
      push fp[4]; push 0; complt; j1 L335                     // if i < 0 goto L335
      push fp[4]; push 264; compge; j0 L336                   // unless i >= 264 goto L336
L335: end //! trap out-of-bounds
L336: push fp[5]; push fp[4]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L330                 // if i < count goto L330
      push fp[1]; pop sb[23]                                  // _wide_a_length = count
      push fp[5]; push 536870912; complt; j1 L339             // if limb < 536870912 goto L339
      push fp[5]; push 1073741824; sub; pop fp[5]             // limb = limb - 1073741824
      push fp[4]; push 1; sub; pop fp[4]                      // i = i - 1
      push fp[4]; push 0; complt; j1 L337                     // if i < 0 goto L337
      push fp[4]; push 264; compge; j0 L338                   // unless i >= 264 goto L338
L337: end //! trap out-of-bounds
L338: push fp[5]; push fp[4]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
L339: call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a + b
// _wide_add
L340: var 0, 0                                                // arguments: 0, locals: 0
      push 1; call L341; pop in                               // _wide_combine (1)
      push 0; ret                                             // return 0

// a = a + b * factor
// _wide_combine: fp[0] factor, fp[1] i, fp[2] x, fp[3] y
L341: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[1]                                       // i = 0
      push sb[24]; call L349; pop in                          // _wide_extend (_wide_b_length)
L342: push fp[1]; push 0; complt; j1 L343                     // if i < 0 goto L343
      push fp[1]; push 264; compge; j0 L344                   // unless i >= 264 goto L344
L343: end //! trap out-of-bounds
L344: push fp[1]; push 1464; add; pop in; push sb[in]; pop fp[2]  // x = _wide_a[i]
      push fp[1]; push 0; complt; j1 L345                     // if i < 0 goto L345
      push fp[1]; push 264; compge; j0 L346                   // unless i >= 264 goto L346
L345: end //! trap out-of-bounds
L346: push fp[1]; push 1728; add; pop in; push sb[in]; pop fp[3]  // y = _wide_b[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // y = y * factor
      push fp[2]; push fp[3]; add; pop fp[2]                  // x = x + y
      push fp[1]; push 0; complt; j1 L347                     // if i < 0 goto L347
      push fp[1]; push 264; compge; j0 L348                   // unless i >= 264 goto L348
L347: end //! trap out-of-bounds
L348: push fp[2]; push fp[1]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = x
      push fp[1]; push 1; add; pop fp[1]                      // i = i + 1
      push fp[1]; push sb[24]; complt; j1 L342                // if i < _wide_b_length goto L342
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Splits the top limb until there are this many.
// _wide_extend: fp[0] length, fp[1] i, fp[2] limb, fp[3] low
L349: var 1, 3                                                // arguments: 1, locals: 3
L350: push sb[23]; push fp[0]; compge; j1 L357                // if _wide_a_length >= length goto L357
      push sb[23]; push 1; sub; pop fp[1]                     // i = _wide_a_length - 1
      push fp[1]; push 0; complt; j1 L351                     // if i < 0 goto L351
      push fp[1]; push 264; compge; j0 L352                   // unless i >= 264 goto L352
L351: end //! trap out-of-bounds
L352: push fp[1]; push 1464; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[2]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[3]  // low = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[1]; push 0; complt; j1 L353                     // if i < 0 goto L353
      push fp[1]; push 264; compge; j0 L354                   // unless i >= 264 goto L354
L353: end //! trap out-of-bounds
L354: push fp[3]; push fp[1]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = low
      push fp[2]; push fp[3]; sub; pop fp[2]                  // limb = limb - low
      push fp[2]; push 1073741824; div; pop fp[2]             // limb = limb / 1073741824
      push sb[23]; push 0; complt; j1 L355                    // if _wide_a_length < 0 goto L355
      push sb[23]; push 264; compge; j0 L356                  // unless _wide_a_length >= 264 goto L356
L355: end //! trap out-of-bounds
L356: push fp[2]; push sb[23]; push 1464; add; pop in; pop sb[in]  // _wide_a[_wide_a_length] = limb
      push sb[23]; push 1; add; pop sb[23]                    // _wide_a_length = _wide_a_length + 1
      jmp L350                                                // goto L350
L357: push 0; ret                                             // return 0

// Keeps the low bits of register `a`.
// _wide_wrap: fp[0] bits, fp[1] signed, fp[2] top, fp[3] limb, fp[4] size, fp[5] count
// _wide_wrap: fp[6] one, fp[7] _t1, fp[8] _t2, fp[9] _t3
L358: var 2, 8                                                // arguments: 2, locals: 8
      push 1; pop fp[6]                                       // one = 1
      push fp[0]; push 1; sub; pop fp[2]                      // top = bits - 1
      push fp[2]; push 30; div; pop fp[2]                     // top = top / 30
      push fp[2]; push 1; add; pop fp[5]                      // count = top + 1
      push fp[5]; call L349; pop in                           // _wide_extend (count)
      push fp[5]; pop sb[23]                                  // _wide_a_length = count
      push fp[2]; push 30; mul; pop fp[4]                     // size = top * 30
      push fp[0]; push fp[4]; sub; pop fp[4]                  // size = bits - size
      push fp[4]; pop fp[7]                                   // _t1 = size
      push fp[6]; push fp[7]; call L489; pop fp[9]            // _t3 = _bits_shl (one, _t1)
      push fp[9]; pop fp[4]                                   // size = _t3
      push fp[2]; push 0; complt; j1 L359                     // if top < 0 goto L359
      push fp[2]; push 264; compge; j0 L360                   // unless top >= 264 goto L360
L359: end //! trap out-of-bounds
L360: push fp[2]; push 1464; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[top]
      push fp[3]; push fp[4]; mod; pop fp[8]                  // _t2 = limb % size
      push fp[4]; push 0; complt; j0 L362                     // unless size < 0 goto L362
      push fp[8]; push 0; compgt; j0 L361                     // unless _t2 > 0 goto L361
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L361: jmp L363                                                // goto L363
L362: push fp[8]; push 0; complt; j0 L363                     // unless _t2 < 0 goto L363
      push fp[8]; push fp[4]; add; pop fp[8]                  // _t2 = _t2 + size
L363: push fp[8]; pop fp[3]                                   // limb = _t2
      push fp[1]; push fp[3]; mul; pop fp[1]                  // signed = signed * limb
      push fp[1]; push 2; mul; pop fp[1]                      // signed = signed * 2
      push fp[1]; push fp[4]; complt; j1 L364                 // if signed < size goto L364
      push fp[3]; push fp[4]; sub; pop fp[3]                  // limb = limb - size
L364: push fp[2]; push 0; complt; j1 L365                     // if top < 0 goto L365
      push fp[2]; push 264; compge; j0 L366                   // unless top >= 264 goto L366
L365: end //! trap out-of-bounds
L366: push fp[3]; push fp[2]; push 1464; add; pop in; pop sb[in]  // _wide_a[top] = limb
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Stores register `a` in an array.
// _wide_store: fp[0] at, fp[1] count, fp[2] limbs, fp[3] limbs_length, fp[4] i, fp[5] limb
// _wide_store: fp[6] _t1
L367: var 4, 3                                                // arguments: 4, locals: 3
      push 0; pop fp[4]                                       // i = 0
      push fp[1]; call L349; pop in                           // _wide_extend (count)
L368: push fp[4]; push 0; complt; j1 L369                     // if i < 0 goto L369
      push fp[4]; push 264; compge; j0 L370                   // unless i >= 264 goto L370
L369: end //! trap out-of-bounds
L370: push fp[4]; push 1464; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[i]
      push fp[5]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (limb % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L371                     // if at < 0 goto L371
      push fp[0]; push fp[3]; compge; j0 L372                 // unless at >= limbs_length goto L372
L371: end //! trap out-of-bounds
L372: push fp[0]; push fp[2]; add; pop fp[6]                  // _t1 = at + limbs
      push fp[6]; push 0; complt; j1 L373                     // if _t1 < 0 goto L373
      push fp[6]; push 511; compge; j0 L374                   // unless _t1 >= 511 goto L374
L373: end //! trap out-of-bounds
L374: push fp[5]; push fp[6]; push 28; add; pop in; pop sb[in]  // _memory_s64[_t1] = limb
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[4]; push 1; add; pop fp[4]                      // i = i + 1
      push fp[4]; push fp[1]; complt; j1 L368                 // if i < count goto L368
      push 0; ret                                             // return 0

// a = a - b
// _wide_sub
L375: var 0, 0                                                // arguments: 0, locals: 0
      push -1; call L341; pop in                              // _wide_combine (-1)
      push 0; ret                                             // return 0

// a = a * b
// _wide_mul: fp[0] i, fp[1] limb
L376: var 0, 2                                                // arguments: 0, locals: 2
      push 0; pop fp[0]                                       // i = 0
      call L380; pop in                                       // _wide_remainder ()
      push 0; call L305; pop in                               // _wide_set (0)
      push sb[25]; push sb[24]; add; pop fp[1]                // limb = _wide_c_length + _wide_b_length
      push fp[1]; call L349; pop in                           // _wide_extend (limb)
L377: push fp[0]; push 0; complt; j1 L378                     // if i < 0 goto L378
      push fp[0]; push 264; compge; j0 L379                   // unless i >= 264 goto L379
L378: end //! trap out-of-bounds
L379: push fp[0]; push 1992; add; pop in; push sb[in]; pop fp[1]  // limb = _wide_c[i]
      push fp[0]; push sb[24]; push fp[1]; call L390; pop in  // _wide_row (i, _wide_b_length, limb)
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[25]; complt; j1 L377                // if i < _wide_c_length goto L377
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Exchanges `a` and `c`, where a division leaves its remainder.
// _wide_remainder: fp[0] i, fp[1] x, fp[2] y
L380: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // i = 0
L381: push fp[0]; push 0; complt; j1 L382                     // if i < 0 goto L382
      push fp[0]; push 264; compge; j0 L383                   // unless i >= 264 goto L383
L382: end //! trap out-of-bounds
L383: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[1]  // x = _wide_a[i]
      push fp[0]; push 0; complt; j1 L384                     // if i < 0 goto L384
      push fp[0]; push 264; compge; j0 L385                   // unless i >= 264 goto L385
L384: end //! trap out-of-bounds
L385: push fp[0]; push 1992; add; pop in; push sb[in]; pop fp[2]  // y = _wide_c[i]
      push fp[0]; push 0; complt; j1 L386                     // if i < 0 goto L386
      push fp[0]; push 264; compge; j0 L387                   // unless i >= 264 goto L387
L386: end //! trap out-of-bounds
L387: push fp[2]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = y
      push fp[0]; push 0; complt; j1 L388                     // if i < 0 goto L388
      push fp[0]; push 264; compge; j0 L389                   // unless i >= 264 goto L389
L388: end //! trap out-of-bounds
L389: push fp[1]; push fp[0]; push 1992; add; pop in; pop sb[in]  // _wide_c[i] = x
      push fp[0]; push 1; add; pop fp[0]                      // i = i + 1
      push fp[0]; push sb[23]; complt; j1 L381                // if i < _wide_a_length goto L381
      push fp[0]; push sb[25]; complt; j1 L381                // if i < _wide_c_length goto L381
      push sb[23]; pop fp[1]                                  // x = _wide_a_length
      push sb[25]; pop sb[23]                                 // _wide_a_length = _wide_c_length
      push fp[1]; pop sb[25]                                  // _wide_c_length = x
      push 0; ret                                             // return 0

// Adds the low `count` limbs of `b`, times a factor, to `a` from limb `at` up.
// _wide_row: fp[0] at, fp[1] count, fp[2] factor, fp[3] i, fp[4] sum, fp[5] limb
L390: var 3, 3                                                // arguments: 3, locals: 3
      push 0; pop fp[3]                                       // i = 0
      push 0; pop fp[4]                                       // sum = 0
L391: push fp[3]; push 0; complt; j1 L392                     // if i < 0 goto L392
      push fp[3]; push 264; compge; j0 L393                   // unless i >= 264 goto L393
L392: end //! trap out-of-bounds
L393: push fp[3]; push 1728; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_b[i]
      push fp[5]; push fp[2]; mul; pop fp[5]                  // limb = limb * factor
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[0]; push 0; complt; j1 L394                     // if at < 0 goto L394
      push fp[0]; push 264; compge; j0 L395                   // unless at >= 264 goto L395
L394: end //! trap out-of-bounds
L395: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[4]; push fp[5]; add; pop fp[4]                  // sum = sum + limb
      push fp[4]; push 1073741824; mod; push 1073741824; add; push 1073741824; mod; pop fp[5]  // limb = (sum % 1073741824 + 1073741824) % 1073741824
      push fp[0]; push 0; complt; j1 L396                     // if at < 0 goto L396
      push fp[0]; push 264; compge; j0 L397                   // unless at >= 264 goto L397
L396: end //! trap out-of-bounds
L397: push fp[5]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push fp[4]; push fp[5]; sub; pop fp[4]                  // sum = sum - limb
      push fp[4]; push 1073741824; div; pop fp[4]             // sum = sum / 1073741824
      push fp[0]; push 1; add; pop fp[0]                      // at = at + 1
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push fp[1]; complt; j1 L391                 // if i < count goto L391
      push fp[0]; push 0; complt; j1 L398                     // if at < 0 goto L398
      push fp[0]; push 264; compge; j0 L399                   // unless at >= 264 goto L399
L398: end //! trap out-of-bounds
L399: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[5]  // limb = _wide_a[at]
      push fp[5]; push fp[4]; add; pop fp[5]                  // limb = limb + sum
      push fp[0]; push 0; complt; j1 L400                     // if at < 0 goto L400
      push fp[0]; push 264; compge; j0 L401                   // unless at >= 264 goto L401
L400: end //! trap out-of-bounds
L401: push fp[5]; push fp[0]; push 1464; add; pop in; pop sb[in]  // _wide_a[at] = limb
      push 0; ret                                             // return 0

// a = a / b, with the remainder in `c`.
// _wide_div: fp[0] count, fp[1] lead, fp[2] unit, fp[3] at, fp[4] top, fp[5] guess
// _wide_div: fp[6] limb
L402: var 0, 7                                                // arguments: 0, locals: 7
      call L319; pop in                                       // _wide_swap ()
      call L427; pop in                                       // _wide_abs ()
      push sb[27]; pop sb[26]                                 // _wide_b_sign = _wide_a_sign
      call L319; pop in                                       // _wide_swap ()
      call L427; pop in                                       // _wide_abs ()
      push sb[24]; push 1; add; pop fp[0]                     // count = _wide_b_length + 1
L403: push fp[0]; push 1; sub; pop fp[0]                      // count = count - 1
      push fp[0]; push 0; compeq; j1 L409                     // if count == 0 goto L409
      push fp[0]; push 1; sub; pop fp[4]                      // top = count - 1
      push fp[4]; push 0; complt; j1 L404                     // if top < 0 goto L404
      push fp[4]; push 264; compge; j0 L405                   // unless top >= 264 goto L405
L404: end //! trap out-of-bounds
L405: push fp[4]; push 1728; add; pop in; push sb[in]; pop fp[1]  // lead = _wide_b[top]
      push fp[1]; push 0; compeq; j1 L403                     // if lead == 0 goto L403
      push fp[1]; push 1073741824; mul; pop fp[1]             // lead = lead * 1073741824
      push 1; pop fp[2]                                       // unit = 1
      push fp[4]; push 0; compeq; j1 L408                     // if top == 0 goto L408
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L406                     // if limb < 0 goto L406
      push fp[6]; push 264; compge; j0 L407                   // unless limb >= 264 goto L407
L406: end //! trap out-of-bounds
L407: push fp[6]; push 1728; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_b[limb]
      push fp[1]; push fp[6]; add; pop fp[1]                  // lead = lead + limb
L408: push fp[1]; push 2; div; pop fp[6]                      // limb = lead / 2
      push fp[6]; push 1073741824; complt; j1 L410            // if limb < 1073741824 goto L410
      push fp[6]; pop fp[1]                                   // lead = limb
      push fp[2]; push 2; mul; pop fp[2]                      // unit = unit * 2
      jmp L408                                                // goto L408
L409: end //! trap division-by-zero
L410: push sb[23]; push fp[0]; compgt; j0 L411                // unless _wide_a_length > count goto L411
      push sb[23]; pop fp[3]                                  // at = _wide_a_length
      jmp L412                                                // goto L412
L411: push fp[0]; pop fp[3]                                   // at = count
L412: push fp[3]; push 1; add; pop fp[3]                      // at = at + 1
      push fp[3]; call L349; pop in                           // _wide_extend (at)
      push fp[3]; push fp[0]; sub; pop fp[3]                  // at = at - count
      push fp[3]; pop sb[25]                                  // _wide_c_length = at
L413: push fp[3]; push 1; sub; pop fp[3]                      // at = at - 1
      push fp[3]; push fp[0]; add; pop fp[4]                  // top = at + count
      push fp[4]; push 0; complt; j1 L414                     // if top < 0 goto L414
      push fp[4]; push 264; compge; j0 L415                   // unless top >= 264 goto L415
L414: end //! trap out-of-bounds
L415: push fp[4]; push 1464; add; pop in; push sb[in]; pop fp[5]  // guess = _wide_a[top]
      push fp[5]; push 1073741824; mul; pop fp[5]             // guess = guess * 1073741824
      push fp[4]; push 1; sub; pop fp[6]                      // limb = top - 1
      push fp[6]; push 0; complt; j1 L416                     // if limb < 0 goto L416
      push fp[6]; push 264; compge; j0 L417                   // unless limb >= 264 goto L417
L416: end //! trap out-of-bounds
L417: push fp[6]; push 1464; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
      push 1073741824; push fp[2]; div; pop fp[6]             // limb = 1073741824 / unit
      push fp[5]; push fp[6]; mul; pop fp[5]                  // guess = guess * limb
      push fp[0]; push 1; compeq; j1 L420                     // if count == 1 goto L420
      push fp[4]; push 2; sub; pop fp[6]                      // limb = top - 2
      push fp[6]; push 0; complt; j1 L418                     // if limb < 0 goto L418
      push fp[6]; push 264; compge; j0 L419                   // unless limb >= 264 goto L419
L418: end //! trap out-of-bounds
L419: push fp[6]; push 1464; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[limb]
      push fp[6]; push fp[2]; div; pop fp[6]                  // limb = limb / unit
      push fp[5]; push fp[6]; add; pop fp[5]                  // guess = guess + limb
L420: push fp[5]; push fp[1]; div; pop fp[5]                  // guess = guess / lead
      push fp[5]; neg; pop fp[6]                              // limb = -guess
      push fp[3]; push fp[0]; push fp[6]; call L390; pop in   // _wide_row (at, count, limb)
L421: push fp[4]; push 0; complt; j1 L422                     // if top < 0 goto L422
      push fp[4]; push 264; compge; j0 L423                   // unless top >= 264 goto L423
L422: end //! trap out-of-bounds
L423: push fp[4]; push 1464; add; pop in; push sb[in]; pop fp[6]  // limb = _wide_a[top]
      push fp[6]; push 0; compge; j1 L424                     // if limb >= 0 goto L424
      push fp[3]; push fp[0]; push 1; call L390; pop in       // _wide_row (at, count, 1)
      push fp[5]; push 1; sub; pop fp[5]                      // guess = guess - 1
      jmp L421                                                // goto L421
L424: push fp[3]; push 0; complt; j1 L425                     // if at < 0 goto L425
      push fp[3]; push 264; compge; j0 L426                   // unless at >= 264 goto L426
L425: end //! trap out-of-bounds
L426: push fp[5]; push fp[3]; push 1992; add; pop in; pop sb[in]  // _wide_c[at] = guess
      push fp[3]; push 0; compgt; j1 L413                     // if at > 0 goto L413
      push sb[27]; push 0; call L433; pop in                  // _wide_scale (_wide_a_sign, 0)
      call L380; pop in                                       // _wide_remainder ()
      push sb[27]; push sb[26]; mul; pop fp[6]                // limb = _wide_a_sign * _wide_b_sign
      push fp[6]; push 0; call L433; pop in                   // _wide_scale (limb, 0)
      push 0; ret                                             // return 0

// a = the size of a
// _wide_abs
L427: var 0, 0                                                // arguments: 0, locals: 0
      call L428; pop sb[27]                                   // _wide_a_sign = _wide_sign ()
      push sb[27]; push 0; call L433; pop in                  // _wide_scale (_wide_a_sign, 0)
      push 0; ret                                             // return 0

// -1 for a negative value, and otherwise 1.
// _wide_sign: fp[0] sign
L428: var 0, 1                                                // arguments: 0, locals: 1
      push sb[23]; push 1; sub; pop fp[0]                     // sign = _wide_a_length - 1
      push fp[0]; push 0; complt; j1 L429                     // if sign < 0 goto L429
      push fp[0]; push 264; compge; j0 L430                   // unless sign >= 264 goto L430
L429: end //! trap out-of-bounds
L430: push fp[0]; push 1464; add; pop in; push sb[in]; pop fp[0]  // sign = _wide_a[sign]
      push fp[0]; push 0; complt; j0 L431                     // unless sign < 0 goto L431
      push -1; pop fp[0]                                      // sign = -1
      jmp L432                                                // goto L432
L431: push 1; pop fp[0]                                       // sign = 1
L432: push fp[0]; ret                                         // return sign

// a = a * factor + addend, for small numbers.
// _wide_scale: fp[0] factor, fp[1] addend, fp[2] i, fp[3] limb
L433: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // i = 0
L434: push fp[2]; push 0; complt; j1 L435                     // if i < 0 goto L435
      push fp[2]; push 264; compge; j0 L436                   // unless i >= 264 goto L436
L435: end //! trap out-of-bounds
L436: push fp[2]; push 1464; add; pop in; push sb[in]; pop fp[3]  // limb = _wide_a[i]
      push fp[3]; push fp[0]; mul; pop fp[3]                  // limb = limb * factor
      push fp[3]; push fp[1]; add; pop fp[3]                  // limb = limb + addend
      push fp[2]; push 0; complt; j1 L437                     // if i < 0 goto L437
      push fp[2]; push 264; compge; j0 L438                   // unless i >= 264 goto L438
L437: end //! trap out-of-bounds
L438: push fp[3]; push fp[2]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push 0; pop fp[1]                                       // addend = 0
      push fp[2]; push 1; add; pop fp[2]                      // i = i + 1
      push fp[2]; push sb[23]; complt; j1 L434                // if i < _wide_a_length goto L434
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = the remainder of a / b, with the sign of a.
// _wide_rem
L439: var 0, 0                                                // arguments: 0, locals: 0
      call L402; pop in                                       // _wide_div ()
      call L380; pop in                                       // _wide_remainder ()
      push 0; ret                                             // return 0

// a = the remainder of a / b, with the sign of b.
// _wide_mod: fp[0] rest
L440: var 0, 1                                                // arguments: 0, locals: 1
      call L439; pop in                                       // _wide_rem ()
      push sb[27]; push sb[26]; compeq; j1 L441               // if _wide_a_sign == _wide_b_sign goto L441
      call L442; pop fp[0]                                    // rest = _wide_small ()
      push fp[0]; push 0; compeq; j1 L441                     // if rest == 0 goto L441
      push sb[26]; call L341; pop in                          // _wide_combine (_wide_b_sign)
L441: push 0; ret                                             // return 0

// The value if it is small, and otherwise a large one of the same sign.
// _wide_small: fp[0] value
L442: var 0, 1                                                // arguments: 0, locals: 1
      push sb[23]; push 2; compgt; j1 L443                    // if _wide_a_length > 2 goto L443
      call L445; pop fp[0]                                    // value = _wide_low ()
      jmp L444                                                // goto L444
L443: call L428; pop fp[0]                                    // value = _wide_sign ()
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
      push fp[0]; push 1073741824; mul; pop fp[0]             // value = value * 1073741824
L444: push fp[0]; ret                                         // return value

// The low 64 bits.
// _wide_low: fp[0] low, fp[1] i, fp[2] limb
L445: var 0, 3                                                // arguments: 0, locals: 3
      push 0; pop fp[0]                                       // low = 0
      push sb[23]; push 3; complt; j0 L446                    // unless _wide_a_length < 3 goto L446
      push sb[23]; pop fp[1]                                  // i = _wide_a_length
      jmp L447                                                // goto L447
L446: push 3; pop fp[1]                                       // i = 3
L447: push fp[1]; push 1; sub; pop fp[1]                      // i = i - 1
      push fp[1]; push 0; complt; j1 L448                     // if i < 0 goto L448
      push fp[1]; push 264; compge; j0 L449                   // unless i >= 264 goto L449
L448: end //! trap out-of-bounds
L449: push fp[1]; push 1464; add; pop in; push sb[in]; pop fp[2]  // limb = _wide_a[i]
      push fp[0]; push 1073741824; mul; pop fp[0]             // low = low * 1073741824
      push fp[0]; push fp[2]; add; pop fp[0]                  // low = low + limb
      push fp[1]; push 0; compgt; j1 L447                     // if i > 0 goto L447
      push fp[0]; ret                                         // return low

// a = -a
// _wide_neg
L450: var 0, 0                                                // arguments: 0, locals: 0
      push -1; push 0; call L433; pop in                      // _wide_scale (-1, 0)
      push 0; ret                                             // return 0

// a = NOT a
// _wide_not
L451: var 0, 0                                                // arguments: 0, locals: 0
      push -1; push -1; call L433; pop in                     // _wide_scale (-1, -1)
      push 0; ret                                             // return 0

// a = a AND b
// _wide_and
L452: var 0, 0                                                // arguments: 0, locals: 0
      push 0; push 1; call L453; pop in                       // _wide_logic (0, 1)
      push 0; ret                                             // return 0

// a = (a + b) * sums + (a AND b) * boths
// _wide_logic: fp[0] sums, fp[1] boths, fp[2] i, fp[3] x, fp[4] y, fp[5] both
// _wide_logic: fp[6] _t1
L453: var 2, 5                                                // arguments: 2, locals: 5
      push 0; pop fp[2]                                       // i = 0
      push sb[24]; call L349; pop in                          // _wide_extend (_wide_b_length)
      call L319; pop in                                       // _wide_swap ()
      push sb[24]; call L349; pop in                          // _wide_extend (_wide_b_length)
L454: push fp[2]; push 0; complt; j1 L455                     // if i < 0 goto L455
      push fp[2]; push 264; compge; j0 L456                   // unless i >= 264 goto L456
L455: end //! trap out-of-bounds
L456: push fp[2]; push 1464; add; pop in; push sb[in]; pop fp[3]  // x = _wide_a[i]
      push fp[2]; push 0; complt; j1 L457                     // if i < 0 goto L457
      push fp[2]; push 264; compge; j0 L458                   // unless i >= 264 goto L458
L457: end //! trap out-of-bounds
L458: push fp[2]; push 1728; add; pop in; push sb[in]; pop fp[4]  // y = _wide_b[i]
      push fp[3]; push fp[4]; call L484; pop fp[6]            // _t1 = _bits_and (x, y)
      push fp[6]; pop fp[5]                                   // both = _t1
      push fp[5]; push fp[1]; mul; pop fp[5]                  // both = both * boths
      push fp[3]; push fp[4]; add; pop fp[3]                  // x = x + y
      push fp[3]; push fp[0]; mul; pop fp[3]                  // x = x * sums
      push fp[3]; push fp[5]; add; pop fp[3]                  // x = x + both
      push fp[2]; push 0; complt; j1 L459                     // if i < 0 goto L459
      push fp[2]; push 264; compge; j0 L460                   // unless i >= 264 goto L460
L459: end //! trap out-of-bounds
L460: push fp[3]; push fp[2]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = x
      push fp[2]; push 1; add; pop fp[2]                      // i = i + 1
      push fp[2]; push sb[24]; complt; j1 L454                // if i < _wide_b_length goto L454
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// a = a OR b
// _wide_ior
L461: var 0, 0                                                // arguments: 0, locals: 0
      push 1; push -1; call L453; pop in                      // _wide_logic (1, -1)
      push 0; ret                                             // return 0

// a = a XOR b
// _wide_xor
L462: var 0, 0                                                // arguments: 0, locals: 0
      push 1; push -2; call L453; pop in                      // _wide_logic (1, -2)
      push 0; ret                                             // return 0

// Shifts register `a` left.
// _wide_shl: fp[0] amount, fp[1] whole, fp[2] factor, fp[3] i, fp[4] limb, fp[5] one
// _wide_shl: fp[6] _t1, fp[7] _t2, fp[8] _t3
L463: var 1, 8                                                // arguments: 1, locals: 8
      push 1; pop fp[5]                                       // one = 1
      push fp[0]; push 30; mod; pop fp[7]                     // _t2 = amount % 30
      push fp[0]; push 30; div; pop fp[1]                     // whole = amount / 30
      push fp[7]; pop fp[2]                                   // factor = _t2
      push fp[2]; pop fp[6]                                   // _t1 = factor
      push fp[5]; push fp[6]; call L489; pop fp[8]            // _t3 = _bits_shl (one, _t1)
      push fp[8]; pop fp[2]                                   // factor = _t3
      push sb[23]; push fp[1]; add; pop sb[23]                // _wide_a_length = _wide_a_length + whole
      push sb[23]; pop fp[3]                                  // i = _wide_a_length
L464: push fp[3]; push 1; sub; pop fp[3]                      // i = i - 1
      push 0; pop fp[4]                                       // limb = 0
      push fp[3]; push fp[1]; complt; j1 L467                 // if i < whole goto L467
      push fp[3]; push fp[1]; sub; pop fp[4]                  // limb = i - whole
      push fp[4]; push 0; complt; j1 L465                     // if limb < 0 goto L465
      push fp[4]; push 264; compge; j0 L466                   // unless limb >= 264 goto L466
L465: end //! trap out-of-bounds
L466: push fp[4]; push 1464; add; pop in; push sb[in]; pop fp[4]  // limb = _wide_a[limb]
      push fp[4]; push fp[2]; mul; pop fp[4]                  // limb = limb * factor
L467: push fp[3]; push 0; complt; j1 L468                     // if i < 0 goto L468
      push fp[3]; push 264; compge; j0 L469                   // unless i >= 264 goto L469
L468: end //! trap out-of-bounds
L469: push fp[4]; push fp[3]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[3]; push 0; compgt; j1 L464                     // if i > 0 goto L464
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Shifts register `a` right: first left to the next limb boundary, then by whole limbs.
// _wide_shr: fp[0] amount, fp[1] whole, fp[2] part, fp[3] i, fp[4] limb, fp[5] _t1
L470: var 1, 5                                                // arguments: 1, locals: 5
      push 0; pop fp[3]                                       // i = 0
      push fp[0]; push 30; mod; pop fp[5]                     // _t1 = amount % 30
      push fp[0]; push 30; div; pop fp[1]                     // whole = amount / 30
      push fp[5]; pop fp[2]                                   // part = _t1
      push 30; push fp[2]; sub; pop fp[2]                     // part = 30 - part
      push fp[2]; call L463; pop in                           // _wide_shl (part)
      push fp[1]; push 1; add; pop fp[1]                      // whole = whole + 1
      push fp[1]; push 1; add; pop fp[4]                      // limb = whole + 1
      push fp[4]; call L349; pop in                           // _wide_extend (limb)
      push sb[23]; push fp[1]; sub; pop sb[23]                // _wide_a_length = _wide_a_length - whole
L471: push fp[3]; push fp[1]; add; pop fp[4]                  // limb = i + whole
      push fp[4]; push 0; complt; j1 L472                     // if limb < 0 goto L472
      push fp[4]; push 264; compge; j0 L473                   // unless limb >= 264 goto L473
L472: end //! trap out-of-bounds
L473: push fp[4]; push 1464; add; pop in; push sb[in]; pop fp[4]  // limb = _wide_a[limb]
      push fp[3]; push 0; complt; j1 L474                     // if i < 0 goto L474
      push fp[3]; push 264; compge; j0 L475                   // unless i >= 264 goto L475
L474: end //! trap out-of-bounds
L475: push fp[4]; push fp[3]; push 1464; add; pop in; pop sb[in]  // _wide_a[i] = limb
      push fp[3]; push 1; add; pop fp[3]                      // i = i + 1
      push fp[3]; push sb[23]; complt; j1 L471                // if i < _wide_a_length goto L471
      call L306; pop in                                       // _wide_carry ()
      push 0; ret                                             // return 0

// Divides two cells that stand for unsigned numbers.
// _unsigned_div: fp[0] a, fp[1] b, fp[2] quotient, fp[3] half, fp[4] rest, fp[5] _t1
L476: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // quotient = 0
      push fp[1]; push 0; complt; j1 L477                     // if b < 0 goto L477
      push fp[0]; push 1; call L493; pop fp[5]                // _t1 = _bits_shr (a, 1)
      push fp[5]; call L497; pop fp[3]                        // half = _wrap_u63 (_t1)
      push fp[3]; push fp[1]; div; pop fp[2]                  // quotient = half / b
      push fp[2]; push 2; mul; pop fp[2]                      // quotient = quotient * 2
      push fp[2]; push fp[1]; mul; pop fp[4]                  // rest = quotient * b
      push fp[0]; push fp[4]; sub; pop fp[4]                  // rest = a - rest
      push fp[4]; push 0; complt; j1 L478                     // if rest < 0 goto L478
      push fp[4]; push fp[1]; compge; j1 L478; jmp L479       // if rest >= b goto L478; goto L479
L477: push fp[0]; push 0; compge; j1 L479                     // if a >= 0 goto L479
      push fp[0]; push fp[1]; complt; j1 L479                 // if a < b goto L479
L478: push fp[2]; push 1; add; pop fp[2]                      // quotient = quotient + 1
L479: push fp[2]; ret                                         // return quotient

// Shifts right, and fills with zeros.
// _unsigned_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] half, fp[4] _t1, fp[5] _t2
L480: var 2, 4                                                // arguments: 2, locals: 4
      push fp[0]; pop fp[2]                                   // result = a
      push fp[1]; push 0; compeq; j1 L481                     // if amount == 0 goto L481
      push fp[0]; push 1; call L493; pop fp[5]                // _t2 = _bits_shr (a, 1)
      push fp[5]; call L497; pop fp[3]                        // half = _wrap_u63 (_t2)
      push fp[1]; push 1; sub; pop fp[1]                      // amount = amount - 1
      push fp[1]; pop fp[4]                                   // _t1 = amount
      push fp[3]; push fp[4]; call L493; pop fp[5]            // _t2 = _bits_shr (half, _t1)
      push fp[5]; pop fp[2]                                   // result = _t2
L481: push fp[2]; ret                                         // return result

// The remainder of two cells that stand for unsigned numbers.
// _unsigned_rem: fp[0] a, fp[1] b, fp[2] rest
L482: var 2, 1                                                // arguments: 2, locals: 1
      push fp[0]; push fp[1]; call L476; pop fp[2]            // rest = _unsigned_div (a, b)
      push fp[2]; push fp[1]; mul; pop fp[2]                  // rest = rest * b
      push fp[0]; push fp[2]; sub; pop fp[2]                  // rest = a - rest
      push fp[2]; ret                                         // return rest

// The exclusive or, which is the sum less twice the and.
// _bits_xor: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L483: var 2, 2                                                // arguments: 2, locals: 2
      push fp[0]; push fp[1]; call L484; pop fp[3]            // both = _bits_and (a, b)
      push fp[3]; push 2; mul; pop fp[3]                      // both = both * 2
      push fp[0]; push fp[1]; add; pop fp[2]                  // result = a + b
      push fp[2]; push fp[3]; sub; pop fp[2]                  // result = result - both
      push fp[2]; ret                                         // return result

// The bitwise and, a bit at a time.
// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L484: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // result = 0
      push 1; pop fp[3]                                       // weight = 1
L485: push fp[0]; push 0; compeq; j1 L487                     // if a == 0 goto L487
      push fp[1]; push 0; compeq; j1 L487                     // if b == 0 goto L487
      push fp[0]; push fp[1]; compeq; j1 L486                 // if a == b goto L486
      push fp[0]; push 2; mod; pop fp[4]                      // x = a % 2
      push fp[4]; push fp[4]; mul; pop fp[4]                  // x = x * x
      push fp[0]; push fp[4]; sub; pop fp[0]                  // a = a - x
      push fp[0]; push 2; div; pop fp[0]                      // a = a / 2
      push fp[1]; push 2; mod; pop fp[5]                      // y = b % 2
      push fp[5]; push fp[5]; mul; pop fp[5]                  // y = y * y
      push fp[1]; push fp[5]; sub; pop fp[1]                  // b = b - y
      push fp[1]; push 2; div; pop fp[1]                      // b = b / 2
      push fp[4]; push fp[5]; mul; pop fp[4]                  // x = x * y
      push fp[4]; push fp[3]; mul; pop fp[4]                  // x = x * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
      push fp[3]; push fp[3]; add; pop fp[3]                  // weight = weight + weight
      jmp L485                                                // goto L485
L486: push fp[0]; push fp[3]; mul; pop fp[4]                  // x = a * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
L487: push fp[2]; ret                                         // return result

// The bitwise or, which is the sum less the and.
// _bits_ior: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L488: var 2, 2                                                // arguments: 2, locals: 2
      push fp[0]; push fp[1]; call L484; pop fp[3]            // both = _bits_and (a, b)
      push fp[0]; push fp[1]; add; pop fp[2]                  // result = a + b
      push fp[2]; push fp[3]; sub; pop fp[2]                  // result = result - both
      push fp[2]; ret                                         // return result

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L489: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L492                     // if amount < 0 goto L492
      push fp[1]; push 63; compgt; j1 L492                    // if amount > 63 goto L492
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L490: push fp[1]; push 0; compeq; j1 L492                     // if amount == 0 goto L492
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L491                     // if odd == 0 goto L491
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L491: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L490                                                // goto L490
L492: push fp[2]; ret                                         // return result

// Shifts right. That rounds down, where `div` would cut toward zero.
// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L493: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L494                     // if amount < 0 goto L494
      push fp[1]; push 62; compgt; j1 L494                    // if amount > 62 goto L494
      push 1; push fp[1]; call L489; pop fp[3]                // divisor = _bits_shl (1, amount)
      push fp[0]; push fp[3]; div; pop fp[2]                  // result = a / divisor
      push fp[0]; push fp[3]; mod; pop fp[0]                  // a = a % divisor
L494: push fp[0]; push 0; complt; pop fp[0]                   // a = a < 0
      push fp[2]; push fp[0]; sub; pop fp[2]                  // result = result - a
      push fp[2]; ret                                         // return result

// Keeps the low 1 bits, as an unsigned number.
// _wrap_u1: fp[0] value
L495: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 2; mod; push 2; add; push 2; mod; ret  // return (value % 2 + 2) % 2

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L496: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256

// Keeps the low 63 bits, as an unsigned number.
// _wrap_u63: fp[0] value
L497: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; pop fp[0]; push fp[0]; push fp[0]; push 0; complt; push -2147483648; push 65536; mul; push 65536; mul; mul; add; ret  // value = value; return value + (value < 0) * -9223372036854775808
