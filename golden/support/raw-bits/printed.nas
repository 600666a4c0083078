// main: sb[1] a, sb[2] r, sb[3] _t1, sb[4] _t2, sb[5] _t3, sb[6] _t4
// main: sb[7] _t5, sb[8] _t6, sb[9] _result2, sb[10] _result3, sb[11] _result4
      push 12; pop sp                                         // keep 12 cells for the globals
      push 16; call L001; pop sb[3]                           // _t1 = _hex_read (16)
      push sb[3]; pop sb[6]                                   // _t4 = _t1
      push sb[6]; push 10510; call L020; pop sb[4]            // _t2 = _float_decode (_t4, 10510)
      push sb[4]; push 10510; call L057; pop sb[1]            // a = _float_narrow (_t2, 10510)
      push sb[1]; call L000; pop sb[2]                        // r = main (a)
      push sb[2]; push 11152; call L057; pop sb[7]            // _t5 = _float_narrow (r, 11152)
      push sb[7]; push 10510; call L048; pop sb[5]            // _t3 = _float_encode (_t5, 10510)
      push sb[5]; pop sb[8]                                   // _t6 = _t3
      push 4; push sb[8]; call L054; pop in                   // _hex_print (4, _t6)
      end                                                     // stop

// main: fp[0] a, fp[1] r
L000: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // r = a
      push fp[1]; ret                                         // return r

// ---- support ----

// Reads a word of hexadecimal digits, whose value must fit in this many bits.
// _hex_read: fp[0] bits, fp[1] __raw, fp[2] c, fp[3] digit, fp[4] seen, fp[5] used
L001: var 1, 5                                                // arguments: 1, locals: 5
      push 0; pop fp[1]                                       // __raw = 0
      push 0; pop fp[4]                                       // seen = 0
      push 0; pop fp[5]                                       // used = 0
      call L009; pop fp[2]                                    // c = _word_first ()
      push fp[2]; push 48; compne; j1 L004                    // if c != 48 goto L004
      push 1; pop fp[4]                                       // seen = 1
      call L014; pop fp[2]                                    // c = _word_next ()
      push fp[2]; push 120; compeq; j1 L002                   // if c == 120 goto L002
      push fp[2]; push 88; compne; j1 L004                    // if c != 88 goto L004
L002: push 0; pop fp[4]                                       // seen = 0
L003: call L014; pop fp[2]                                    // c = _word_next ()
L004: push fp[2]; push -1; compeq; j1 L008                    // if c == -1 goto L008
      push fp[2]; push 95; compeq; j1 L003                    // if c == 95 goto L003
      push fp[2]; call L016; pop fp[3]                        // digit = _hex_digit (c)
      push 1; pop fp[4]                                       // seen = 1
      push fp[1]; push 16; mul; pop fp[1]                     // __raw = __raw * 16
      push fp[1]; push fp[3]; add; pop fp[1]                  // __raw = __raw + digit
      push fp[5]; push 0; compeq; j1 L005                     // if used == 0 goto L005
      push fp[5]; push 4; add; pop fp[5]                      // used = used + 4
      jmp L006                                                // goto L006
L005: push fp[3]; push 0; compeq; j1 L006                     // if digit == 0 goto L006
      push fp[5]; push 1; add; pop fp[5]                      // used = used + 1
      push fp[3]; push 2; div; pop fp[3]                      // digit = digit / 2
      jmp L005                                                // goto L005
L006: push fp[5]; push fp[0]; comple; j1 L003                 // if used <= bits goto L003
L007: end //! trap bad-value
L008: push fp[4]; push 0; compeq; j1 L007                     // if seen == 0 goto L007
      push fp[1]; ret                                         // return __raw

// Skips white space and takes the first character of a word, which must be there.
// _word_first: fp[0] c, fp[1] ends
L009: var 0, 2                                                // arguments: 0, locals: 2
L010: getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L012; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L011                     // if ends == 0 goto L011
      push fp[0]; push -1; compne; j1 L010                    // if c != -1 goto L010
      end //! trap bad-value
L011: push fp[0]; ret                                         // return c

// Whether a character is white space or the end of the input.
// _word_ends: fp[0] c, fp[1] ends
L012: var 1, 1                                                // arguments: 1, locals: 1
      push 1; pop fp[1]                                       // ends = 1
      push fp[0]; push -1; compeq; j1 L013                    // if c == -1 goto L013
      push fp[0]; push 32; compeq; j1 L013                    // if c == 32 goto L013
      push fp[0]; push 9; compge; pop fp[1]                   // ends = c >= 9
      push fp[0]; push 13; comple; pop fp[0]                  // c = c <= 13
      push fp[1]; push fp[0]; mul; pop fp[1]                  // ends = ends * c
L013: push fp[1]; ret                                         // return ends

// The next character of the word, or -1 after its last.
// _word_next: fp[0] c, fp[1] ends
L014: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L012; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L015                     // if ends == 0 goto L015
      push -1; pop fp[0]                                      // c = -1
L015: push fp[0]; ret                                         // return c

// The value of a hexadecimal digit in either case.
// _hex_digit: fp[0] c, fp[1] digit
L016: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 48; sub; pop fp[1]                     // digit = c - 48
      push fp[0]; push 48; complt; j1 L018                    // if c < 48 goto L018
      push fp[0]; push 57; comple; j1 L019                    // if c <= 57 goto L019
      push fp[0]; push 97; complt; j1 L017                    // if c < 97 goto L017
      push fp[0]; push 32; sub; pop fp[0]                     // c = c - 32
L017: push fp[0]; push 55; sub; pop fp[1]                     // digit = c - 55
      push fp[0]; push 65; complt; j1 L018                    // if c < 65 goto L018
      push fp[0]; push 70; comple; j1 L019                    // if c <= 70 goto L019
L018: end //! trap bad-value
L019: push fp[1]; ret                                         // return digit

// The float that hardware holds as these bits.
// _float_decode: fp[0] raw, fp[1] format, fp[2] value, fp[3] digits, fp[4] unit, fp[5] ones
// _float_decode: fp[6] mantissa, fp[7] field, fp[8] negative, fp[9] bits, fp[10] _t1, fp[11] _t2
// _float_decode: fp[12] _t3
L020: var 2, 11                                               // arguments: 2, locals: 11
      push fp[1]; call L029; pop fp[3]                        // digits = _float_fields (format)
      push sb[9]; pop fp[4]                                   // unit = _result2
      push sb[10]; pop fp[5]                                  // ones = _result3
      push fp[0]; push fp[4]; mod; pop fp[11]                 // _t2 = raw % unit
      push fp[4]; push 0; complt; j0 L022                     // unless unit < 0 goto L022
      push fp[11]; push 0; compgt; j0 L021                    // unless _t2 > 0 goto L021
      push fp[11]; push fp[4]; add; pop fp[11]                // _t2 = _t2 + unit
L021: jmp L023                                                // goto L023
L022: push fp[11]; push 0; complt; j0 L023                    // unless _t2 < 0 goto L023
      push fp[11]; push fp[4]; add; pop fp[11]                // _t2 = _t2 + unit
L023: push fp[11]; pop fp[6]                                  // mantissa = _t2
      push fp[3]; pop fp[10]                                  // _t1 = digits
      push fp[0]; push fp[10]; call L064; pop fp[12]          // _t3 = _bits_shr (raw, _t1)
      push fp[12]; pop fp[0]                                  // raw = _t3
      push fp[0]; push fp[5]; call L070; pop fp[12]           // _t3 = _bits_and (raw, ones)
      push fp[12]; pop fp[7]                                  // field = _t3
      push fp[0]; push fp[7]; compne; pop fp[8]               // negative = raw != field
      push fp[7]; push fp[5]; complt; j1 L026                 // if field < ones goto L026
      push fp[6]; push 0; compeq; j0 L024                     // unless mantissa == 0 goto L024
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[9]  // bits = 9218868437227405312
      jmp L025                                                // goto L025
L024: push 2146959360; push 65536; mul; push 65536; mul; pop fp[9]  // bits = 9221120237041090560
L025: push fp[8]; push fp[9]; push fp[1]; call L030; pop fp[9]  // bits = _float_signed (negative, bits, format)
      jmp L028                                                // goto L028
L026: push fp[7]; push 0; compeq; j1 L027                     // if field == 0 goto L027
      push fp[6]; push fp[4]; add; pop fp[6]                  // mantissa = mantissa + unit
      push fp[7]; push 1; sub; pop fp[7]                      // field = field - 1
L027: push fp[5]; push 2; div; pop fp[5]                      // ones = ones / 2
      push fp[7]; push fp[5]; sub; pop fp[7]                  // field = field - ones
      push fp[7]; push fp[3]; sub; pop fp[7]                  // field = field - digits
      push fp[7]; push 1; add; pop fp[7]                      // field = field + 1
      push fp[8]; push fp[6]; push fp[7]; push fp[1]; call L032; pop fp[9]  // bits = _float_pack (negative, mantissa, field, format)
L028: push fp[9]; pop fp[2]                                   // value = bits
      push fp[2]; ret                                         // return value

// The sizes of a format's fields.
// _float_fields: fp[0] format, fp[1] digits, fp[2] unit, fp[3] ones, fp[4] one, fp[5] _t1
// _float_fields: fp[6] _t2, fp[7] _t3
L029: var 1, 7                                                // arguments: 1, locals: 7
      push 1; pop fp[4]                                       // one = 1
      push fp[0]; push 100; mod; pop fp[6]                    // _t2 = format % 100
      push fp[0]; push 100; div; pop fp[3]                    // ones = format / 100
      push fp[6]; pop fp[1]                                   // digits = _t2
      push fp[1]; pop fp[5]                                   // _t1 = digits
      push fp[4]; push fp[5]; call L066; pop fp[7]            // _t3 = _bits_shl (one, _t1)
      push fp[7]; pop fp[2]                                   // unit = _t3
      push fp[3]; push 100; mod; pop fp[3]                    // ones = ones % 100
      push fp[3]; pop fp[5]                                   // _t1 = ones
      push fp[4]; push fp[5]; call L066; pop fp[7]            // _t3 = _bits_shl (one, _t1)
      push fp[7]; pop fp[3]                                   // ones = _t3
      push fp[3]; push 1; sub; pop fp[3]                      // ones = ones - 1
      push fp[2]; pop sb[9]                                   // _result2 = unit
      push fp[3]; pop sb[10]                                  // _result3 = ones
      push fp[1]; ret                                         // return digits

// Gives a magnitude its sign. A format without one stores a negative number as zero.
// _float_signed: fp[0] negative, fp[1] size, fp[2] format, fp[3] bits
L030: var 3, 1                                                // arguments: 3, locals: 1
      push fp[1]; pop fp[3]                                   // bits = size
      push fp[0]; push 0; compeq; j1 L031                     // if negative == 0 goto L031
      push fp[1]; push 2146435072; push 65536; mul; push 65536; mul; compgt; j1 L031  // if size > 9218868437227405312 goto L031
      push 0; pop fp[3]                                       // bits = 0
      push fp[2]; push 10000; complt; j1 L031                 // if format < 10000 goto L031
      push fp[1]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[3]  // bits = size + -9223372036854775808
L031: push fp[3]; ret                                         // return bits

// Rounds mantissa * 2^exponent to nearest even. The mantissa is below 2^62.
// _float_pack: fp[0] negative, fp[1] mantissa, fp[2] exponent, fp[3] format, fp[4] bits, fp[5] bias
// _float_pack: fp[6] lead, fp[7] step, fp[8] unit, fp[9] rest, fp[10] one, fp[11] _t1
// _float_pack: fp[12] _t2, fp[13] _t3
L032: var 4, 10                                               // arguments: 4, locals: 10
      push 0; pop fp[4]                                       // bits = 0
      push 1; pop fp[10]                                      // one = 1
      push fp[3]; push 100; div; pop fp[5]                    // bias = format / 100
      push fp[5]; push 100; mod; pop fp[5]                    // bias = bias % 100
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[5]; pop fp[11]                                  // _t1 = bias
      push fp[10]; push fp[11]; call L066; pop fp[13]         // _t3 = _bits_shl (one, _t1)
      push fp[13]; pop fp[5]                                  // bias = _t3
      push fp[5]; push 1; sub; pop fp[5]                      // bias = bias - 1
      push fp[1]; call L039; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
      push 1; push fp[5]; sub; pop fp[7]                      // step = 1 - bias
      push fp[7]; push fp[6]; compgt; j0 L033                 // unless step > lead goto L033
      jmp L034                                                // goto L034
L033: push fp[6]; pop fp[7]                                   // step = lead
L034: push fp[3]; push 100; mod; pop fp[9]                    // rest = format % 100
      push fp[7]; push fp[9]; sub; pop fp[7]                  // step = step - rest
      push fp[7]; push fp[2]; sub; pop fp[8]                  // unit = step - exponent
      push fp[8]; push 0; comple; j1 L035                     // if unit <= 0 goto L035
      push fp[8]; push 62; compgt; j1 L038                    // if unit > 62 goto L038
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[10]; push fp[11]; call L066; pop fp[13]         // _t3 = _bits_shl (one, _t1)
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
      push fp[1]; call L039; pop fp[6]                        // lead = _float_lead (mantissa)
      push fp[6]; push fp[2]; add; pop fp[6]                  // lead = lead + exponent
L035: push fp[1]; push 0; compeq; j1 L038                     // if mantissa == 0 goto L038
      push 2146435072; push 65536; mul; push 65536; mul; pop fp[4]  // bits = 9218868437227405312
      push fp[6]; push fp[5]; compgt; j1 L038                 // if lead > bias goto L038
      push fp[6]; push -1022; compgt; j0 L036                 // unless lead > -1022 goto L036
      push fp[6]; pop fp[7]                                   // step = lead
      jmp L037                                                // goto L037
L036: push -1022; pop fp[7]                                   // step = -1022
L037: push fp[7]; push 52; sub; pop fp[7]                     // step = step - 52
      push fp[2]; push fp[7]; sub; pop fp[8]                  // unit = exponent - step
      push fp[8]; push 1; add; pop fp[8]                      // unit = unit + 1
      push fp[8]; pop fp[11]                                  // _t1 = unit
      push fp[1]; push fp[11]; call L066; pop fp[13]          // _t3 = _bits_shl (mantissa, _t1)
      push fp[13]; pop fp[1]                                  // mantissa = _t3
      push fp[1]; push 2; div; pop fp[1]                      // mantissa = mantissa / 2
      push fp[7]; push 1074; add; pop fp[4]                   // bits = step + 1074
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; mul; pop fp[4]  // bits = bits * 4503599627370496
      push fp[4]; push fp[1]; add; pop fp[4]                  // bits = bits + mantissa
L038: push fp[0]; push fp[4]; push fp[3]; call L030; pop fp[4]  // bits = _float_signed (negative, bits, format)
      push fp[4]; ret                                         // return bits

// The place of the highest bit that is set.
// _float_lead: fp[0] value, fp[1] place
L039: var 1, 1                                                // arguments: 1, locals: 1
      push 0; pop fp[1]                                       // place = 0
L040: push fp[0]; push 65536; complt; j1 L041                 // if value < 65536 goto L041
      push fp[0]; push 65536; div; pop fp[0]                  // value = value / 65536
      push fp[1]; push 16; add; pop fp[1]                     // place = place + 16
      jmp L040                                                // goto L040
L041: push fp[0]; push 16; complt; j1 L042                    // if value < 16 goto L042
      push fp[0]; push 16; div; pop fp[0]                     // value = value / 16
      push fp[1]; push 4; add; pop fp[1]                      // place = place + 4
      jmp L041                                                // goto L041
L042: push fp[0]; push 2; complt; j1 L043                     // if value < 2 goto L043
      push fp[0]; push 2; div; pop fp[0]                      // value = value / 2
      push fp[1]; push 1; add; pop fp[1]                      // place = place + 1
      jmp L042                                                // goto L042
L043: push fp[1]; ret                                         // return place

// Takes a float apart.
// _float_unpack: fp[0] bits, fp[1] negative, fp[2] class, fp[3] mantissa, fp[4] exponent
L044: var 1, 4                                                // arguments: 1, locals: 4
      push 0; pop fp[2]                                       // class = 0
      push fp[0]; push 0; complt; pop fp[1]                   // negative = bits < 0
      push fp[0]; push 1048576; push 65536; mul; push 65536; mul; mod; push 1048576; push 65536; mul; push 65536; mul; add; push 1048576; push 65536; mul; push 65536; mul; mod; pop fp[3]  // mantissa = (bits % 4503599627370496 + 4503599627370496) % 4503599627370496
      push fp[0]; push fp[3]; sub; pop fp[4]                  // exponent = bits - mantissa
      push fp[4]; push 1048576; push 65536; mul; push 65536; mul; div; pop fp[4]  // exponent = exponent / 4503599627370496
      push fp[4]; push 2048; mod; push 2048; add; push 2048; mod; pop fp[4]  // exponent = (exponent % 2048 + 2048) % 2048
      push fp[4]; push 2047; complt; j1 L046                  // if exponent < 2047 goto L046
      push fp[3]; push 0; compeq; j0 L045                     // unless mantissa == 0 goto L045
      push 1; pop fp[2]                                       // class = 1
      jmp L046                                                // goto L046
L045: push 2; pop fp[2]                                       // class = 2
L046: push fp[4]; push 0; compeq; j1 L047                     // if exponent == 0 goto L047
      push fp[3]; push 1048576; push 65536; mul; push 65536; mul; add; pop fp[3]  // mantissa = mantissa + 4503599627370496
      push fp[4]; push 1; sub; pop fp[4]                      // exponent = exponent - 1
L047: push fp[4]; push 1074; sub; pop fp[4]                   // exponent = exponent - 1074
      push fp[2]; pop sb[9]                                   // _result2 = class
      push fp[3]; pop sb[10]                                  // _result3 = mantissa
      push fp[4]; pop sb[11]                                  // _result4 = exponent
      push fp[1]; ret                                         // return negative

// The bits that hardware holds for a float. Every NaN becomes the quiet one without a sign.
// _float_encode: fp[0] value, fp[1] format, fp[2] raw, fp[3] digits, fp[4] unit, fp[5] ones
// _float_encode: fp[6] bits, fp[7] negative, fp[8] class, fp[9] mantissa, fp[10] exponent, fp[11] lead
// _float_encode: fp[12] lowest, fp[13] _t1, fp[14] _t2
L048: var 2, 13                                               // arguments: 2, locals: 13
      push 0; pop fp[2]                                       // raw = 0
      push fp[1]; call L029; pop fp[3]                        // digits = _float_fields (format)
      push sb[9]; pop fp[4]                                   // unit = _result2
      push sb[10]; pop fp[5]                                  // ones = _result3
      push fp[0]; pop fp[6]                                   // bits = value
      push fp[6]; call L044; pop fp[7]                        // negative = _float_unpack (bits)
      push sb[9]; pop fp[8]                                   // class = _result2
      push sb[10]; pop fp[9]                                  // mantissa = _result3
      push sb[11]; pop fp[10]                                 // exponent = _result4
      push fp[8]; push 0; compeq; j1 L049                     // if class == 0 goto L049
      push fp[5]; push fp[4]; mul; pop fp[2]                  // raw = ones * unit
      push fp[8]; push 1; compeq; j1 L052                     // if class == 1 goto L052
      push fp[4]; push 2; div; pop fp[4]                      // unit = unit / 2
      push fp[2]; push fp[4]; add; pop fp[2]                  // raw = raw + unit
      jmp L053                                                // goto L053
L049: push fp[9]; push 0; compeq; j1 L052                     // if mantissa == 0 goto L052
      push fp[5]; push 2; div; pop fp[12]                     // lowest = ones / 2
      push 1; push fp[12]; sub; pop fp[12]                    // lowest = 1 - lowest
      push fp[9]; call L039; pop fp[11]                       // lead = _float_lead (mantissa)
      push fp[11]; push fp[10]; add; pop fp[11]               // lead = lead + exponent
      push fp[11]; push fp[12]; compgt; j0 L050               // unless lead > lowest goto L050
      jmp L051                                                // goto L051
L050: push fp[12]; pop fp[11]                                 // lead = lowest
L051: push fp[11]; push fp[10]; sub; pop fp[10]               // exponent = lead - exponent
      push fp[10]; push fp[3]; sub; pop fp[10]                // exponent = exponent - digits
      push fp[10]; pop fp[13]                                 // _t1 = exponent
      push fp[9]; push fp[13]; call L064; pop fp[14]          // _t2 = _bits_shr (mantissa, _t1)
      push fp[14]; pop fp[9]                                  // mantissa = _t2
      push fp[11]; push fp[12]; sub; pop fp[2]                // raw = lead - lowest
      push fp[2]; push fp[4]; mul; pop fp[2]                  // raw = raw * unit
      push fp[2]; push fp[9]; add; pop fp[2]                  // raw = raw + mantissa
L052: push fp[5]; push 1; add; pop fp[5]                      // ones = ones + 1
      push fp[7]; push fp[5]; mul; pop fp[7]                  // negative = negative * ones
      push fp[7]; push fp[4]; mul; pop fp[7]                  // negative = negative * unit
      push fp[2]; push fp[7]; add; pop fp[2]                  // raw = raw + negative
L053: push fp[2]; ret                                         // return raw

// Prints this many hexadecimal digits, and a newline.
// _hex_print: fp[0] count, fp[1] __raw, fp[2] place, fp[3] digit, fp[4] c, fp[5] _t1
// _hex_print: fp[6] _t2, fp[7] _t3
L054: var 2, 6                                                // arguments: 2, locals: 6
      push fp[0]; push 4; mul; call L074; pop fp[2]           // place = _wrap_u32 (count * 4)
L055: push fp[2]; push 4; sub; call L074; pop fp[2]           // place = _wrap_u32 (place - 4)
      push fp[1]; pop fp[5]                                   // _t1 = __raw
      push fp[2]; pop fp[6]                                   // _t2 = place
      push fp[5]; push fp[6]; call L062; pop fp[7]            // _t3 = _unsigned_shr (_t1, _t2)
      push fp[7]; call L075; pop fp[3]                        // digit = _wrap_u4 (_t3)
      push fp[3]; pop fp[4]                                   // c = digit
      push fp[4]; push 10; complt; j1 L056                    // if c < 10 goto L056
      push fp[4]; push 39; add; call L076; pop fp[4]          // c = _wrap_u8 (c + 39)
L056: push fp[4]; push 48; add; call L076; pop fp[4]          // c = _wrap_u8 (c + 48)
      push fp[4]; putc_                                       // print the character c
      push fp[2]; push 0; compne; j1 L055                     // if place != 0 goto L055
      push '\n'; putc_                                        // print a newline
      push 0; ret                                             // return 0

// Rounds a float to another format.
// _float_narrow: fp[0] a, fp[1] format, fp[2] bits, fp[3] negative, fp[4] class, fp[5] mantissa
// _float_narrow: fp[6] exponent
L057: var 2, 5                                                // arguments: 2, locals: 5
      push fp[0]; call L044; pop fp[3]                        // negative = _float_unpack (a)
      push sb[9]; pop fp[4]                                   // class = _result2
      push sb[10]; pop fp[5]                                  // mantissa = _result3
      push sb[11]; pop fp[6]                                  // exponent = _result4
      push fp[4]; push 0; compne; j1 L058                     // if class != 0 goto L058
      push fp[3]; push fp[5]; push fp[6]; push fp[1]; call L032; pop fp[2]  // bits = _float_pack (negative, mantissa, exponent, format)
      jmp L059                                                // goto L059
L058: push fp[0]; call L060; pop fp[2]                        // bits = _float_abs (a)
      push fp[3]; push fp[2]; push fp[1]; call L030; pop fp[2]  // bits = _float_signed (negative, bits, format)
L059: push fp[2]; ret                                         // return bits

// The size of a float.
// _float_abs: fp[0] a, fp[1] bits
L060: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; pop fp[1]                                   // bits = a
      push fp[0]; push 0; compge; j1 L061                     // if a >= 0 goto L061
      push fp[0]; push -2147483648; push 65536; mul; push 65536; mul; add; pop fp[1]  // bits = a + -9223372036854775808
L061: push fp[1]; ret                                         // return bits

// Shifts right, and fills with zeros.
// _unsigned_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] half, fp[4] _t1, fp[5] _t2
L062: var 2, 4                                                // arguments: 2, locals: 4
      push fp[0]; pop fp[2]                                   // result = a
      push fp[1]; push 0; compeq; j1 L063                     // if amount == 0 goto L063
      push fp[0]; push 1; call L064; pop fp[5]                // _t2 = _bits_shr (a, 1)
      push fp[5]; call L077; pop fp[3]                        // half = _wrap_u63 (_t2)
      push fp[1]; push 1; sub; pop fp[1]                      // amount = amount - 1
      push fp[1]; pop fp[4]                                   // _t1 = amount
      push fp[3]; push fp[4]; call L064; pop fp[5]            // _t2 = _bits_shr (half, _t1)
      push fp[5]; pop fp[2]                                   // result = _t2
L063: push fp[2]; ret                                         // return result

// Shifts right. That rounds down, where `div` would cut toward zero.
// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L064: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L065                     // if amount < 0 goto L065
      push fp[1]; push 62; compgt; j1 L065                    // if amount > 62 goto L065
      push 1; push fp[1]; call L066; pop fp[3]                // divisor = _bits_shl (1, amount)
      push fp[0]; push fp[3]; div; pop fp[2]                  // result = a / divisor
      push fp[0]; push fp[3]; mod; pop fp[0]                  // a = a % divisor
L065: push fp[0]; push 0; complt; pop fp[0]                   // a = a < 0
      push fp[2]; push fp[0]; sub; pop fp[2]                  // result = result - a
      push fp[2]; ret                                         // return result

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L066: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L069                     // if amount < 0 goto L069
      push fp[1]; push 63; compgt; j1 L069                    // if amount > 63 goto L069
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L067: push fp[1]; push 0; compeq; j1 L069                     // if amount == 0 goto L069
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L068                     // if odd == 0 goto L068
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L068: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L067                                                // goto L067
L069: push fp[2]; ret                                         // return result

// The bitwise and, a bit at a time.
// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L070: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // result = 0
      push 1; pop fp[3]                                       // weight = 1
L071: push fp[0]; push 0; compeq; j1 L073                     // if a == 0 goto L073
      push fp[1]; push 0; compeq; j1 L073                     // if b == 0 goto L073
      push fp[0]; push fp[1]; compeq; j1 L072                 // if a == b goto L072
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
      jmp L071                                                // goto L071
L072: push fp[0]; push fp[3]; mul; pop fp[4]                  // x = a * weight
      push fp[2]; push fp[4]; add; pop fp[2]                  // result = result + x
L073: push fp[2]; ret                                         // return result

// Keeps the low 32 bits, as an unsigned number.
// _wrap_u32: fp[0] value
L074: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; ret  // return (value % 4294967296 + 4294967296) % 4294967296

// Keeps the low 4 bits, as an unsigned number.
// _wrap_u4: fp[0] value
L075: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 16; mod; push 16; add; push 16; mod; ret  // return (value % 16 + 16) % 16

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L076: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256

// Keeps the low 63 bits, as an unsigned number.
// _wrap_u63: fp[0] value
L077: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; pop fp[0]; push fp[0]; push fp[0]; push 0; complt; push -2147483648; push 65536; mul; push 65536; mul; mul; add; ret  // value = value; return value + (value < 0) * -9223372036854775808
