// main: sb[1] sum, sb[2] table
      push 258; pop sp
      call L005
      puti
      end

// fill: fp[0] entry, fp[1] byte, fp[2] round, fp[3] carry, fp[4] _t1, fp[5] _t2
L000: var 0, 6
      push 0; pop fp[1]
      push 0; pop fp[2]
L001: push fp[1]; pop fp[0]
L002: push fp[0]
      push 2; mod; push 2; add; push 2; mod
      pop fp[3]
      push fp[0]; push 2; div; pop fp[0]
      push fp[3]; j0 L003
      push fp[0]; push 60856; push 65536; mul; push 33568; add; call L008
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[0]
L003: push fp[2]; push 1; add
      push 8; mod; push 8; add; push 8; mod
      pop fp[2]
      push fp[2]; j1 L002
      push fp[1]; push 256; compge; j0 L004
      end //! trap out-of-bounds
L004: push fp[0]; push fp[1]; push 2; add; pop in; pop sb[in]
      push fp[1]; push 1; add
      push 256; mod; push 256; add; push 256; mod
      pop fp[1]
      push fp[1]; j1 L001
      push 0; ret

// crc32: fp[0] sum, fp[1] c, fp[2] index, fp[3] entry, fp[4] _t1
L005: var 0, 5
      push 0; pop fp[0]
      call L000; pop in
      push fp[0]; neg
      push 1; sub
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[0]
L006: getc; pop fp[1]
      push fp[1]; push 0; complt; j1 L007
      push fp[1]; push 10; compeq; j1 L007
      push fp[0]; push fp[1]; call L008
      push 256; mod; push 256; add; push 256; mod
      push 2; add; pop in; push sb[in]; pop fp[3]
      push fp[0]; push 256; div; pop fp[0]
      push fp[0]; push fp[3]; call L008
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[0]
      jmp L006
L007: push fp[0]; neg
      push 1; sub
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[0]
      push fp[0]; ret

// _bits_xor: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L008: var 2, 2
      push fp[0]; push fp[1]; call L009
      push 2; mul; pop fp[3]
      push fp[0]; push fp[1]; add
      push fp[3]; sub
      ret

// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L009: var 2, 4
      push 0; pop fp[2]
      push 1; pop fp[3]
L010: push fp[0]; j0 L012
      push fp[1]; j0 L012
      push fp[0]; push fp[1]; compeq; j1 L011
      push fp[0]; push 2; mod; pop fp[4]
      push fp[4]; push fp[4]; mul; pop fp[4]
      push fp[0]; push fp[4]; sub; pop fp[0]
      push fp[0]; push 2; div; pop fp[0]
      push fp[1]; push 2; mod; pop fp[5]
      push fp[5]; push fp[5]; mul; pop fp[5]
      push fp[1]; push fp[5]; sub; pop fp[1]
      push fp[1]; push 2; div; pop fp[1]
      push fp[4]; push fp[5]; mul
      push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
      push fp[3]; push fp[3]; add; pop fp[3]
      jmp L010
L011: push fp[0]; push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
L012: push fp[2]; ret
