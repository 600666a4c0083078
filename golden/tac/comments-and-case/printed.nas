// main: sb[1] x, sb[2] X
      push 3; pop sp
      push 2147483647; pop sb[1]
      push sb[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; puti
      end
