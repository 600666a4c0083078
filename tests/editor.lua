-- Uses the language server as a person in Neovim would. `.ci/editor` runs this.

local function wait_for(what, holds)
  assert(vim.wait(10000, holds, 10), vim.fn.expand("%") .. ": expected " .. what)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), "\n")
end

local function ask(method)
  local answers = vim.lsp.buf_request_sync(0, "textDocument/" .. method, vim.lsp.util.make_position_params(), 10000)
  return select(2, next(answers)).result
end

local function is_shown_in_a_window(words)
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if text(vim.api.nvim_win_get_buf(window)):find(words, 1, true) then
      vim.api.nvim_win_close(window, true)
      return true
    end
  end
end

-- `use` is a pattern that finds a use of a name, and `definition` one that fits the line that defines it.
local function try(file, use, definition, new_name, next_stage)
  vim.cmd("edit! " .. file)
  wait_for("the server to start", function()
    local _, client = next(vim.lsp.get_active_clients())
    return client and client.initialized
  end)
  assert(vim.fn.search(use) > 0, use)
  vim.cmd("normal K")
  wait_for("the next stage", function() return is_shown_in_a_window("In " .. next_stage .. ", this line becomes") end)
  vim.cmd("normal gd")
  wait_for("the definition", function() return vim.fn.match(vim.fn.getline("."), definition) >= 0 end)
  assert(#ask("documentSymbol") > 0 and #ask("semanticTokens/full").data > 50, "symbols and colours")

  vim.lsp.buf.rename(new_name)
  wait_for("a rename in several places", function() return select(2, text():gsub(new_name, "")) >= 2 end)

  local line = vim.fn.line(".")
  vim.fn.append(line, "@")
  wait_for("an error on the new line", function()
    local found = vim.diagnostic.get(0)
    return #found == 1 and found[1].lnum == line
  end)
  vim.fn.deletebufline("%", line + 1)
  wait_for("the error to go", function() return #vim.diagnostic.get(0) == 0 end)

  vim.fn.setline(line, "            " .. vim.fn.getline(line))
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format({})
  wait_for("the line to be laid out", function() return vim.fn.indent(line) < 12 end)
  io.stdout:write(file .. ": passed\n")
end

local passed, reason = pcall(function()
  try("fact.navi", [[wrrpa \zsproduct]], "^int", "total", "TAC")
  try("gcd.tac", [[call \zseuclid]], "^euclid:", "shrink", "NAC")
  try("eda.nac", [[max \zswidth]], "localvar", "across", "NAS")
  try("binomial.nas", [[call \zsL\d]], [[^L\d\+: var]], "L777", "C")
end)
if not passed then
  io.stderr:write(reason .. "\n")
end
vim.cmd(passed and "qall!" or "cquit!")
