-- `tuirun types`: the generated types, the other definitions, and the standard library as it is.

local catalogue = require("tui.native.catalogue")
local luacats = require("tui.tools.api.luacats")
local output = require("tui.tools.api.output")

---Without its exact name, lua-language-server takes `tui/ui/app.lua` for the user's `require("app")`.
local HEADER = "---@meta %s\n---@diagnostic disable\n"

---@param folder string
return function(folder)
  -- The library calls an open file `file`, and lua-language-server calls it `file*`.
  local files = { ["file.lua"] = "---@meta _\n---@alias file file*\n" }
  for name, text in pairs(luacats()) do
    files["generated/" .. name] = text
  end
  for name, text in pairs(catalogue.definitions) do
    files[name] = text
  end
  for module, source in pairs(catalogue.sources) do
    if not module:find("^tui%.tools") then
      files[module:gsub("%.", "/") .. ".lua"] = HEADER:format(module) .. source
    end
  end
  output.write(folder, files)
  output.remove_others(folder, files)
end
