// Only a deep recursion comes back with this total.
push 0; push 0
geti; pop sb[0]
call L000; pop in
push sb[1]; push 1000; compEQ; j0 L002
push 0; pop sb[1]
L002: push sb[1]; puti
end
L000: var 0, 0
push sb[0]; push 0; compGT; j0 L001
push sb[0]; push 1; sub; pop sb[0]
call L000; pop in
push sb[1]; push 1; add
push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; pop sb[1]
L001: push 0; ret
