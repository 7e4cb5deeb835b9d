//! Every Lua example in the README and the manual, run as a reader would run it.
//!
//! A block whose first line is a comment with a file's name, such as `-- app.lua`, is that file for
//! the rest of its page. A block that requires nothing has `tui`, `ui` and `rich` in scope.

use std::path::{Path, PathBuf};

use crate::support::{Finished, Project};

const PRELUDE: &str = "local tui = require('tui'); local ui, rich = tui.widgets, tui.rich; ";

/// What the examples of prompts are answered with.
const ANSWERS: &[u8] = b"Petrel\ngaff\n4\ny\nsecret\n";

struct Block<'a> {
    is_lua: bool,
    source: &'a str,
}

impl Block<'_> {
    fn file_name(&self) -> Option<&str> {
        let first = self.source.lines().next()?;
        let name = first.strip_prefix("-- ").or(first.strip_prefix("/* "))?.trim_end_matches(" */");
        let is_file = [".lua", ".tcss"].iter().any(|ending| name.ends_with(ending));
        (is_file && !name.contains(' ')).then_some(name)
    }

    /// The arguments that run it, before its file's name.
    fn command(&self) -> &'static [&'static str] {
        if self.source.lines().any(|line| line.starts_with("describe(") || line.starts_with("it("))
        {
            &["test", "--update"]
        } else if self.source.contains("App:extend") && self.starts_an_app() {
            &["snapshot"]
        } else {
            &[]
        }
    }

    fn starts_an_app(&self) -> bool {
        self.source.contains("\nreturn ") || self.source.contains("():run")
    }
}

fn blocks(page: &str) -> Vec<Block<'_>> {
    let fenced = page.split("\n```").skip(1).step_by(2).filter_map(|it| it.split_once('\n'));
    fenced.map(|(language, source)| Block { is_lua: language == "lua", source }).collect()
}

/// Runs the examples of one page in a folder of their own, and gives how each ended.
fn run_page(page: &str) -> Vec<(&str, Finished)> {
    let (project, blocks) = (Project::new(), blocks(page));
    // An app may come before its stylesheet.
    for block in blocks.iter().rev() {
        block.file_name().map(|name| project.write(name, block.source));
    }
    let mut outcomes = Vec::new();
    for block in &blocks {
        let name = block.file_name().unwrap_or("example.lua");
        let prelude = if block.is_lua && !block.source.contains("require(") { PRELUDE } else { "" };
        project.write(name, format!("{prelude}{}", block.source));
        if block.is_lua {
            let mut command = project.command(&[block.command(), &[name]].concat());
            outcomes.push((block.source, Finished::of(&mut command, ANSWERS)));
        }
    }
    outcomes
}

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries = walkdir::WalkDir::new(root.join("docs")).into_iter().flatten();
    let paths = entries.map(walkdir::DirEntry::into_path).chain([root.join("README.md")]);
    paths.filter(|path| path.is_file() && path.extension().is_some_and(|it| it == "md")).collect()
}

#[test]
fn every_example_in_the_manual_runs() {
    let (mut count, mut failures) = (0, String::new());
    for path in pages() {
        let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        for (source, Finished { status, stdout, stderr }) in run_page(&page) {
            count += 1;
            if status != Some(0) {
                failures += &format!("\n{}:\n{source}\n{stdout}{stderr}", path.display());
            }
        }
    }
    assert!(failures.is_empty(), "{failures}");
    assert!(count > 50, "found only {count} examples");
}
