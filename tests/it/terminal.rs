//! Apps on a pseudo-terminal: what reaches the screen, and what is left afterwards.

mod input;
mod leaving;
mod output;

use crate::support::{Project, Session};

/// Shows a status, the last keys that it got, and something to click.
const APP: &str = r##"
local tui = require("tui")
local ui = tui.widgets

local Probe = tui.App:extend("Probe", {
  bindings = { { "ctrl+z", "suspend_process" } },
  auto_focus = false,
  seen = {},
})

function Probe:compose()
  return { ui.Label { "ready", id = "status" }, ui.Label { "", id = "keys" }, ui.Label("Press") }
end

function Probe:say(text)
  self:query_one("#status"):update(tui.text(text))
end

function Probe:on_key(event)
  table.insert(self.seen, event.key)
  local last = table.concat(self.seen, " ", math.max(#self.seen - 4, 1))
  self:query_one("#keys"):update(("%d keys: %s."):format(#self.seen, last))
end

function Probe:on_click()
  self:say("pressed")
end
"##;

/// The probe app with `more` Lua, which may run the app itself.
fn project(more: &str) -> Project {
    let ending = if more.contains("Probe():run") { "" } else { "return Probe" };
    Project::with_script(&format!("{APP}{more}\n{ending}"))
}

/// The probe app with `more` Lua, once it has drawn its first frame.
fn start(more: &str) -> (Session, Project) {
    let project = project(more);
    let mut session = Session::spawn(project.command(&["--no-watch", "app.lua"]));
    session.wait_for("ready");
    (session, project)
}
