//! `tuirun check`.

use crate::support::Project;

fn faults(project: &Project, arguments: &[&str]) -> String {
    let finished = project.run(arguments);
    assert_eq!(finished.status, Some(1), "{finished:?}");
    finished.stdout
}

#[test]
fn every_fault_under_a_folder_is_shown_with_its_line() {
    let project = Project::with_script("#!/usr/bin/env tuirun\nlocal a = 1; local b = = 2\n");
    project
        .write("styles/app.tcss", "Mine {\n  bakground: $panel;\n  color: $acent;\n}\n")
        .write(".hidden/ignored.tcss", "}");
    let expected = "\
app.lua:2:24: unexpected symbol near '='
   | local a = 1; local b = = 2
   |                        ^

styles/app.tcss:2:3: unknown property `bakground`
   |   bakground: $panel;
   |   ^^^^^^^^^ did you mean `background`?

styles/app.tcss:3:10: unknown variable `$acent`
   |   color: $acent;
   |          ^^^^^^ did you mean `$accent`?

3 faults in 2 files
";
    assert_eq!(faults(&project, &["check"]), expected);
}

#[test]
fn a_script_is_not_run() {
    let project = Project::with_script("print('ran') os.exit(3)");
    assert_eq!(project.run(&["check", "app.lua"]).success(), "no faults in 1 file\n");
}

#[test]
fn an_unfinished_script_is_reported_where_it_ends() {
    let project = Project::with_script("if x then\n  y()\n\n");
    assert!(faults(&project, &["check", "app.lua"]).starts_with("app.lua:2:6: 'end' expected"));
}

#[test]
fn an_apps_own_variables_are_known() {
    let project = Project::with_script("Theme { variables = { ['my-ink'] = 'red', gap = '1' } }");
    project.write("app.tcss", "A { color: $my-ink; margin: $gap; width: $late }");
    assert!(faults(&project, &["check", "app.tcss"]).ends_with("1 fault in 1 file\n"));
    project.run(&["check", "--var", "late=1fr", "app.tcss"]).success();
}

#[test]
fn what_cannot_be_checked_is_a_fault() {
    let project = Project::new();
    assert!(project.run(&["check"]).failure(1).contains("no .tcss or .lua files"));
    project.write("notes.txt", "");
    let report = faults(&project, &["check", "gone.tcss", "notes.txt"]);
    assert!(report.contains("cannot check gone.tcss") && report.contains("cannot check notes.txt"));
}
