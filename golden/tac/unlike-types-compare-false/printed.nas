// main
      push "none"; puts                                       // print the text
      jmp L000                                                // goto L000
      push "some"; puts                                       // print the text
L000: end                                                     // stop
