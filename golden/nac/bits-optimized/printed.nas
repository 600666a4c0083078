// main: sb[1] sum, sb[2] table[256]
      push 258; pop sp                                        // keep 258 cells for the globals
      call L005                                               // push crc32 ()
      puti                                                    // print top
      end                                                     // stop

// fill: fp[0] entry, fp[1] byte, fp[2] round, fp[3] carry, fp[4] _t1
L000: var 0, 5                                                // arguments: 0, locals: 5
      push 0; pop fp[1]                                       // byte = 0
      push 0; pop fp[2]                                       // round = 0
L001: push fp[1]; pop fp[0]                                   // entry = byte
L002: push fp[0]                                              // push entry
      push 2; mod; push 2; add; push 2; mod; pop fp[3]        // carry = (top % 2 + 2) % 2
      push fp[0]; push 2; div; pop fp[0]                      // entry = entry / 2
      push fp[3]; j0 L003                                     // unless carry goto L003
      push fp[0]; push 60856; push 65536; mul; push 33568; add; call L008  // push _bits_xor (entry, 3988292384)
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; pop fp[0]  // entry = (top % 4294967296 + 4294967296) % 4294967296
L003: push fp[2]; push 1; add                                 // push round + 1
      push 8; mod; push 8; add; push 8; mod; pop fp[2]        // round = (top % 8 + 8) % 8
      push fp[2]; j1 L002                                     // if round goto L002
      push fp[1]; push 256; compge; j0 L004                   // unless byte >= 256 goto L004
      end //! trap out-of-bounds
L004: push fp[0]; push fp[1]; push 2; add; pop in; pop sb[in]  // table[byte] = entry
      push fp[1]; push 1; add                                 // push byte + 1
      push 256; mod; push 256; add; push 256; mod; pop fp[1]  // byte = (top % 256 + 256) % 256
      push fp[1]; j1 L001                                     // if byte goto L001
      push 0; ret                                             // return 0

// crc32: fp[0] sum, fp[1] c, fp[2] index, fp[3] entry, fp[4] _t1
L005: var 0, 5                                                // arguments: 0, locals: 5
      push 0; pop fp[0]                                       // sum = 0
      call L000; pop in                                       // fill ()
      push fp[0]; neg                                         // push -sum
      push 1; sub                                             // push top - 1
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; pop fp[0]  // sum = (top % 4294967296 + 4294967296) % 4294967296
L006: getc; pop fp[1]                                         // c = the next character of the input
      push fp[1]; push 0; complt; j1 L007                     // if c < 0 goto L007
      push fp[1]; push 10; compeq; j1 L007                    // if c == 10 goto L007
      push fp[0]; push fp[1]; call L008                       // push _bits_xor (sum, c)
      push 256; mod; push 256; add; push 256; mod             // push (top % 256 + 256) % 256
      push 2; add; pop in; push sb[in]; pop fp[3]             // entry = table[top]
      push fp[0]; push 256; div; pop fp[0]                    // sum = sum / 256
      push fp[0]; push fp[3]; call L008                       // push _bits_xor (sum, entry)
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; pop fp[0]  // sum = (top % 4294967296 + 4294967296) % 4294967296
      jmp L006                                                // goto L006
L007: push fp[0]; neg                                         // push -sum
      push 1; sub                                             // push top - 1
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod; pop fp[0]  // sum = (top % 4294967296 + 4294967296) % 4294967296
      push fp[0]; ret                                         // return sum

// ---- support ----
// _bits_xor ...
// _bits_and ...
