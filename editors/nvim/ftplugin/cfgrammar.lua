local buffer = vim.api.nvim_get_current_buf()

vim.bo[buffer].commentstring = "# %s"
vim.bo[buffer].comments = ":#,://"
vim.b[buffer].undo_ftplugin = "setlocal commentstring< comments< | lua vim.treesitter.stop()"

require("cfg.parser").start(buffer)

local program = require("cfg.server").program()
if program and vim.fn.executable(program) == 0 then
  vim.notify_once(("cfg-lsp: the server `%s` was not found. See :checkhealth cfg"):format(program), vim.log.levels.WARN)
end

require("cfg.attach").lenses(buffer)
