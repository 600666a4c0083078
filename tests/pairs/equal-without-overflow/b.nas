push 0; push 0
geti; pop sb[1]
jmp L002
L000: push sb[1]; push 2; mod; j0 L001
push sb[1]; push sb[1]; mul; push sb[0]; add; pop sb[0]
L001: push sb[1]; push 1; sub; pop sb[1]
L002: push sb[1]; push 0; compGT; j1 L000
push sb[0]; puti
