// main: sb[1] n, sb[2] q, sb[3] narrow, sb[4] _t1
      push 6; pop sp
      geti; pop sb[4]
      push sb[4]; push 0; complt; j1 L000
      push sb[4]; push 65535; push 65536; mul; push 65535; add; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[4]
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop sb[1]
      push sb[1]; call L002; pop sb[2]; push sb[5]; pop sb[3]
      push sb[2]; puti
      push sb[3]; puti
      end

// tenth: fp[0] n, fp[1] q, fp[2] narrow, fp[3] magic, fp[4] product, fp[5] _t1
// tenth: fp[6] _t2, fp[7] _t3, fp[8] _t4
L002: var 1, 8
      push 52428; push 65536; mul; push 52429; add; pop fp[3]
      push fp[3]; push fp[0]; mul; pop fp[4]
      push fp[4]; pop fp[5]
      push 35; pop fp[6]
      push fp[5]; push 35; call L003; pop fp[8]
      push fp[8]
      push 536870912; mod; push 536870912; add; push 536870912; mod
      pop fp[7]
      push fp[7]; pop fp[4]
      push fp[4]
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[1]
      push fp[3]; push fp[0]; mul
      push 65536; push 65536; mul; mod; push 65536; push 65536; mul; add; push 65536; push 65536; mul; mod
      pop fp[2]
      push fp[2]; pop sb[5]; push fp[1]; ret

// _bits_shr: fp[0] a, fp[1] amount, fp[2] result, fp[3] divisor
L003: var 2, 2
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L004
      push fp[1]; push 62; compgt; j1 L004
      push 1; push fp[1]; call L005; pop fp[3]
      push fp[0]; push fp[3]; div; pop fp[2]
      push fp[0]; push fp[3]; mod; pop fp[0]
L004: push fp[0]; push 0; complt; pop fp[0]
      push fp[2]; push fp[0]; sub; pop fp[2]
      push fp[2]; ret

// _bits_shl: fp[0] a, fp[1] amount, fp[2] result, fp[3] factor, fp[4] odd
L005: var 2, 3
      push 0; pop fp[2]
      push fp[1]; push 0; complt; j1 L008
      push fp[1]; push 63; compgt; j1 L008
      push fp[0]; pop fp[2]
      push 2; pop fp[3]
L006: push fp[1]; push 0; compeq; j1 L008
      push fp[1]; push 2; mod; pop fp[4]
      push fp[4]; push 0; compeq; j1 L007
      push fp[2]; push fp[3]; mul; pop fp[2]
L007: push fp[3]; push fp[3]; mul; pop fp[3]
      push fp[1]; push 2; div; pop fp[1]
      jmp L006
L008: push fp[2]; ret
