// The first call skips two instructions on its way back, and lands where no call returns to.
      call L001, 0
      push 111; puti
      puti; push 3; pop sb[9]
L002: push sb[9]; puti; push sb[9]; push 1; sub; pop sb[9]; push sb[9]; j1 L002
      call L003, 0; puti; end
L001: push fp[-1]; push 2; add; pop fp[-1]; push 7; ret
L003: push 9; ret
