//! Real files edited under the running binary. `tests/lua/reload_test.lua` has what each edit means.

mod inspector;
mod overlay;
mod saving;

use crate::support::{Project, Session};

const APP: &str = r##"local tui = require("tui")
local ui = tui.widgets
local Live = tui.App:extend("Live", {
  css_path = "app.tcss",
  bindings = { { "f2", "add" } },
  count = tui.reactive(0),
})
function Live:compose()
  return { ui.Label { "first", id = "card" }, ui.Input { compact = true }, ui.Label { id = "count" } }
end
function Live:watch_count(count)
  self:query_one("#count"):update("count " .. count)
end
function Live:action_add()
  self.count = self.count + 1
end
return Live
"##;

const SHEET: &str = "Label { color: red; }\n#card { border: round blue; color: green; }\n";

fn project() -> Project {
    let project = Project::with_script(APP);
    project.write("app.tcss", SHEET);
    project
}

/// The app, with some state to lose.
fn start(project: &Project) -> Session {
    let mut session = Session::start(project);
    session.wait_for("╭").send("typed").send(F2).wait_for("count 1");
    session
}

const F2: &str = "\x1bOQ";

fn edit(project: &Project, file: &str, old: &str, new: &str) {
    let text = project.read(file);
    assert!(text.contains(old), "{file} has no `{old}`");
    project.write(file, text.replacen(old, new, 1));
}

#[track_caller]
fn wait_until_gone<'a>(session: &'a mut Session, text: &str) -> &'a mut Session {
    session.wait_until("it to go", |it| it.rows().iter().all(|row| !row.contains(text)))
}
