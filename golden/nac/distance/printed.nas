// main: sb[1] in1, sb[2] in2, sb[3] out1, sb[4] _t1
      push 5; pop sp
      geti; pop sb[4]
      push sb[4]; push -32768; complt; j1 L000
      push sb[4]; push 32767; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[4]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop sb[1]
      geti; pop sb[4]
      push sb[4]; push -32768; complt; j1 L002
      push sb[4]; push 32767; compgt; j0 L003
L002: end //! trap bad-value
L003: push sb[4]
      push 16777216; mul; push 16777216; mul; push 16777216; div; push 16777216; div
      pop sb[2]
      push sb[1]; push sb[2]; call L004; pop sb[3]
      push sb[3]; puti
      end

// eda: fp[0] in1, fp[1] in2, fp[2] out1, fp[3] width, fp[4] height, fp[5] longer
// eda: fp[6] shorter, fp[7] eighth
L004: var 2, 6
      push fp[0]; push 0; complt; j0 L005
      push fp[0]; neg
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[3]
      jmp L006
L005: push fp[0]
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[3]
L006: push fp[1]; push 0; complt; j0 L007
      push fp[1]; neg
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[4]
      jmp L008
L007: push fp[1]
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[4]
L008: push fp[3]; push fp[4]; compgt; j0 L009
      push fp[3]; pop fp[5]
      jmp L010
L009: push fp[4]; pop fp[5]
L010: push fp[3]; push fp[4]; complt; j0 L011
      push fp[3]; pop fp[6]
      jmp L012
L011: push fp[4]; pop fp[6]
L012: push fp[5]; push 8; div; pop fp[7]
      push fp[6]; push 2; div; pop fp[2]
      push fp[2]; push fp[5]; add
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[2]
      push fp[2]; push fp[7]; sub
      push 65536; mod; push 65536; add; push 65536; mod
      pop fp[2]
      push fp[2]; push fp[5]; compgt; j0 L013
      jmp L014
L013: push fp[5]; pop fp[2]
L014: push fp[2]; ret
