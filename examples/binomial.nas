// nas2: reads n and k, and prints n choose k, which is (n-1 choose k-1) * n / k.
      geti; geti; call L001
      puti "%ld ways\n"
      end

// fp[0] is n and fp[1] is k.
L001: var 2, 0
      push fp[1]; push 0; compgt; j1 L002
      push 1; ret
L002: push fp[0]; push 1; sub
      push fp[1]; push 1; sub
      call L001
      push fp[0]; mul; push fp[1]; div
      ret
