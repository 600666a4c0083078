// main: sb[1] depth, sb[2] mine
      push 3; pop sp
      push 0; pop sb[1]
      push 0; pop sb[2]
      push 3; pop sb[1]
      push 0; call L001; pop in
      end

// inner
L000: var 0, 0
      push sb[2]; push 100; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push sb[2]; puti
      push 0; ret

// outer: fp[0] arg1
L001: var 1, 0
      push 0; pop sb[2]
      push sb[1]; pop sb[2]
      push sb[1]; push 1; sub
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      call L000; pop in
      push sb[1]; push 0; comple; j1 L002
      push sb[2]; call L001; pop in
L002: call L000; pop in
      push fp[0]; pop sb[2]
      push 0; ret
