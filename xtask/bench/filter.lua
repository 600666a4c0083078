local samples = io.read("n")
local x, previous, older, checksum = 0, 0, 0, 0
while samples > 0 do
  x = (x + 176 + 32768 & 65535) - 32768
  local y = (x // 8 + previous * 22528 // 16384 - older * 9216 // 16384 + 32768 & 65535) - 32768
  older, previous = previous, y
  checksum = checksum * 31 + y & 0xFFFFFFFF
  samples = samples - 1
end
print((checksum ~ 0x80000000) - 0x80000000)
