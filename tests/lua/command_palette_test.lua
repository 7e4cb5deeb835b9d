local tui = require("tui")
local command = tui.command

local function open(members)
  local pilot = tui.App:extend("Demo", members)():run_test { size = { 60, 24 } }
  pilot:press("ctrl+p")
  return pilot
end

describe("the command palette", function()
  it("switches the theme", function()
    local pilot = open()
    pilot:type("theme")
    pilot:press("enter")
    pilot:type("gruv")
    pilot:press("enter")
    assert.equal("gruvbox", pilot.app.theme)
    assert.equal(1, #pilot.app.screen_stack)
  end)

  it("keeps equally good matches in the order that they were given", function()
    local pilot = open()
    pilot:type("h")
    assert.matches("Theme.*Screenshot", pilot:text())
  end)

  it("shows titles as typed, best match first, and runs the one that is chosen", function()
    local ran
    local function entry(title)
      return {
        title,
        function()
          ran = title
        end,
      }
    end
    local pilot = open { commands = { entry("a z[/]ebra ox"), entry("zoo") } }
    pilot:type("zo")
    assert.matches("zoo%s+a z%[/%]ebra ox", pilot:text())
    pilot:press("down", "enter")
    assert.equal("a z[/]ebra ox", ran)
  end)

  it("takes keys while a provider waits, and drops the search for an old query", function()
    local log = {}
    local Slow = command.Provider:extend("Slow")
    function Slow.startup()
      tui.sleep(1)
    end
    function Slow.search(_, query, emit)
      emit(command.Hit(1, "early " .. query, print))
      tui.sleep(1)
      log[#log + 1] = query
      return { command.Hit(2, "late " .. query, print, { help = "Takes a while" }) }
    end
    function Slow.shutdown()
      log[#log + 1] = "shutdown"
    end

    local pilot = open { commands = { Slow } }
    pilot:type("x")
    pilot:pause(1.5)
    assert.matches("early x", pilot:text())
    pilot:type("x")
    pilot:pause(1)
    assert.matches("late xx%s+Takes a while%s+early xx", pilot:text())
    pilot:press("escape")
    assert.same({ "xx", "shutdown" }, log)
  end)

  it("lets an app change the built-in commands, and hear of its use", function()
    local heard = {}
    local pilot = open {
      get_system_commands = function()
        return { command.SystemCommand("Secret", "", print, false), { "Plain", "", print } }
      end,
      on_command_palette_closed = function(_, event)
        heard[#heard + 1] = event.option_selected
      end,
    }
    assert.matches("Plain", pilot:text())
    assert.falsy(pilot:text():find("Secret") or pilot:text():find("Quit"))
    pilot:type("sec")
    assert.matches("Secret", pilot:text())
    pilot:click { offset = { 0, 0 } }
    assert.same({ false }, heard)
  end)
end)
