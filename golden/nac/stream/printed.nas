// main: sb[1] last, sb[2] _memory_u8
      push 4; pop sp
      push 1; pop sb[1]
      push sb[1]; puti
      push 7; push 1; push 0; call L000; pop in
      push sb[1]; push 1; add
      push 256; mod; push 256; add; push 256; mod
      pop sb[1]
      push sb[1]; puti
      end

// mark: fp[0] value, fp[1] cells_streams, fp[2] cells, fp[3] _t1, fp[4] _t2
L000: var 3, 2
      push 1; push fp[2]; add; pop fp[4]
      push fp[4]; push 0; complt; j1 L001
      push fp[4]; push 2; compge; j0 L002
L001: end //! trap out-of-bounds
L002: push fp[0]; push fp[4]; push 2; add; pop in; pop sb[in]
      push fp[1]; push 0; compne; j0 L005
      push 1; push fp[2]; add; pop fp[4]
      push fp[4]; push 0; complt; j1 L003
      push fp[4]; push 2; compge; j0 L004
L003: end //! trap out-of-bounds
L004: push fp[4]; push 2; add; pop in; push sb[in]; pop fp[3]
      push fp[3]; puti
L005: push 0; ret
