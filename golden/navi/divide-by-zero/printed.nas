// main: sb[1] x, sb[2] unused
      push 3; pop sp
      push 0; pop sb[1]
      push 0; pop sb[2]
      push sb[1]; puti
      push 1; push sb[1]; div; pop sb[2]
      push sb[1]; puti
      end
