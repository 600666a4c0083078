// main
      push 1; push 1; compne; j1 L001
      push 1; push 2; compne; j1 L000
      push 1; puti
      jmp L001
L000: push 2; puti
L001: push 1; push 2; compne; j1 L003
      push 1; push 1; compne; j1 L002
      push 1; puti
      jmp L003
L002: push 2; puti
L003: end
