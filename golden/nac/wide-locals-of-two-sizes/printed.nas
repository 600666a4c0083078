// main
      call L000; pop in                                       // inner ()
      push "done"; puts                                       // print the text
      end                                                     // stop

// inner
L000: var 0, 0                                                // arguments: 0, locals: 0
      push 0; ret                                             // return 0
