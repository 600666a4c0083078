// The 2011 dialect: reads a number from 0 up and prints it in binary.
      geti; call L001, 1; pop in
      push '\n'; putc_
      end

// fp[-4] is the number. Its higher digits are printed first.
L001: push fp[-4]; push 2; complt; j1 L002
      push fp[-4]; push 2; div; call L001, 1; pop in
L002: push fp[-4]; push 2; mod; puti_
      push 0; ret
