local buffer = vim.api.nvim_get_current_buf()

vim.bo[buffer].commentstring = "# %s"
vim.bo[buffer].comments = ":#,://"
vim.b[buffer].undo_ftplugin = "setlocal commentstring< comments< | lua vim.treesitter.stop()"

require("cfg.parser").start(buffer)

local program = require("cfg.server").program()
if program and vim.fn.executable(program) == 0 then
  vim.notify_once(("cfg-lsp: the server `%s` was not found. See :checkhealth cfg"):format(program), vim.log.levels.WARN)
end

local group = vim.api.nvim_create_augroup("cfg.lenses." .. buffer, {})
-- Neovim 0.11 takes no request to refresh lenses, so they follow the diagnostics and idle time.
vim.api.nvim_create_autocmd({ "DiagnosticChanged", "CursorHold", "InsertLeave" }, {
  group = group,
  buffer = buffer,
  callback = function()
    if #vim.lsp.get_clients({ bufnr = buffer, name = "cfg_lsp" }) > 0 then
      vim.lsp.codelens.refresh({ bufnr = buffer })
    end
  end,
})
