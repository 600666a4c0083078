// main: sb[1] n, sb[2] c, sb[3] _t1
      push 4; pop sp
      geti; pop sb[3]
      push sb[3]; push -2147483648; complt; j1 L000
      push sb[3]; push 2147483647; compgt; j0 L001
L000: end //! trap bad-value
L001: push sb[3]
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push sb[1]; push 2; mul
      push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
      pop sb[1]
      push "twice: "; puts_
      push sb[1]; puti
      getc
      push 256; mod; push 256; add; push 256; mod
      pop sb[2]
      push sb[2]; putc_
      push '\n'; putc_
      end
      push sb[1]; puti
      end
