-- Edits the sample in Neovim, and checks the colours and the diagnostics that it gets. `.ci/neovim` runs it.

vim.cmd.edit("examples/language-server/sample.tiny")
vim.lsp.start({ name = "tiny", cmd = { vim.env.SERVER } })

local function expect(what, wanted, find)
  if not vim.wait(5000, function() return vim.deep_equal(find(), wanted) end, 20) then
    error(("%s: %s, not %s"):format(what, vim.inspect(find()), vim.inspect(wanted)))
  end
  print("ok: " .. what)
end

-- The type and the text of the token at the start of some text in a line.
local function token(line, text)
  return function()
    local whole = vim.api.nvim_buf_get_lines(0, line, line + 1, true)[1]
    local found = (vim.lsp.semantic_tokens.get_at_pos(0, line, whole:find(text, 1, true) - 1) or {})[1]
    return found and { found.type, whole:sub(found.start_col + 1, found.end_col) }
  end
end

local function errors()
  return vim.tbl_map(function(it) return { it.lnum, it.col, it.end_col } end, vim.diagnostic.get(0))
end

expect("a keyword", { "keyword", "def" }, token(1, "def"))
expect("a number after an emoji", { "number", "1" }, token(3, "1"))
expect("the second line of a string", { "string", "span lines." }, token(5, "span"))

vim.cmd("normal! 4Gf1saño ?")
expect("a name that was typed", { "variable", "año" }, token(3, "año"))
local column = vim.fn.getline(4):find("?", 1, true) - 1
expect("an error", { { 3, column, column + 1 } }, errors)

vim.cmd("4s/?//e | 5s/^  //")
expect("a wrong indentation", { { 4, 0, 2 } }, errors)
vim.cmd("5s/^/  /")
expect("no error", {}, errors)
vim.cmd("quitall!")
