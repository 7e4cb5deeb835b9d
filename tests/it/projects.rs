//! `new`, `types` and `completions`: the set-up round an app.

use crate::support::Project;

#[test]
fn a_new_project_runs_and_passes_its_checks() {
    let project = Project::new();
    project.run(&["new", "my \"notes\""]).success();
    assert!(project.run(&["snapshot", "my \"notes\""]).success().contains("my \"notes\""));
    assert!(project.run(&["test"]).success().ends_with("2 passed, 0 failed, 0 pending\n"));
    assert_eq!(project.run(&["check"]).success(), "no faults in 3 files\n");
    assert!(project.read("my \"notes\"/.luarc.json").contains(".tuirun/types"));
}

#[test]
fn new_never_overwrites() {
    let project = Project::new();
    project.write("a/app.tcss", "mine").write("b/.gitignore", "mine").write("c", "mine");
    let message = project.run(&["new", "a"]).failure(1);
    assert!(message.contains("app.tcss exists already"), "{message}");
    assert!(!project.path("a/app.lua").exists());
    project.run(&["new", "b"]).success();
    assert!(project.run(&["new", "c"]).failure(1).starts_with("cannot make the folder c"));
    assert_eq!(["a/app.tcss", "b/.gitignore", "c"].map(|name| project.read(name)), ["mine"; 3]);
}

#[test]
fn the_types_hold_what_rust_describes_and_what_lua_annotates() {
    let project = Project::new();
    project.run(&["types"]).success();
    let wanted = [
        ("generated/Button.lua", "---@field variant? 'default'|'primary'"),
        ("generated/Button.lua", "---@class tui.Button.Pressed: tui.Message"),
        ("generated/App.lua", "function App:push_screen_wait(screen) end"),
        ("generated/rich.Table.lua", "function Table:add_row(...) end"),
        ("generated/events.lua", "on_button_pressed? fun(self: self, event: tui.Button.Pressed)"),
        ("generated/DOMNode.lua", "selector: string|T): T|tui.AnyWidget"),
        ("generated/DataTable.lua", "options: tui.DataTable.add_row.Options): string"),
        ("tui.lua", "---@meta tui\n"),
        ("tui/ui/app.lua", "---@meta tui.ui.app\n"),
        ("testing.lua", "function describe("),
        ("tui/test/pilot.lua", "function Pilot:press("),
    ];
    for (file, line) in wanted {
        assert!(project.read(&format!(".tuirun/types/{file}")).contains(line), "{file}: {line}");
    }
    assert!(project.run(&["check", ".tuirun/types"]).success().starts_with("no faults"));
}

#[test]
fn types_replaces_its_own_files_and_keeps_the_settings() {
    let project = Project::new();
    project.write(".luarc.json", "{}").write(".tuirun/types/generated/Gone.lua", "");
    assert!(project.run(&["types"]).success().contains("Add \".tuirun/types\""));
    assert_eq!(project.read(".luarc.json"), "{}");
    assert!(!project.path(".tuirun/types/generated/Gone.lua").exists());
}

#[test]
fn each_shell_gets_a_script_that_knows_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = Project::new().run(&["completions", shell]).success();
        assert!(script.contains("bundle") && script.contains("no-watch"), "{shell}");
    }
    assert!(Project::new().run(&["completions", "csh"]).failure(2).contains("bash"));
}

#[cfg(unix)]
#[test]
fn a_script_with_a_shebang_runs_through_a_link_too() {
    let project = Project::new();
    project.write("tool/greet", "#!/usr/bin/env tuirun\nprint(require('words'), ...)");
    project.write("tool/words.lua", "return 'hello'");
    let line = "chmod +x tool/greet && ln -s tool/greet hi && tool/greet test && ./hi -x";
    let printed = project.run_shell(line).success();
    let ends: Vec<_> = printed.lines().map(|line| line.split_once('\t').unwrap()).collect();
    assert_eq!(ends, [("hello", "test"), ("hello", "-x")]);
}

#[cfg(unix)]
#[test]
fn the_previews_run_on_a_terminal_in_an_empty_folder() {
    let previews = [
        ("demo", "Overview", "q"),
        ("borders", "round", "q"),
        ("colors", "$primary", "q"),
        ("easing", "in_out_cubic", "q"),
        ("keys", "Press any keys", "\x03\x03"),
    ];
    for (name, text, keys) in previews {
        let project = Project::new();
        let mut session = crate::support::Session::spawn(project.command(&[name]));
        assert_eq!(session.wait_for(text).send(keys).wait_for_exit(), Some(0), "{name}");
        session.assert_restored();
    }
}

#[test]
fn zsh_takes_the_first_word_for_a_command_or_a_script() {
    let script = Project::new().run(&["completions", "zsh"]).success();
    assert!(script.contains("commands:command:_tuirun_commands files:script:_files"));
    assert!(script.contains("case $line[1] in\n(^(new|") && !script.contains("$line[2]"));
}
