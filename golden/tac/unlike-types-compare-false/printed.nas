// main
      push "none"; puts
      jmp L000
      push "some"; puts
L000: end
