---@meta
--- For the type checker: what the plug-in uses of Neovim 0.11, and its runtime leaves untyped.

---@class (partial) uv
---@field fs_stat fun(path: string): table?
---@field fs_realpath fun(path: string): string?
---@field fs_rename fun(path: string, new_path: string): boolean?, string?
---@field fs_copyfile fun(path: string, new_path: string): boolean?, string?

---@class (partial) IterMod
---@overload fun(source: table): Iter
