// main: sb[1] x
      push 2; pop sp
      push 0; pop sb[1]
      push 4; pop sb[1]
      push sb[1]; push 0; compeq; j1 L000
      push sb[1]; puti
L000: push sb[1]; push 4; compeq; j1 L001
      push sb[1]; puti
L001: end
