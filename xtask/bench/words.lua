local rounds = io.read("n")
local found, word, length, state = 0, "", 0, 1
while rounds > 0 do
  state = (state * 75 + 74) % 65537
  if state < 32768 then word = word .. "c" else word = word .. "ab" end
  length = length + 1
  if length >= 4 then
    if word .. "!" == "abcabc!" then found = found + 1 end
    word, length = "", 0
  end
  rounds = rounds - 1
end
print(found)
