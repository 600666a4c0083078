// main
      call L000; pop in
      push "done"; puts
      end

// inner
L000: var 0, 0
      push 0; ret
