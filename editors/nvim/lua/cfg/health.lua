--- `:checkhealth cfg`
local M = {}

function M.check()
  vim.health.start("cfg-lsp")
  if vim.fn.has("nvim-0.11") == 0 then
    return vim.health.error("Neovim 0.11 or later is needed")
  end
  local program = require("cfg.server").program() or "cfg-lsp"
  if vim.fn.executable(program) == 1 then
    local version = vim.system({ program, "--version" }, { text = true }):wait().stdout or ""
    vim.health.ok(("%s at %s"):format(vim.trim(version), vim.fn.exepath(program)))
  else
    vim.health.error(("the server `%s` was not found"):format(program), "Put it on the PATH, or see :help cfg-setup")
  end
  if require("cfg.parser").load() then
    vim.health.ok("the tree-sitter parser is built")
  else
    vim.health.warn("the tree-sitter parser is not built", "Run :Cfg build-parser; all else works without it")
  end
end

return M
