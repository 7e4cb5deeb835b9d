//! The tests that are written in Lua, run by `tuirun test`.

use std::path::Path;

use crate::support::Project;

fn assert_tests_pass(folder: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let finished = Project::new().run(&["test", "--timeout", "120", &folder.to_string_lossy()]);
    let failures: Vec<&str> =
        finished.stdout.lines().filter(|line| !line.starts_with("  ok ")).collect();
    assert_eq!(finished.status, Some(0), "{}\n{}", failures.join("\n"), finished.stderr);
}

#[test]
fn the_lua_api_passes_its_tests() {
    assert_tests_pass("tests/lua");
}

#[test]
fn every_app_passes_its_tests() {
    assert_tests_pass("apps");
}
