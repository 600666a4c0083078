push 5; push 4; puts "plain\n"
puti
