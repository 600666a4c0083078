// main: sb[1] i, sb[2] s
      push 3; pop sp
      push 0; pop sb[1]
      push 0; pop sb[2]
L000: push sb[2]; push sb[1]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 1000000; complt; j1 L000
      push sb[2]; puti
      end
