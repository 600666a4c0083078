// main
      push "none"; puts                                       // print the text
      end                                                     // stop
