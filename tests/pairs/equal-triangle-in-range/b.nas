geti; pop in; push in; push in; push 1; add; mul; push 2; div; puti; end
