push 2; pop sp
geti; pop sb[0]
call L000; pop in
push sb[1]; puti
end
L000: var 0, 1
push sb[0]; push 0; compGT; j0 L001
push sb[0]; pop fp[0]
push sb[0]; push 1; sub; pop sb[0]
call L000; pop in
push sb[1]; push fp[0]; push fp[0]; mul; add
push 65536; mul; push 65536; mul; push 65536; div; push 65536; div; pop sb[1]
L001: push 0; ret
