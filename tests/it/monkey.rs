//! Seeded random use of widgets, the Lua API and the apps. `tests/monkey/README.md` describes it.

mod apps;
mod moves;

use std::path::Path;
use std::process::Command;

use crate::support::{Finished, Project};

/// The most address space for a monkey, in KiB.
const MOST_MEMORY: u32 = 4 << 20;

/// The value of a variable that widens a run.
fn setting(name: &str) -> u64 {
    std::env::var(name).map_or(1, |value| value.parse().expect("a whole number"))
}

fn in_empty_folder(project: &Project, script: &str) -> Command {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/monkey").join(script);
    // macOS cannot limit address space.
    let line =
        format!(r#"ulimit -v {MOST_MEMORY} 2>/dev/null; exec tuirun test --timeout 600 "$SCRIPT""#);
    let mut command = project.shell(&line);
    command.env("SCRIPT", script).env("MONKEY_TRACE", "1");
    command.envs(["MONKEY_SEED", "MONKEY_ROUNDS"].map(|name| (name, setting(name).to_string())));
    command
}

/// A script can catch a panic with `pcall`, so it is looked for in the output too.
fn assert_survives(script: &str) {
    let project = Project::new();
    let patience = crate::support::PATIENCE * 10 * setting("MONKEY_ROUNDS") as u32;
    let finished = Finished::within(patience, &mut in_empty_folder(&project, script), b"");
    let trace: Vec<&str> = finished.stderr.lines().collect();
    let panic = trace.iter().position(|line| line.contains("panicked at"));
    let end = panic.map_or(trace.len(), |line| trace.len().min(line + 2));
    let failures: Vec<&str> =
        finished.stdout.lines().filter(|line| !line.starts_with("  ok ")).collect();
    assert!(
        finished.status == Some(0) && panic.is_none(),
        "{}\n{}",
        trace[end.saturating_sub(30)..end].join("\n"),
        failures.join("\n"),
    );
}

#[test]
fn every_widget_takes_any_input_at_any_size() {
    assert_survives("widgets.lua");
}

#[test]
fn every_call_takes_any_arguments() {
    assert_survives("calls.lua");
}

#[test]
fn every_hook_may_change_the_tree() {
    assert_survives("hooks.lua");
}
