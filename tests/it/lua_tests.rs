//! The tests that are written in Lua, run by `tuirun test`.

use std::path::Path;

use walkdir::WalkDir;

use crate::support::Project;

/// Runs each test file in a process of its own, so that no limit on time is shared among them.
fn assert_tests_pass(folder: &str) {
    let entries =
        WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).sort_by_file_name();
    let paths = entries.into_iter().map(|entry| entry.unwrap().path().display().to_string());
    let files: Vec<String> = paths.filter(|path| path.ends_with("_test.lua")).collect();
    assert!(!files.is_empty(), "no tests in {folder}");
    let failures: Vec<String> = files.iter().filter_map(|file| failure_of(file)).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn failure_of(file: &str) -> Option<String> {
    let finished = Project::new().run(&["test", "--timeout", "50", file]);
    let report: Vec<&str> =
        finished.stdout.lines().filter(|line| !line.starts_with("  ok ")).collect();
    (finished.status != Some(0)).then(|| {
        format!("{file}: {:?}\n{}\n{}", finished.status, report.join("\n"), finished.stderr)
    })
}

#[test]
fn the_lua_api_passes_its_tests() {
    assert_tests_pass("tests/lua");
}

#[test]
fn every_app_passes_its_tests() {
    assert_tests_pass("apps");
}
