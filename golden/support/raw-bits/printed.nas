// main: sb[1] a, sb[2] r, sb[3] _t1, sb[4] _t2, sb[5] _t3, sb[6] _t4
// main: sb[7] _t5, sb[8] _t6, sb[9] _hex_waiting, sb[10] _hex_is_waiting, sb[11] _hex_address, sb[12] _result2
// main: sb[13] _result3, sb[14] _result4
      push 15; pop sp                                         // keep 15 cells for the globals
      call L001; pop sb[3]                                    // _t1 = _hex_first ()
      push sb[3]; push 16; call L027; pop sb[4]               // _t2 = _hex_read (_t1, 16)
      push sb[4]; pop sb[6]                                   // _t4 = _t2
      push sb[6]; push 10510; call L035; pop sb[5]            // _t3 = _float_decode (_t4, 10510)
      push sb[5]; push 10510; call L072; pop sb[1]            // a = _float_narrow (_t3, 10510)
      push sb[1]; call L000; pop sb[2]                        // r = main (a)
      push sb[2]; push 11152; call L072; pop sb[7]            // _t5 = _float_narrow (r, 11152)
      push sb[7]; push 10510; call L063; pop sb[3]            // _t1 = _float_encode (_t5, 10510)
      push sb[3]; pop sb[8]                                   // _t6 = _t1
      push 4; push sb[8]; call L069; pop in                   // _hex_print (4, _t6)
      end                                                     // stop

// main: fp[0] a, fp[1] r
L000: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // r = a
      push fp[1]; ret                                         // return r

// ---- support ----

// Takes the first character of the next word, which must be there.
// _hex_first: fp[0] c
L001: var 0, 1                                                // arguments: 0, locals: 1
      call L003; pop fp[0]                                    // c = _hex_remains ()
      push fp[0]; push 0; compne; j1 L002                     // if c != 0 goto L002
      end //! trap bad-value
L002: push sb[9]; pop fp[0]                                   // c = _hex_waiting
      push 0; pop sb[10]                                      // _hex_is_waiting = 0
      push sb[11]; push 1; add; pop sb[11]                    // _hex_address = _hex_address + 1
      push fp[0]; ret                                         // return c

// Skips white space, comments and addresses, and says whether a word follows.
// _hex_remains: fp[0] remains, fp[1] c, fp[2] ends
L003: var 0, 3                                                // arguments: 0, locals: 3
      push sb[10]; pop fp[0]                                  // remains = _hex_is_waiting
      push fp[0]; push 0; compne; j1 L007                     // if remains != 0 goto L007
L004: getc; pop fp[1]                                         // c = the next character of the input
      push fp[1]; push -1; compeq; j1 L007                    // if c == -1 goto L007
      push fp[1]; call L008; pop fp[2]                        // ends = _word_ends (c)
      push fp[2]; push 0; compne; j1 L004                     // if ends != 0 goto L004
      push fp[1]; push 47; compeq; j1 L005                    // if c == 47 goto L005
      push fp[1]; push 64; compne; j1 L006                    // if c != 64 goto L006
      push sb[11]; call L010; pop in                          // _hex_check_address (_hex_address)
      jmp L004                                                // goto L004
L005: call L018; pop in                                       // _hex_comment ()
      jmp L004                                                // goto L004
L006: push fp[1]; pop sb[9]                                   // _hex_waiting = c
      push 1; pop sb[10]                                      // _hex_is_waiting = 1
      push 1; pop fp[0]                                       // remains = 1
L007: push fp[0]; ret                                         // return remains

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

// Takes the digits after an `@`, which must be the address of the next word.
// _hex_check_address: fp[0] next, fp[1] c, fp[2] digit, fp[3] address
L010: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[3]                                       // address = 0
      call L014; pop fp[1]                                    // c = _hex_next ()
L011: push fp[1]; call L023; pop fp[2]                        // digit = _hex_digit (c)
      push fp[3]; push 16; mul; pop fp[3]                     // address = address * 16
      push fp[3]; push fp[2]; add; pop fp[3]                  // address = address + digit
      push fp[3]; push fp[0]; compgt; j1 L012                 // if address > next goto L012
      call L014; pop fp[1]                                    // c = _hex_next ()
      push fp[1]; push -1; compne; j1 L011                    // if c != -1 goto L011
      push fp[3]; push fp[0]; compeq; j1 L013                 // if address == next goto L013
L012: end //! trap bad-value
L013: push 0; ret                                             // return 0

// The next character of the word, or -1 after its last. A comment ends it too.
// _hex_next: fp[0] c
L014: var 0, 1                                                // arguments: 0, locals: 1
      call L016; pop fp[0]                                    // c = _word_next ()
      push fp[0]; push 47; compne; j1 L015                    // if c != 47 goto L015
      call L018; pop in                                       // _hex_comment ()
      push -1; pop fp[0]                                      // c = -1
L015: push fp[0]; ret                                         // return c

// The next character of the word, or -1 after its last.
// _word_next: fp[0] c, fp[1] ends
L016: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L008; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L017                     // if ends == 0 goto L017
      push -1; pop fp[0]                                      // c = -1
L017: push fp[0]; ret                                         // return c

// Skips a comment, whose first slash has been taken.
// _hex_comment: fp[0] c, fp[1] previous
L018: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push 47; compeq; j1 L021                    // if c == 47 goto L021
      push fp[0]; push 42; compne; j1 L020                    // if c != 42 goto L020
      push 0; pop fp[0]                                       // c = 0
L019: push fp[0]; pop fp[1]                                   // previous = c
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push -1; compeq; j1 L020                    // if c == -1 goto L020
      push fp[1]; push 42; compne; j1 L019                    // if previous != 42 goto L019
      push fp[0]; push 47; compne; j1 L019                    // if c != 47 goto L019
      jmp L022                                                // goto L022
L020: end //! trap bad-value
L021: getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push -1; compeq; j1 L022                    // if c == -1 goto L022
      push fp[0]; push 10; compne; j1 L021                    // if c != 10 goto L021
L022: push 0; ret                                             // return 0

// The value of a hexadecimal digit in either case.
// _hex_digit: fp[0] c, fp[1] digit
L023: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 48; sub; pop fp[1]                     // digit = c - 48
      push fp[0]; push 48; complt; j1 L025                    // if c < 48 goto L025
      push fp[0]; push 57; comple; j1 L026                    // if c <= 57 goto L026
      push fp[0]; push 97; complt; j1 L024                    // if c < 97 goto L024
      push fp[0]; push 32; sub; pop fp[0]                     // c = c - 32
L024: push fp[0]; push 55; sub; pop fp[1]                     // digit = c - 55
      push fp[0]; push 65; complt; j1 L025                    // if c < 65 goto L025
      push fp[0]; push 70; comple; j1 L026                    // if c <= 70 goto L026
L025: end //! trap bad-value
L026: push fp[1]; ret                                         // return digit

// Reads a word of hexadecimal digits that starts with `c`. Its value must fit in this many bits.
// _hex_read: fp[0] c, fp[1] bits, fp[2] __raw, fp[3] digit, fp[4] seen, fp[5] used
L027: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // __raw = 0
      push 0; pop fp[4]                                       // seen = 0
      push 0; pop fp[5]                                       // used = 0
      push fp[0]; push 48; compne; j1 L030                    // if c != 48 goto L030
      push 1; pop fp[4]                                       // seen = 1
      call L014; pop fp[0]                                    // c = _hex_next ()
      push fp[0]; push 120; compeq; j1 L028                   // if c == 120 goto L028
      push fp[0]; push 88; compne; j1 L030                    // if c != 88 goto L030
L028: push 0; pop fp[4]                                       // seen = 0
L029: call L014; pop fp[0]                                    // c = _hex_next ()
L030: push fp[0]; push -1; compeq; j1 L034                    // if c == -1 goto L034
      push fp[0]; push 95; compeq; j1 L029                    // if c == 95 goto L029
      push fp[0]; call L023; pop fp[3]                        // digit = _hex_digit (c)
      push 1; pop fp[4]                                       // seen = 1
      push fp[2]; push 16; mul; pop fp[2]                     // __raw = __raw * 16
      push fp[2]; push fp[3]; add; pop fp[2]                  // __raw = __raw + digit
      push fp[5]; push 0; compeq; j1 L031                     // if used == 0 goto L031
      push fp[5]; push 4; add; pop fp[5]                      // used = used + 4
      jmp L032                                                // goto L032
L031: push fp[3]; push 0; compeq; j1 L032                     // if digit == 0 goto L032
      push fp[5]; push 1; add; pop fp[5]                      // used = used + 1
      push fp[3]; push 2; div; pop fp[3]                      // digit = digit / 2
      jmp L031                                                // goto L031
L032: push fp[5]; push fp[1]; comple; j1 L029                 // if used <= bits goto L029
L033: end //! trap bad-value
L034: push fp[4]; push 0; compeq; j1 L033                     // if seen == 0 goto L033
      push fp[2]; ret                                         // return __raw

// The float that hardware holds as these bits.
// _float_decode: fp[0] raw, fp[1] format, fp[2] value, fp[3] digits, fp[4] unit, fp[5] ones
// _float_decode: fp[6] mantissa, fp[7] field, fp[8] negative, fp[9] bits, fp[10] _t1, fp[11] _t2
// _float_decode: fp[12] _t3
L035: var 2, 11                                               // arguments: 2, locals: 11
      push fp[1]; call L044; pop fp[3]                        // digits = _float_fields (format)
      push sb[12]; pop fp[4]                                  // unit = _result2
      push sb[13]; pop fp[5]                                  // ones = _result3
      push fp[0]; push fp[4]; mod; pop fp[11]                 // _t2 = raw % unit
      push fp[4]; push 0; complt; j0 L037                     // unless unit < 0 goto L037
      push fp[11]; push 0; compgt; j0 L036                    // unless _t2 > 0 goto L036
      push fp[11]; push fp[4]; add; pop fp[11]                // _t2 = _t2 + unit
L036: jmp L038                                                // goto L038
L037: push fp[11]; push 0; complt; j0 L038                    // unless _t2 < 0 goto L038
      push fp[11]; push fp[4]; add; pop fp[11]                // _t2 = _t2 + unit
L038: push fp[11]; pop fp[6]                                  // mantissa = _t2
      push fp[3]; pop fp[10]                                  // _t1 = digits
      push fp[0]; push fp[10]; call L079; pop fp[12]          // _t3 = _bits_shr (raw, _t1)
      push fp[12]; pop fp[0]                                  // raw = _t3
      push fp[0]; push fp[5]; call L085; pop fp[12]           // _t3 = _bits_and (raw, ones)
      push fp[12]; pop fp[7]                                  // field = _t3
      push fp[0]; push fp[7]; compne; pop fp[8]               // negative = raw != field
      push fp[7]; push fp[5]; complt; j1 L041                 // if field < ones goto L041
      push fp[6]; push 0; compeq; j0 L039                     // unless mantissa == 0 goto L039
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[9]  // bits = 9218868437227405312
      jmp L040                                                // goto L040
L039: push 2146959360; push 65536; mul; push 65536; mul; pop fp[9]  // bits = 9221120237041090560
L040: push fp[8]; push fp[9]; push fp[1]; call L045; pop fp[9]  // bits = _float_signed (negative, bits, format)
      jmp L043                                                // goto L043
L041: push fp[7]; push 0; compeq; j1 L042                     // if field == 0 goto L042
      push fp[6]; push fp[4]; add; pop fp[6]                  // mantissa = mantissa + unit
      push fp[7]; push 1; sub; pop fp[7]                      // field = field - 1
L042: push fp[5]; push 2; div; pop fp[5]                      // ones = ones / 2
      push fp[7]; push fp[5]; sub; pop fp[7]                  // field = field - ones
      push fp[7]; push fp[3]; sub; pop fp[7]                  // field = field - digits
      push fp[7]; push 1; add; pop fp[7]                      // field = field + 1
      push fp[8]; push fp[6]; push fp[7]; push fp[1]; call L047; pop fp[9]  // bits = _float_pack (negative, mantissa, field, format)
L043: push fp[9]; pop fp[2]                                   // value = bits
      push fp[2]; ret                                         // return value

// The sizes of a format's fields.
// _float_fields: fp[0] format, fp[1] digits, fp[2] unit, fp[3] ones, fp[4] one, fp[5] _t1
// _float_fields: fp[6] _t2, fp[7] _t3
L044: var 1, 7                                                // arguments: 1, locals: 7
      push 1; pop fp[4]                                       // one = 1
      push fp[0]; push 100; mod; pop fp[6]                    // _t2 = format % 100
      push fp[0]; push 100; div; pop fp[3]                    // ones = format / 100
      push fp[6]; pop fp[1]                                   // digits = _t2
      push fp[1]; pop fp[5]                                   // _t1 = digits
      push fp[4]; push fp[5]; call L081; pop fp[7]            // _t3 = _bits_shl (one, _t1)
      push fp[7]; pop fp[2]                                   // unit = _t3
      push fp[3]; push 100; mod; pop fp[3]                    // ones = ones % 100
      push fp[3]; pop fp[5]                                   // _t1 = ones
      push fp[4]; push fp[5]; call L081; pop fp[7]            // _t3 = _bits_shl (one, _t1)
      push fp[7]; pop fp[3]                                   // ones = _t3
      push fp[3]; push 1; sub; pop fp[3]                      // ones = ones - 1
      push fp[2]; pop sb[12]                                  // _result2 = unit
      push fp[3]; pop sb[13]                                  // _result3 = ones
      push fp[1]; ret                                         // return digits

// Gives a magnitude its sign. A format without one stores a negative number as zero.
// _float_signed: fp[0] negative, fp[1] size, fp[2] format, fp[3] bits
L045: var 3, 1                                                // arguments: 3, locals: 1
      push fp[1]; pop fp[3]                                   // bits = size
      push fp[0]; push 0; compeq; j1 L046                     // if negative == 0 goto L046
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L046  // if size > 9218868437227405312 goto L046
      push 0; pop fp[3]                                       // bits = 0
      push fp[2]; push 10000; complt; j1 L046                 // if format < 10000 goto L046
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[3]  // bits = size + -9223372036854775808
L046: push fp[3]; ret                                         // return bits

// Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62.
// _float_pack: fp[0] negative, fp[1] mantissa, fp[2] exponent, fp[3] format, fp[4] bits, fp[5] bias
// _float_pack: fp[6] lead, fp[7] step, fp[8] unit, fp[9] rest, fp[10] one, fp[11] _t1
// _float_pack: fp[12] _t2, fp[13] _t3
L047: var 4, 10                                               // arguments: 4, locals: 10
      push 0; pop fp[4]                                       // bits = 0
      push 1; pop fp[10]                                      // one = 1
      push fp[3]; push 100; div; pop fp[5]                    // bias = format / 100
      push fp[5]; push 100; mod; pop fp[5]                    // bias = bias % 100
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[5]; pop fp[11]                                  // _t1 = bias
      push fp[10]; push fp[11]; call L081; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[5]                                  // bias = _t3
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[1]; call L054; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
      push 1; push fp[5]; sub; pop fp[7]                      // step = 1 - bias
      push fp[7]; push fp[6]; compgt; j0 L048                 // unless step > lead goto L048
      jmp L049                                                // goto L049
L048: push fp[6]; pop fp[7]                                   // step = lead
L049: push fp[3]; push 100; mod; pop fp[9]                    // rest = format % 100
      push fp[7]; push fp[9]; sub; pop fp[7]                  // step = step - rest
      push fp[7]; push fp[2]; sub; pop fp[8]                  // unit = step - exponent
      push fp[8]; push 0; comple; j1 L050                     // if unit <= 0 goto L050
      push fp[8]; push 62; compgt; j1 L053                    // if unit > 62 goto L053
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[10]; push fp[11]; call L081; pop fp[13]         // _t3 = _bits_shl (one, _t1)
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
      push fp[1]; call L054; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
L050: push fp[1]; push 0; compeq; j1 L053                     // if mantissa == 0 goto L053
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[4]  // bits = 9218868437227405312
      push fp[6]; push fp[5]; compgt; j1 L053                 // if lead > bias goto L053
      push fp[6]; push -1022; compgt; j0 L051                 // unless lead > -1022 goto L051
      push fp[6]; pop fp[7]                                   // step = lead
      jmp L052                                                // goto L052
L051: push -1022; pop fp[7]                                   // step = -1022
L052: push fp[7]; push 52; sub; pop fp[7]                     // step = step - 52
      push fp[2]; push fp[7]; sub; pop fp[8]                  // unit = exponent - step
      push fp[8]; push 1; add; pop fp[8]                      // unit = unit + 1
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[1]; push fp[11]; call L081; pop fp[13]          // _t3 = _bits_shl (mantissa, _t1)
      push fp[13]; pop fp[1]                                  // mantissa = _t3
      push fp[1]; push 2; div; pop fp[1]                      // mantissa = mantissa / 2
      push fp[7]; push 1074; add; pop fp[4]                   // bits = step + 1074
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; mul; pop fp[4]  // bits = bits * 4503599627370496
      push fp[4]; push fp[1]; add; pop fp[4]                  // bits = bits + mantissa
L053: push fp[0]; push fp[4]; push fp[3]; call L045; pop fp[4]  // bits = _float_signed (negative, bits, format)
      push fp[4]; ret                                         // return bits

// The place of the highest bit that is set.
// _float_lead: fp[0] value, fp[1] place
L054: var 1, 1                                                // arguments: 1, locals: 1
      push 0; pop fp[1]                                       // place = 0
L055: push fp[0]; push 65536; complt; j1 L056                 // if value < 65536 goto L056
      push fp[0]; push 65536; div; pop fp[0]                  // value = value / 65536
      push fp[1]; push 16; add; pop fp[1]                     // place = place + 16
      jmp L055                                                // goto L055
L056: push fp[0]; push 16; complt; j1 L057                    // if value < 16 goto L057
      push fp[0]; push 16; div; pop fp[0]                     // value = value / 16
      push fp[1]; push 4; add; pop fp[1]                      // place = place + 4
      jmp L056                                                // goto L056
L057: push fp[0]; push 2; complt; j1 L058                     // if value < 2 goto L058
      push fp[0]; push 2; div; pop fp[0]                      // value = value / 2
      push fp[1]; push 1; add; pop fp[1]                      // place = place + 1
      jmp L057                                                // goto L057
L058: push fp[1]; ret                                         // return place

// Takes a float apart.
// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L059: var 1, 4                                                // arguments: 1, locals: 4
      push 0; pop fp[2]                                       // class = 0
      push fp[0]; push 0; complt; pop fp[1]                   // negative = bits < 0
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]  // mantissa = (bits % 4503599627370496 + 4503599627370496) % 4503599627370496
      push fp[0]; push fp[3]; sub; pop fp[4]                  // exponent = bits - mantissa
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]  // exponent = exponent / 4503599627370496
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]  // exponent = (exponent % 2048 + 2048) % 2048
      push fp[4]; push 2047; complt; j1 L061                  // if exponent < 2047 goto L061
      push fp[3]; push 0; compeq; j0 L060                     // unless mantissa == 0 goto L060
      push 1; pop fp[2]                                       // class = 1
      jmp L061                                                // goto L061
L060: push 2; pop fp[2]                                       // class = 2
L061: push fp[4]; push 0; compeq; j1 L062                     // if exponent == 0 goto L062
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]  // mantissa = mantissa + 4503599627370496
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
L062: push fp[4]; push 1074; sub; pop fp[4]                   // exponent = exponent - 1074
      push fp[2]; pop sb[12]                                  // _result2 = class
      push fp[3]; pop sb[13]                                  // _result3 = mantissa
      push fp[4]; pop sb[14]                                  // _result4 = exponent
      push fp[1]; ret                                         // return negative

// The bits that hardware holds for a float. Every NaN becomes the quiet one without a sign.
// _float_encode: fp[0] value, fp[1] format, fp[2] raw, fp[3] digits, fp[4] unit, fp[5] ones
// _float_encode: fp[6] bits, fp[7] negative, fp[8] class, fp[9] mantissa, fp[10] exponent, fp[11] lead
// _float_encode: fp[12] lowest, fp[13] _t1, fp[14] _t2
L063: var 2, 13                                               // arguments: 2, locals: 13
      push 0; pop fp[2]                                       // raw = 0
      push fp[1]; call L044; pop fp[3]                        // digits = _float_fields (format)
      push sb[12]; pop fp[4]                                  // unit = _result2
      push sb[13]; pop fp[5]                                  // ones = _result3
      push fp[0]; pop fp[6]                                   // bits = value
      push fp[6]; call L059; pop fp[7]                        // negative = _float_unpack (bits)
      push sb[12]; pop fp[8]                                  // class = _result2
      push sb[13]; pop fp[9]                                  // mantissa = _result3
      push sb[14]; pop fp[10]                                 // exponent = _result4
      push fp[8]; push 0; compeq; j1 L064                     // if class == 0 goto L064
      push fp[5]; push fp[4]; mul; pop fp[2]                  // raw = ones * unit
      push fp[8]; push 1; compeq; j1 L067                     // if class == 1 goto L067
      push fp[4]; push 2; div; pop fp[4]                      // unit = unit / 2
      push fp[2]; push fp[4]; add; pop fp[2]                  // raw = raw + unit
      jmp L068                                                // goto L068
L064: push fp[9]; push 0; compeq; j1 L067                     // if mantissa == 0 goto L067
      push fp[5]; push 2; div; pop fp[12]                     // lowest = ones / 2
      push 1; push fp[12]; sub; pop fp[12]                    // lowest = 1 - lowest
      push fp[9]; call L054; pop fp[11]                       // lead = _float_lead (mantissa)
      push fp[11]; push fp[10]; add; pop fp[11]               // lead = lead + exponent
      push fp[11]; push fp[12]; compgt; j0 L065               // unless lead > lowest goto L065
      jmp L066                                                // goto L066
L065: push fp[12]; pop fp[11]                                 // lead = lowest
L066: push fp[11]; push fp[10]; sub; pop fp[10]               // exponent = lead - exponent
      push fp[10]; push fp[3]; sub; pop fp[10]                // exponent = exponent - digits
      push fp[10]; pop fp[13]                                 // _t1 = exponent
      push fp[9]; push fp[13]; call L079; pop fp[14]          // _t2 = _bits_shr (mantissa, _t1)
      push fp[14]; pop fp[9]                                  // mantissa = _t2
      push fp[11]; push fp[12]; sub; pop fp[2]                // raw = lead - lowest
      push fp[2]; push fp[4]; mul; pop fp[2]                  // raw = raw * unit
      push fp[2]; push fp[9]; add; pop fp[2]                  // raw = raw + mantissa
L067: push fp[5]; push 1; add; pop fp[5]                      // ones = ones + 1
      push fp[7]; push fp[5]; mul; pop fp[7]                  // negative = negative * ones
      push fp[7]; push fp[4]; mul; pop fp[7]                  // negative = negative * unit
      push fp[2]; push fp[7]; add; pop fp[2]                  // raw = raw + negative
L068: push fp[2]; ret                                         // return raw

// Prints this many hexadecimal digits, and a newline.
// _hex_print: fp[0] count, fp[1] __raw, fp[2] place, fp[3] digit, fp[4] c, fp[5] _t1
// _hex_print: fp[6] _t2, fp[7] _t3
L069: var 2, 6                                                // arguments: 2, locals: 6
      push fp[0]; push 4; mul; call L089; pop fp[2]           // place = _wrap_u32 (count * 4)
L070: push fp[2]; push 4; sub; call L089; pop fp[2]           // place = _wrap_u32 (place - 4)
      push fp[1]; pop fp[5]                                   // _t1 = __raw
      push fp[2]; pop fp[6]                                   // _t2 = place
      push fp[5]; push fp[6]; call L077; pop fp[7]            // _t3 = _unsigned_shr (_t1, _t2)
      push fp[7]; call L090; pop fp[3]                        // digit = _wrap_u4 (_t3)
      push fp[3]; pop fp[4]                                   // c = digit
      push fp[4]; push 10; complt; j1 L071                    // if c < 10 goto L071
      push fp[4]; push 39; add; call L091; pop fp[4]          // c = _wrap_u8 (c + 39)
L071: push fp[4]; push 48; add; call L091; pop fp[4]          // c = _wrap_u8 (c + 48)
      push fp[4]; putc_                                       // print the character c
      push fp[2]; push 0; compne; j1 L070                     // if place != 0 goto L070
      push '\n'; putc_                                        // print a newline
      push 0; ret                                             // return 0

// Rounds a float to another format.
// _float_narrow: fp[0] a, fp[1] format, fp[2] bits, fp[3] negative, fp[4] class, fp[5] mantissa
// _float_narrow: fp[6] exponent
L072: var 2, 5                                                // arguments: 2, locals: 5
      push fp[0]; call L059; pop fp[3]                        // negative = _float_unpack (a)
      push sb[12]; pop fp[4]                                  // class = _result2
      push sb[13]; pop fp[5]                                  // mantissa = _result3
      push sb[14]; pop fp[6]                                  // exponent = _result4
      push fp[4]; push 0; compne; j1 L073                     // if class != 0 goto L073
      push fp[3]; push fp[5]; push fp[6]; push fp[1]; call L047; pop fp[2]  // bits = _float_pack (negative, mantissa, exponent, format)
      jmp L074                                                // goto L074
L073: push fp[0]; call L075; pop fp[2]                        // bits = _float_abs (a)
      push fp[3]; push fp[2]; push fp[1]; call L045; pop fp[2]  // bits = _float_signed (negative, bits, format)
L074: push fp[2]; ret                                         // return bits

// The size of a float.
// _float_abs: fp[0] a, fp[1] bits
L075: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // bits = a
      push fp[0]; push 0; compge; j1 L076                     // if a >= 0 goto L076
      push fp[0]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[1]  // bits = a + -9223372036854775808
L076: push fp[1]; ret                                         // return bits

// Shifts right, and fills with zeros.
// _unsigned_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] half, fp[4] _t1, fp[5] _t2
L077: var 2, 4                                                // arguments: 2, locals: 4
      push fp[0]; pop fp[2]                                   // result = a
      push fp[1]; push 0; compeq; j1 L078                     // if amount == 0 goto L078
      push fp[0]; push 1; call L079; pop fp[5]                // _t2 = _bits_shr (a, 1)
      push fp[5]; call L092; pop fp[3]                        // half = _wrap_u63 (_t2)
      push fp[1]; push 1; sub; pop fp[1]                      // amount = amount - 1
      push fp[1]; pop fp[4]                                   // _t1 = amount
      push fp[3]; push fp[4]; call L079; pop fp[5]            // _t2 = _bits_shr (half, _t1)
      push fp[5]; pop fp[2]                                   // result = _t2
L078: push fp[2]; ret                                         // return result

// Shifts right. That rounds down, where `div` would cut toward zero.
// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L079: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L080                     // if amount < 0 goto L080
      push fp[1]; push 62; compgt; j1 L080                    // if amount > 62 goto L080
      push 1; push fp[1]; call L081; pop fp[3]                // divisor = _bits_shl (1, amount)
      push fp[0]; push fp[3]; div; pop fp[2]                  // result = a / divisor
      push fp[0]; push fp[3]; mod; pop fp[0]                  // a = a % divisor
L080: push fp[0]; push 0; complt; pop fp[0]                   // a = a < 0
      push fp[2]; push fp[0]; sub; pop fp[2]                  // result = result - a
      push fp[2]; ret                                         // return result

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L081: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L084                     // if amount < 0 goto L084
      push fp[1]; push 63; compgt; j1 L084                    // if amount > 63 goto L084
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L082: push fp[1]; push 0; compeq; j1 L084                     // if amount == 0 goto L084
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L083                     // if odd == 0 goto L083
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L083: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L082                                                // goto L082
L084: push fp[2]; ret                                         // return result

// The bitwise and, a bit at a time.
// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L085: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // result = 0
      push 1; pop fp[3]                                       // weight = 1
L086: push fp[0]; push 0; compeq; j1 L088                     // if a == 0 goto L088
      push fp[1]; push 0; compeq; j1 L088                     // if b == 0 goto L088
      push fp[0]; push fp[1]; compeq; j1 L087                 // if a == b goto L087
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
      jmp L086                                                // goto L086
L087: push fp[0]; push fp[3]; mul; pop fp[4]                  // x = a * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
L088: push fp[2]; ret                                         // return result

// Keeps the low 32 bits, as an unsigned number.
// _wrap_u32: fp[0] value
L089: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; ret  // return (value % 4294967296 + 4294967296) % 4294967296

// Keeps the low 4 bits, as an unsigned number.
// _wrap_u4: fp[0] value
L090: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 16; mod; push 16; add; push 16; mod; ret  // return (value % 16 + 16) % 16

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L091: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256

// Keeps the low 63 bits, as an unsigned number.
// _wrap_u63: fp[0] value
L092: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; pop fp[0]; push fp[0]; push fp[0]; push 0; complt; push -2147483648; push 65536; mul; push 65536; mul; mul; add; ret  // value = value; return value + (value < 0) * -9223372036854775808
