//! Memory stays flat, as the system counts it, so that Rust's side is seen too.

use crate::support::Project;

const TEST: &str = r#"
local tui = require("tui")

local Busy = tui.widgets.Static:extend("Busy")
function Busy:on_mount()
  self:set_interval(1, function() end)
  self:run_worker(function() tui.sleep(1e6) end)
  self:watch(self.app, "count", function() end)
  self:watch(self.app, "title", function() end)
end

local function kilobytes()
  collectgarbage()
  return tonumber(tui.fs.read("/proc/self/status"):match("RssAnon:%s*(%d+)"))
end

it("is flat", function()
  local pilot = tui.App:extend("Host", { count = tui.reactive(0) })():run_test { size = { 8, 2 } }
  local function churn(rounds)
    for _ = 1, rounds do
      for _ = 1, 20 do pilot.app:mount(Busy("x")) end
      pilot:pause()
      pilot.app.screen:remove_children("Busy")
      pilot:pause()
    end
    return kilobytes()
  end
  local before = churn(100)
  local growth = churn(400) - before
  assert(growth < 500, growth .. " kB more")
end)
"#;

#[test]
fn ten_thousand_busy_widgets_come_and_go() {
    let project = Project::new();
    // Not `run`, whose patience a busy machine could outlast.
    let mut command = project.write("leak_test.lua", TEST).command(&["test", "--timeout", "300"]);
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}
