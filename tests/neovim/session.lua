-- A session in Neovim, set up by the very lines that docs/editors.md shows.

local docs = table.concat(vim.fn.readfile("docs/editors.md"), "\n")
assert(loadstring(docs:match("```lua\n(.-)```")))()

local folder = vim.fn.tempname() .. "/Лаба 1"
vim.fn.mkdir(folder .. "/pebble/programs", "p")

local function await(what, condition)
  assert(vim.wait(20000, condition, 20), "waited in vain for " .. what)
end

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

--- Waits until the buffer's diagnostics are these, each as `line:byte code`.
local function await_diagnostics(expected)
  await(vim.inspect(expected), function()
    local found = vim.tbl_map(function(one)
      return ("%d:%d %s"):format(one.lnum + 1, one.col, one.code or one.user_data.lsp.code)
    end, vim.diagnostic.get(0))
    return vim.deep_equal(found, expected)
  end)
end

local function edit(name, content)
  vim.fn.writefile(content, folder .. "/" .. name)
  vim.cmd("edit! " .. vim.fn.fnameescape(folder .. "/" .. name))
end

local function put_cursor(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000)))
  return answer.result or answer.error
end

-- A file with CRLF, and with letters of two and of four bytes before the mistakes.
edit("счёт.lang", {
  "main {\r",
  "  declare integer count; declare integer total;\r",
  "  print 'я😀'; count = 1\r",
  "  print 'я😀'; return count;\r",
  "};\r",
})
assert(vim.bo.fileformat == "dos")
await_diagnostics({ "3:27 unexpected-lexeme" })

put_cursor("return \\zscount")
assert(ask("hover").contents.value:find("variable `count`: `integer`", 1, true))
assert(#ask("references", { context = { includeDeclaration = true } }) == 3)
assert(ask("rename", { newName = "totals" }).message:find("is cut to `total`", 1, true))
assert(#ask("semanticTokens/full").data == 15 * 5)
vim.lsp.buf.definition()
await("the jump", function()
  return vim.deep_equal(vim.api.nvim_win_get_cursor(0), { 2, 18 })
end)
vim.lsp.buf.rename("n")
await("the new name", function()
  return lines()[4] == "  print 'я😀'; return n;"
end)

vim.ui.select = function(items, _, choose)
  choose(items[1])
end
put_cursor("= 1")
vim.lsp.buf.code_action()
await_diagnostics({})
assert(lines()[3] == "  print 'я😀'; n = 1;")

-- A language of one's own, whose grammar then breaks on disk.
for _, name in ipairs({ "lexemes.txt", "grammar.txt", "semantics.txt" }) do
  vim.fn.writefile(vim.fn.readfile("samples/pebble/" .. name), folder .. "/pebble/" .. name)
end
edit("pebble/programs/a.pebble", { "let a = 1;", "while (a < b) { print a; }" })
await_diagnostics({ "2:11 undeclared-name" })
vim.fn.writefile({ "S -> T" }, folder .. "/pebble/grammar.txt")
await("the grammar's fault", function()
  local found = vim.diagnostic.get(0)[1]
  return found and found.message:find("`grammar.txt` has errors", 1, true)
end)

print("the session in Neovim passed\n")
vim.cmd("qall!")
