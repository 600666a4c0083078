// main
      push 1; push 1; compne; j1 L001                         // if 1 != 1 goto L001
      push 1; push 2; compne; j1 L000                         // if 1 != 2 goto L000
      push 1; puti                                            // print 1
      jmp L001                                                // goto L001
L000: push 2; puti                                            // print 2
L001: push 1; push 2; compne; j1 L003                         // if 1 != 2 goto L003
      push 1; push 1; compne; j1 L002                         // if 1 != 1 goto L002
      push 1; puti                                            // print 1
      jmp L003                                                // goto L003
L002: push 2; puti                                            // print 2
L003: end                                                     // stop
