// main: sb[1] x
      push 2; pop sp
      push 0; pop sb[1]
      call L000; pop in
      call L001; pop in
      call L002; pop in
      push sb[1]; puti
      end

// first
L000: var 0, 0
      push sb[1]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 10; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 2; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push 0; ret

// second
L001: var 0, 0
      push sb[1]; push 10; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 2; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push 0; ret

// third
L002: var 0, 0
      push sb[1]; push 3; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 2; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push 0; ret
