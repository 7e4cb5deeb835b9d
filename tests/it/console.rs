//! Console scripts, on a pseudo-terminal and into pipes.

mod exports;
mod live;
mod prompts;
mod report;

use crate::support::{Project, Session};

/// `source`, with `tui` and `rich` in scope from its first line.
fn project(source: &str) -> Project {
    Project::with_script(&format!("local tui = require('tui'); local rich = tui.rich; {source}"))
}

fn start(source: &str) -> (Session, Project) {
    let project = project(source);
    (Session::start(&project), project)
}

/// The screen, down to its last row that is not empty.
fn shown(session: &Session) -> String {
    session.rows().join("\n").trim_end().to_owned()
}

#[test]
fn an_uncaught_error_is_a_traceback_on_a_terminal_and_plain_in_a_pipe() {
    let source = "\nlocal function inner()\n  error('[/] boom')\nend\ninner()";
    let (mut session, project) = start(source);
    assert_eq!(session.wait_for_exit(), Some(1));
    let screen = shown(&session);
    assert!(screen.contains("│ app.lua:3 in inner"), "{screen}");
    assert!(screen.contains("│ ❱ 3   error('[/] boom')"), "{screen}");
    assert!(screen.ends_with("╯\napp.lua:3: [/] boom"), "{screen}");
    let plain = "app.lua:3: [/] boom\n   | error('[/] boom')\n  from app.lua:5\n   | inner()\n";
    assert_eq!(project.run(&["app.lua"]).failure(1), plain);
}

#[test]
fn a_recursion_is_one_frame_and_leaves_room_for_its_caller() {
    let source = "\nlocal function dive(n)\nassert(n > 0)\nreturn 1 + dive(n - 1)\nend\ndive(50)";
    let error = project(source).run(&["app.lua"]).failure(1);
    assert!(
        error.contains("from app.lua:4 (50 times)") && error.contains("from app.lua:6"),
        "{error}"
    );
}

#[test]
fn a_table_that_is_raised_shows_its_fields() {
    let error = project("error { code = 7 }").run(&["app.lua"]).failure(1);
    assert!(error.starts_with("{ code = 7 }\n  from app.lua:1"), "{error}");
}
