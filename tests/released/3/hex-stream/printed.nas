// main: sb[1] _t1, sb[2] _hex_waiting, sb[3] _hex_is_waiting, sb[4] _hex_address, sb[5] weight[5], sb[10] line[5]
// main: sb[15] _result2
      push 16; pop sp                                         // keep 16 cells for the globals
      push -3; push 5; pop in; pop sb[in]                     // weight[0] = -3
      push 12; push 6; pop in; pop sb[in]                     // weight[1] = 12
      push 17; push 7; pop in; pop sb[in]                     // weight[2] = 17
      push 12; push 8; pop in; pop sb[in]                     // weight[3] = 12
      push -3; push 9; pop in; pop sb[in]                     // weight[4] = -3
L000: call L013; pop in                                       // once ()
      call L017; pop sb[1]                                    // _t1 = _hex_remains ()
      push sb[1]; push 0; compne; j1 L000                     // if _t1 != 0 goto L000
      end                                                     // stop

// fir: fp[0] sample, fp[1] smooth, fp[2] sum, fp[3] term, fp[4] mean, fp[5] older
// fir: fp[6] factor, fp[7] tap, fp[8] _t1, fp[9] _t2, fp[10] _t3, fp[11] _t4
// fir: fp[12] _t5, fp[13] _t6, fp[14] _t7, fp[15] _t8, fp[16] _t9
L001: var 1, 16                                               // arguments: 1, locals: 16
      push 0; pop fp[2]                                       // sum = 0
      push 0; pop fp[7]                                       // tap = 0
L002: push fp[7]; push 0; complt; j1 L003                     // if tap < 0 goto L003
      push fp[7]; push 5; compge; j0 L004                     // unless tap >= 5 goto L004
L003: end //! trap out-of-bounds
L004: push fp[7]; push 10; add; pop in; push sb[in]; pop fp[5]  // older = line[tap]
      push fp[7]; push 0; complt; j1 L005                     // if tap < 0 goto L005
      push fp[7]; push 5; compge; j0 L006                     // unless tap >= 5 goto L006
L005: end //! trap out-of-bounds
L006: push fp[0]; push fp[7]; push 10; add; pop in; pop sb[in]  // line[tap] = sample
      push fp[7]; push 0; complt; j1 L007                     // if tap < 0 goto L007
      push fp[7]; push 5; compge; j0 L008                     // unless tap >= 5 goto L008
L007: end //! trap out-of-bounds
L008: push fp[7]; push 5; add; pop in; push sb[in]; pop fp[6]  // factor = weight[tap]
      push fp[0]; push fp[6]; mul; pop fp[3]                  // term = sample * factor
      push fp[2]; push fp[3]; add; call L061; pop fp[2]       // sum = _wrap_s24 (sum + term)
      push fp[5]; pop fp[0]                                   // sample = older
      push fp[7]; push 1; add; call L062; pop fp[7]           // tap = _wrap_s8 (tap + 1)
      push fp[7]; push 5; complt; j1 L002                     // if tap < 5 goto L002
      push fp[2]; push 256; mul; pop fp[8]                    // _t1 = sum * 256
      push fp[8]; push 560; div; pop fp[4]                    // mean = _t1 / 560
      push fp[4]; pop fp[9]                                   // _t2 = mean
      push fp[9]; push 4; call L055; pop fp[16]               // _t9 = _bits_shr (_t2, 4)
      push fp[16]; call L063; pop fp[10]                      // _t3 = _wrap_u1 (_t9)
      push fp[10]; pop fp[11]                                 // _t4 = _t3
      push fp[11]; push 7; add; call L064; pop fp[12]         // _t5 = _wrap_s29 (_t4 + 7)
      push fp[9]; push fp[12]; add; call L064; pop fp[13]     // _t6 = _wrap_s29 (_t2 + _t5)
      push fp[13]; push 4; call L055; pop fp[16]              // _t9 = _bits_shr (_t6, 4)
      push fp[16]; call L064; pop fp[14]                      // _t7 = _wrap_s29 (_t9)
      push fp[14]; push -32768; compgt; j0 L009               // unless _t7 > -32768 goto L009
      push fp[14]; pop fp[15]                                 // _t8 = _t7
      jmp L010                                                // goto L010
L009: push -32768; pop fp[15]                                 // _t8 = -32768
L010: push fp[15]; push 32767; complt; j0 L011                // unless _t8 < 32767 goto L011
      push fp[15]; call L065; pop fp[1]                       // smooth = _wrap_s16 (_t8)
      jmp L012                                                // goto L012
L011: push 32767; pop fp[1]                                   // smooth = 32767
L012: push fp[1]; ret                                         // return smooth

// once: fp[0] sample, fp[1] smooth
L013: var 0, 2                                                // arguments: 0, locals: 2
      call L014; pop fp[0]                                    // sample = _read_hex_q12_4s ()
      push fp[0]; call L001; pop fp[1]                        // smooth = fir (sample)
      push fp[1]; call L049; pop in                           // _print_hex_q12_4s (smooth)
      push 0; ret                                             // return 0

// ---- support ----

// Reads the bits of type q12.4s in hexadecimal.
// _read_hex_q12_4s: fp[0] value, fp[1] _t1, fp[2] _t2
L014: var 0, 3                                                // arguments: 0, locals: 3
      call L015; pop fp[1]                                    // _t1 = _hex_first ()
      push fp[1]; push 16; call L041; pop fp[2]               // _t2 = _hex_read (_t1, 16)
      push fp[2]; call L065; pop fp[0]                        // value = _wrap_s16 (_t2)
      push fp[0]; ret                                         // return value

// Takes the first character of the next word, which must be there.
// _hex_first: fp[0] c
L015: var 0, 1                                                // arguments: 0, locals: 1
      call L017; pop fp[0]                                    // c = _hex_remains ()
      push fp[0]; push 0; compne; j1 L016                     // if c != 0 goto L016
      end //! trap bad-value
L016: push sb[2]; pop fp[0]                                   // c = _hex_waiting
      push 0; pop sb[3]                                       // _hex_is_waiting = 0
      push sb[4]; push 1; add; pop sb[4]                      // _hex_address = _hex_address + 1
      push fp[0]; ret                                         // return c

// Skips white space, comments and addresses, and says whether a word follows.
// _hex_remains: fp[0] remains, fp[1] c, fp[2] ends
L017: var 0, 3                                                // arguments: 0, locals: 3
      push sb[3]; pop fp[0]                                   // remains = _hex_is_waiting
      push fp[0]; push 0; compne; j1 L021                     // if remains != 0 goto L021
L018: getc; pop fp[1]                                         // c = the next character of the input
      push fp[1]; push -1; compeq; j1 L021                    // if c == -1 goto L021
      push fp[1]; call L022; pop fp[2]                        // ends = _word_ends (c)
      push fp[2]; push 0; compne; j1 L018                     // if ends != 0 goto L018
      push fp[1]; push 47; compeq; j1 L019                    // if c == 47 goto L019
      push fp[1]; push 64; compne; j1 L020                    // if c != 64 goto L020
      push sb[4]; call L024; pop in                           // _hex_check_address (_hex_address)
      jmp L018                                                // goto L018
L019: call L032; pop in                                       // _hex_comment ()
      jmp L018                                                // goto L018
L020: push fp[1]; pop sb[2]                                   // _hex_waiting = c
      push 1; pop sb[3]                                       // _hex_is_waiting = 1
      push 1; pop fp[0]                                       // remains = 1
L021: push fp[0]; ret                                         // return remains

// Whether a character is white space or the end of the input.
// _word_ends: fp[0] c, fp[1] ends
L022: var 1, 1                                                // arguments: 1, locals: 1
      push 1; pop fp[1]                                       // ends = 1
      push fp[0]; push -1; compeq; j1 L023                    // if c == -1 goto L023
      push fp[0]; push 32; compeq; j1 L023                    // if c == 32 goto L023
      push fp[0]; push 9; compge; pop fp[1]                   // ends = c >= 9
      push fp[0]; push 13; comple; pop fp[0]                  // c = c <= 13
      push fp[1]; push fp[0]; mul; pop fp[1]                  // ends = ends * c
L023: push fp[1]; ret                                         // return ends

// Takes the digits after an `@`, which must be the address of the next word.
// _hex_check_address: fp[0] next, fp[1] c, fp[2] digit, fp[3] address
L024: var 1, 3                                                // arguments: 1, locals: 3
      push 0; pop fp[3]                                       // address = 0
      call L028; pop fp[1]                                    // c = _hex_next ()
L025: push fp[1]; call L037; pop fp[2]                        // digit = _hex_digit (c)
      push fp[3]; push 16; mul; pop fp[3]                     // address = address * 16
      push fp[3]; push fp[2]; add; pop fp[3]                  // address = address + digit
      push fp[3]; push fp[0]; compgt; j1 L026                 // if address > next goto L026
      call L028; pop fp[1]                                    // c = _hex_next ()
      push fp[1]; push -1; compne; j1 L025                    // if c != -1 goto L025
      push fp[3]; push fp[0]; compeq; j1 L027                 // if address == next goto L027
L026: end //! trap bad-value
L027: push 0; ret                                             // return 0

// The next character of the word, or -1 after its last. A comment ends it too.
// _hex_next: fp[0] c
L028: var 0, 1                                                // arguments: 0, locals: 1
      call L030; pop fp[0]                                    // c = _word_next ()
      push fp[0]; push 47; compne; j1 L029                    // if c != 47 goto L029
      call L032; pop in                                       // _hex_comment ()
      push -1; pop fp[0]                                      // c = -1
L029: push fp[0]; ret                                         // return c

// The next character of the word, or -1 after its last.
// _word_next: fp[0] c, fp[1] ends
L030: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; call L022; pop fp[1]                        // ends = _word_ends (c)
      push fp[1]; push 0; compeq; j1 L031                     // if ends == 0 goto L031
      push -1; pop fp[0]                                      // c = -1
L031: push fp[0]; ret                                         // return c

// Skips a comment, whose first slash has been taken.
// _hex_comment: fp[0] c, fp[1] previous
L032: var 0, 2                                                // arguments: 0, locals: 2
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push 47; compeq; j1 L035                    // if c == 47 goto L035
      push fp[0]; push 42; compne; j1 L034                    // if c != 42 goto L034
      push 0; pop fp[0]                                       // c = 0
L033: push fp[0]; pop fp[1]                                   // previous = c
      getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push -1; compeq; j1 L034                    // if c == -1 goto L034
      push fp[1]; push 42; compne; j1 L033                    // if previous != 42 goto L033
      push fp[0]; push 47; compne; j1 L033                    // if c != 47 goto L033
      jmp L036                                                // goto L036
L034: end //! trap bad-value
L035: getc; pop fp[0]                                         // c = the next character of the input
      push fp[0]; push -1; compeq; j1 L036                    // if c == -1 goto L036
      push fp[0]; push 10; compne; j1 L035                    // if c != 10 goto L035
L036: push 0; ret                                             // return 0

// The value of a hexadecimal digit in either case.
// _hex_digit: fp[0] c, fp[1] digit
L037: var 1, 1                                                // arguments: 1, locals: 1
      push fp[0]; push 48; sub; pop fp[1]                     // digit = c - 48
      push fp[0]; push 48; complt; j1 L039                    // if c < 48 goto L039
      push fp[0]; push 57; comple; j1 L040                    // if c <= 57 goto L040
      push fp[0]; push 97; complt; j1 L038                    // if c < 97 goto L038
      push fp[0]; push 32; sub; pop fp[0]                     // c = c - 32
L038: push fp[0]; push 55; sub; pop fp[1]                     // digit = c - 55
      push fp[0]; push 65; complt; j1 L039                    // if c < 65 goto L039
      push fp[0]; push 70; comple; j1 L040                    // if c <= 70 goto L040
L039: end //! trap bad-value
L040: push fp[1]; ret                                         // return digit

// Reads a word of hexadecimal digits that starts with `c`. Its value must fit in this many bits.
// _hex_read: fp[0] c, fp[1] bits, fp[2] __raw, fp[3] digit, fp[4] seen, fp[5] used
L041: var 2, 4                                                // arguments: 2, locals: 4
      push 0; pop fp[2]                                       // __raw = 0
      push 0; pop fp[4]                                       // seen = 0
      push 0; pop fp[5]                                       // used = 0
      push fp[0]; push 48; compne; j1 L044                    // if c != 48 goto L044
      push 1; pop fp[4]                                       // seen = 1
      call L028; pop fp[0]                                    // c = _hex_next ()
      push fp[0]; push 120; compeq; j1 L042                   // if c == 120 goto L042
      push fp[0]; push 88; compne; j1 L044                    // if c != 88 goto L044
L042: push 0; pop fp[4]                                       // seen = 0
L043: call L028; pop fp[0]                                    // c = _hex_next ()
L044: push fp[0]; push -1; compeq; j1 L048                    // if c == -1 goto L048
      push fp[0]; push 95; compeq; j1 L043                    // if c == 95 goto L043
      push fp[0]; call L037; pop fp[3]                        // digit = _hex_digit (c)
      push 1; pop fp[4]                                       // seen = 1
      push fp[2]; push 16; mul; pop fp[2]                     // __raw = __raw * 16
      push fp[2]; push fp[3]; add; pop fp[2]                  // __raw = __raw + digit
      push fp[5]; push 0; compeq; j1 L045                     // if used == 0 goto L045
      push fp[5]; push 4; add; pop fp[5]                      // used = used + 4
      jmp L046                                                // goto L046
L045: push fp[3]; push 0; compeq; j1 L046                     // if digit == 0 goto L046
      push fp[5]; push 1; add; pop fp[5]                      // used = used + 1
      push fp[3]; push 2; div; pop fp[3]                      // digit = digit / 2
      jmp L045                                                // goto L045
L046: push fp[5]; push fp[1]; comple; j1 L043                 // if used <= bits goto L043
L047: end //! trap bad-value
L048: push fp[4]; push 0; compeq; j1 L047                     // if seen == 0 goto L047
      push fp[2]; ret                                         // return __raw

// Prints the bits of type q12.4s in hexadecimal.
// _print_hex_q12_4s: fp[0] value, fp[1] _t1, fp[2] _t2
L049: var 1, 2                                                // arguments: 1, locals: 2
      push fp[0]; call L066; pop fp[2]                        // _t2 = _wrap_u16 (value)
      push fp[2]; pop fp[1]                                   // _t1 = _t2
      push 4; push fp[1]; call L050; pop in                   // _hex_print (4, _t1)
      push 0; ret                                             // return 0

// Prints this many hexadecimal digits, and a newline.
// _hex_print: fp[0] count, fp[1] __raw, fp[2] place, fp[3] digit, fp[4] c, fp[5] _t1
// _hex_print: fp[6] _t2, fp[7] _t3
L050: var 2, 6                                                // arguments: 2, locals: 6
      push fp[0]; push 4; mul; call L067; pop fp[2]           // place = _wrap_u32 (count * 4)
L051: push fp[2]; push 4; sub; call L067; pop fp[2]           // place = _wrap_u32 (place - 4)
      push fp[1]; pop fp[5]                                   // _t1 = __raw
      push fp[2]; pop fp[6]                                   // _t2 = place
      push fp[5]; push fp[6]; call L053; pop fp[7]            // _t3 = _unsigned_shr (_t1, _t2)
      push fp[7]; call L068; pop fp[3]                        // digit = _wrap_u4 (_t3)
      push fp[3]; pop fp[4]                                   // c = digit
      push fp[4]; push 10; complt; j1 L052                    // if c < 10 goto L052
      push fp[4]; push 39; add; call L069; pop fp[4]          // c = _wrap_u8 (c + 39)
L052: push fp[4]; push 48; add; call L069; pop fp[4]          // c = _wrap_u8 (c + 48)
      push fp[4]; putc_                                       // print the character c
      push fp[2]; push 0; compne; j1 L051                     // if place != 0 goto L051
      push '\n'; putc_                                        // print a newline
      push 0; ret                                             // return 0

// Shifts right, and fills with zeros.
// _unsigned_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] half, fp[4] _t1, fp[5] _t2
L053: var 2, 4                                                // arguments: 2, locals: 4
      push fp[0]; pop fp[2]                                   // result = a
      push fp[1]; push 0; compeq; j1 L054                     // if amount == 0 goto L054
      push fp[0]; push 1; call L055; pop fp[5]                // _t2 = _bits_shr (a, 1)
      push fp[5]; call L070; pop fp[3]                        // half = _wrap_u63 (_t2)
      push fp[1]; push 1; sub; pop fp[1]                      // amount = amount - 1
      push fp[1]; pop fp[4]                                   // _t1 = amount
      push fp[3]; push fp[4]; call L055; pop fp[5]            // _t2 = _bits_shr (half, _t1)
      push fp[5]; pop fp[2]                                   // result = _t2
L054: push fp[2]; ret                                         // return result

// Shifts right. That rounds down, where `div` would cut toward zero.
// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L055: var 2, 2                                                // arguments: 2, locals: 2
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L056                     // if amount < 0 goto L056
      push fp[1]; push 62; compgt; j1 L056                    // if amount > 62 goto L056
      push 1; push fp[1]; call L057; pop fp[3]                // divisor = _bits_shl (1, amount)
      push fp[0]; push fp[3]; div; pop fp[2]                  // result = a / divisor
      push fp[0]; push fp[3]; mod; pop fp[0]                  // a = a % divisor
L056: push fp[0]; push 0; complt; pop fp[0]                   // a = a < 0
      push fp[2]; push fp[0]; sub; pop fp[2]                  // result = result - a
      push fp[2]; ret                                         // return result

// Shifts left. An amount is unsigned, so a negative one is huge.
// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L057: var 2, 3                                                // arguments: 2, locals: 3
      push 0; pop fp[2]                                       // result = 0
      push fp[1]; push 0; complt; j1 L060                     // if amount < 0 goto L060
      push fp[1]; push 63; compgt; j1 L060                    // if amount > 63 goto L060
      push fp[0]; pop fp[2]                                   // result = a
      push 2; pop fp[3]                                       // factor = 2
L058: push fp[1]; push 0; compeq; j1 L060                     // if amount == 0 goto L060
      push fp[1]; push 2; mod; pop fp[4]                      // odd = amount % 2
      push fp[4]; push 0; compeq; j1 L059                     // if odd == 0 goto L059
      push fp[2]; push fp[3]; mul; pop fp[2]                  // result = result * factor
L059: push fp[3]; push fp[3]; mul; pop fp[3]                  // factor = factor * factor
      push fp[1]; push 2; div; pop fp[1]                      // amount = amount / 2
      jmp L058                                                // goto L058
L060: push fp[2]; ret                                         // return result

// Keeps the low 24 bits, as a signed number.
// _wrap_s24: fp[0] value
L061: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 1048576; mul; push 1048576; mul; push 1048576; div; push 1048576; div; ret  // return value * 1048576 * 1048576 / 1048576 / 1048576

// Keeps the low 8 bits, as a signed number.
// _wrap_s8: fp[0] value
L062: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 268435456; mul; push 268435456; mul; push 268435456; div; push 268435456; div; ret  // return value * 268435456 * 268435456 / 268435456 / 268435456

// Keeps the low 1 bits, as an unsigned number.
// _wrap_u1: fp[0] value
L063: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 2; mod; push 2; add; push 2; mod; ret  // return (value % 2 + 2) % 2

// Keeps the low 29 bits, as a signed number.
// _wrap_s29: fp[0] value
L064: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 131072; mul; push 262144; mul; push 262144; div; push 131072; div; ret  // return value * 131072 * 262144 / 262144 / 131072

// Keeps the low 16 bits, as a signed number.
// _wrap_s16: fp[0] value
L065: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div; ret  // return value * 16777216 * 16777216 / 16777216 / 16777216

// Keeps the low 16 bits, as an unsigned number.
// _wrap_u16: fp[0] value
L066: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; mod; push 65536; add; push 65536; mod; ret  // return (value % 65536 + 65536) % 65536

// Keeps the low 32 bits, as an unsigned number.
// _wrap_u32: fp[0] value
L067: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; ret  // return (value % 4294967296 + 4294967296) % 4294967296

// Keeps the low 4 bits, as an unsigned number.
// _wrap_u4: fp[0] value
L068: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 16; mod; push 16; add; push 16; mod; ret  // return (value % 16 + 16) % 16

// Keeps the low 8 bits, as an unsigned number.
// _wrap_u8: fp[0] value
L069: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; push 256; mod; push 256; add; push 256; mod; ret  // return (value % 256 + 256) % 256

// Keeps the low 63 bits, as an unsigned number.
// _wrap_u63: fp[0] value
L070: var 1, 0                                                // arguments: 1, locals: 0
      push fp[0]; pop fp[0]; push fp[0]; push fp[0]; push 0; complt; push -2147483648; push 65536; mul; push 65536; mul; mul; add; ret  // value = value; return value + (value < 0) * -9223372036854775808
