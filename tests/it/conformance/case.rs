//! Reading a `.cases` file, and running a case.

use regex::Regex;

use crate::support::{Finished, Project};

const ENVIRONMENT: [&str; 5] =
    ["TERM=xterm-256color", "COLORTERM=truecolor", "FORCE_COLOR=1", "COLUMNS=80", "LINES=25"];

pub struct Case {
    pub name: String,
    pub is_styled: bool,
    is_snapshot: bool,
    /// A snapshot's arguments, or a script's environment settings.
    words: Vec<String>,
    files: Vec<(String, String)>,
}

impl Case {
    pub fn read_all(source: &str) -> Vec<Self> {
        let [block_start, file_start, run] =
            [r"(?m)^=== ", r"(?m)^--- (\S+)\n", r"(?m)^(snapshot|print) ?([\w-]*):(.*)$"]
                .map(|pattern| Regex::new(pattern).unwrap());
        let mut cases = Vec::new();
        for block in block_start.split(source).skip(1) {
            let mut sections = file_start.split(block);
            let head = sections.next().unwrap();
            let names = file_start.captures_iter(block).map(|found| found[1].to_owned());
            let contents = sections.map(|text| format!("{}\n", text.trim_end_matches('\n')));
            let files: Vec<_> = names.zip(contents).collect();
            let name = head.split_whitespace().next().unwrap();
            for (_, [kind, variant, words]) in run.captures_iter(head).map(|it| it.extract()) {
                cases.push(Self {
                    name: if variant.is_empty() {
                        name.into()
                    } else {
                        format!("{name}.{variant}")
                    },
                    is_styled: !head.contains("\ncompare: text"),
                    is_snapshot: kind == "snapshot",
                    words: split_words(words),
                    files: files.clone(),
                });
            }
        }
        cases
    }

    /// What the binary prints for it, or how the binary failed.
    pub fn run(&self) -> Result<String, String> {
        let project = Project::new();
        for (name, content) in &self.files {
            project.write(name, content);
        }
        let words = self.words.iter().map(String::as_str);
        let (mut arguments, mut settings) = (vec!["app.lua"], ENVIRONMENT.to_vec());
        if self.is_snapshot {
            arguments =
                ["snapshot", "app.lua", "--format", "ansi"].into_iter().chain(words).collect();
        } else {
            settings.extend(words);
        }
        let mut command = project.command(&arguments);
        for (name, value) in settings.iter().map(|setting| setting.split_once('=').unwrap()) {
            if value.is_empty() {
                command.env_remove(name)
            } else {
                command.env(name, value)
            };
        }
        let input = self.files.iter().find(|(name, _)| name == "stdin").map_or("", |file| &file.1);
        match Finished::of(&mut command, input.as_bytes()) {
            Finished { status: Some(0), stdout, .. } => Ok(stdout),
            Finished { status, stderr, .. } => Err(format!("exit status {status:?}: {stderr}")),
        }
    }
}

/// Splits as a shell does, except that `#` starts a selector and not a comment.
fn split_words(line: &str) -> Vec<String> {
    const STAND_IN: &str = "\u{e000}";
    let words = shlex::split(&line.replace('#', STAND_IN)).unwrap();
    words.iter().map(|word| word.replace(STAND_IN, "#")).collect()
}
