// main: sb[1] a
      push 2; pop sp
      push 1; pop sb[1]
      push sb[1]; puti
      end //! trap bad-value
      end
