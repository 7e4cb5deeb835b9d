//! Arguments, exit statuses and the messages for a wrong command line.

use crate::support::Project;

#[test]
fn all_that_follows_the_script_is_its_own() {
    let project = Project::with_script("print(arg[0], table.concat(arg, '|'))");
    let printed = project.run(&["--no-watch", "app.lua", "--help", "snapshot", "a b"]).success();
    assert_eq!(printed, "app.lua\t--help|snapshot|a b\n");
}

#[test]
fn a_folder_runs_its_entry_point_with_the_modules_beside_it() {
    let project = Project::new();
    project
        .write("my café/app.lua", "print(require('words'))")
        .write("my café/words.lua", "return 1");
    assert!(project.run(&["my café"]).success().starts_with('1'));
    project.write("empty/notes.txt", "");
    assert_eq!(project.run(&["empty"]).failure(1), "empty has no app.lua; name the file to run\n");
}

#[test]
fn a_missing_script_gets_the_nearest_name() {
    let project = Project::with_script("");
    let message = project.run(&["ap.lua"]).failure(1);
    assert_eq!(message, "cannot read ap.lua: no such file; did you mean `app.lua`?\n");
    assert!(project.run(&["snapshto", "app.lua"]).failure(1).contains("`snapshot`"));
}

#[test]
fn an_error_in_the_script_names_its_line() {
    let message = Project::with_script("local a = 1\nerror('boom')").run(&["app.lua"]).failure(1);
    assert_eq!(message, "app.lua:2: boom\n   | error('boom')\n");
}

#[test]
fn a_wrong_command_line_exits_with_two() {
    let project = Project::with_script("");
    assert!(project.run(&[]).failure(2).contains("Usage: tuirun"));
    assert!(project.run(&["--no-wach", "app.lua"]).failure(2).contains("'--no-watch'"));
    assert!(project.run(&["snapshot", "app.lua", "--size", "big"]).failure(2).contains("80x24"));
}

#[test]
fn the_version_is_printed() {
    let expected = format!("tuirun {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(Project::new().run(&["--version"]).success(), expected);
}

#[test]
fn a_script_runs_however_it_was_saved() {
    let source = "\u{feff}#!/usr/bin/env tuirun\r\nprint('café')\r\n";
    let utf16: Vec<u8> = source.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [source.as_bytes(), &utf16, b"print('caf\xe9')"] {
        assert_eq!(Project::new().write("app.lua", bytes).run(&["app.lua"]).success(), "café\n");
    }
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_the_script_quietly() {
    let project = Project::with_script("while true do print('line') end");
    let finished =
        crate::support::Finished::of(&mut project.shell("tuirun app.lua | head -1"), b"");
    assert_eq!((finished.stdout.as_str(), finished.stderr.as_str()), ("line\n", ""));
    assert_eq!(finished.status, Some(0));
}
