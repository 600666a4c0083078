// main: sb[1] m_int, sb[2] m_bool, sb[3] m_tag
      push 4; pop sp                                          // keep 4 cells for the globals
      push 5; pop sb[3]                                       // m_tag = 5
      push 8; pop sb[1]                                       // m_int = 8
      push 0; pop sb[3]                                       // m_tag = 0
      push sb[1]; push 0; complt; j1 L000                     // if m_int < 0 goto L000
      push 1; pop sb[2]                                       // m_bool = 1
      push 2; pop sb[3]                                       // m_tag = 2
L000: end //! trap bad-value
