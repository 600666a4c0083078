// main: sb[1] _t1, sb[2] m_int, sb[3] m_bool, sb[4] m_tag
      push 5; pop sp                                          // keep 5 cells for the globals
      push 5; pop sb[4]                                       // m_tag = 5
      push 8; pop sb[2]                                       // m_int = 8
      push 0; pop sb[4]                                       // m_tag = 0
      push sb[2]; push 0; complt; j1 L000                     // if m_int < 0 goto L000
      push 1; pop sb[3]                                       // m_bool = 1
      push 2; pop sb[4]                                       // m_tag = 2
L000: end //! trap bad-value
      push 0; push 33554432; mod; pop sb[1]                   // _t1 = 0 % 33554432
      end                                                     // stop
