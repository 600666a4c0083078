push "left"; push 1; add; puts
push "right"; push 5; add; puts
gets; push 2; add; puts
push "left"; push 5; add; puts
