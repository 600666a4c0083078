// main: sb[1] x, sb[2] t1, sb[3] t2
      push 4; pop sp
      push 0; pop sb[1]
      push 7; push 2; div; pop sb[2]
      push 0; push sb[2]; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; puti
      push 0; push 2; sub; pop sb[2]
      push 7; push sb[2]; div; pop sb[1]
      push sb[1]; puti
      push 0; push 2; sub; pop sb[2]
      push 5; push 3; mul; pop sb[3]
      push sb[2]; push sb[3]; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 4; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; puti
      push 100; push 5; div; pop sb[2]
      push sb[2]; push 2; div; pop sb[1]
      push sb[1]; puti
      push 65536; push 32768; mul; pop sb[1]
      push sb[1]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; puti
      push sb[1]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; puti
      push 0; push 3; sub; pop sb[2]
      push sb[2]; push 2; div; pop sb[3]
      push sb[3]; push 2; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[3]
      push sb[3]; push sb[2]; compeq; j1 L000
      push 7; puti
L000: end
