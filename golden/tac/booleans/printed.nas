// main: sb[1] _t3, sb[2] a, sb[3] b, sb[4] c, sb[5] d, sb[6] _t2
      push 7; pop sp
      push 1; pop sb[2]
      push sb[2]; push 0; compeq; pop sb[1]
      push sb[1]; pop sb[3]
      push sb[2]; push sb[3]; call L009; pop sb[6]
      push sb[6]
      push 2; mod; push 2; add; push 2; mod
      pop sb[4]
      push sb[2]; push sb[3]; call L013; pop sb[6]
      push sb[6]
      push 2; mod; push 2; add; push 2; mod
      pop sb[5]
      push sb[3]; push 0; compne; j0 L000
      push "true"; puts
      jmp L001
L000: push "false"; puts
L001: push sb[4]; push 0; compne; j0 L002
      push "true"; puts
      jmp L003
L002: push "false"; puts
L003: push sb[5]; push 0; compne; j0 L004
      push "true"; puts
      jmp L005
L004: push "false"; puts
L005: push sb[2]; push sb[3]; call L009; pop sb[6]
      push sb[6]
      push 2; mod; push 2; add; push 2; mod
      pop sb[1]
      push sb[1]; push 0; compne; j1 L006
      push sb[2]; push sb[3]; call L013; pop sb[6]
      push sb[6]
      push 2; mod; push 2; add; push 2; mod
      pop sb[1]
      push sb[1]; push 0; compeq; j1 L006
      push sb[3]; push 0; compeq; j1 L007
L006: push "no"; puts
      jmp L008
L007: push "yes"; puts
L008: end

// _bits_and: fp[0] a, fp[1] b, fp[2] result, fp[3] weight, fp[4] x, fp[5] y
L009: var 2, 4
      push 0; pop fp[2]
      push 1; pop fp[3]
L010: push fp[0]; push 0; compeq; j1 L012
      push fp[1]; push 0; compeq; j1 L012
      push fp[0]; push fp[1]; compeq; j1 L011
      push fp[0]; push 2; mod; pop fp[4]
      push fp[4]; push fp[4]; mul; pop fp[4]
      push fp[0]; push fp[4]; sub; pop fp[0]
      push fp[0]; push 2; div; pop fp[0]
      push fp[1]; push 2; mod; pop fp[5]
      push fp[5]; push fp[5]; mul; pop fp[5]
      push fp[1]; push fp[5]; sub; pop fp[1]
      push fp[1]; push 2; div; pop fp[1]
      push fp[4]; push fp[5]; mul; pop fp[4]
      push fp[4]; push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
      push fp[3]; push fp[3]; add; pop fp[3]
      jmp L010
L011: push fp[0]; push fp[3]; mul; pop fp[4]
      push fp[2]; push fp[4]; add; pop fp[2]
L012: push fp[2]; ret

// _bits_ior: fp[0] a, fp[1] b, fp[2] result, fp[3] both
L013: var 2, 2
      push fp[0]; push fp[1]; call L009; pop fp[3]
      push fp[0]; push fp[1]; add; pop fp[2]
      push fp[2]; push fp[3]; sub; pop fp[2]
      push fp[2]; ret
