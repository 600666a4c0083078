// main: sb[1] SIZE_WIDTH, sb[2] irx_room
      push 3; pop sp
      call L002; pop sb[1]
      push sb[1]; puti
      end

// f: fp[0] n
L000: var 1, 0
      push fp[0]; push 0; compeq; j1 L001
      push sb[2]; push 1; add
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[2]
      push fp[0]; push 1; sub
      push 256; mod; push 256; add; push 256; mod
      pop fp[0]
      push fp[0]; call L000; pop in
L001: push 0; ret

// main: fp[0] SIZE_WIDTH
L002: var 0, 1
      push 3; call L000; pop in
      push sb[2]; pop fp[0]
      push fp[0]; ret
