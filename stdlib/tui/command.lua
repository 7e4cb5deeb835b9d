-- `tui.command`: the command palette, and what an app needs to add to it.

local provider = require("tui.command.provider")

---@class tui.command
return {
  CommandPalette = require("tui.command.palette"),
  DiscoveryHit = provider.DiscoveryHit,
  Hit = provider.Hit,
  Matcher = require("tui.widgets").Matcher,
  Provider = provider.Provider,
  SystemCommand = provider.SystemCommand,
}
