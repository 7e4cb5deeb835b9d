//! A temporary folder of files, in which the binary runs without a terminal.

use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use tempfile::TempDir;
use wait_timeout::ChildExt;

use super::PATIENCE;

const BINARY: &str = env!("CARGO_BIN_EXE_tuirun");

pub struct Project {
    folder: TempDir,
}

/// What a finished process left.
#[derive(Debug)]
pub struct Finished {
    /// `None` if a signal ended it, or if it had to be killed.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new() -> Self {
        Self { folder: TempDir::new().unwrap() }
    }

    /// A project whose `app.lua` is `source`.
    pub fn with_script(source: &str) -> Self {
        let project = Self::new();
        project.write("app.lua", source);
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `tuirun arguments`, in this folder and with none of the developer's settings.
    pub fn command(&self, arguments: &[&str]) -> Command {
        self.program(BINARY, arguments)
    }

    /// A line for `sh`, which finds `tuirun` on its path.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Command {
        self.program("sh", &["-c", line])
    }

    fn program(&self, program: &str, arguments: &[&str]) -> Command {
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let own = Path::new(BINARY).parent().unwrap().to_owned();
        let path = std::env::join_paths([own].into_iter().chain(std::env::split_paths(&inherited)));
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.folder).env_clear();
        command.env("PATH", path.unwrap()).env("HOME", self.folder.path()).env("LANG", "C.UTF-8");
        command
    }

    /// Runs a line of `sh` with no input.
    #[cfg(unix)]
    pub fn run_shell(&self, line: &str) -> Finished {
        Finished::of(&mut self.shell(line), b"")
    }

    /// Runs `tuirun arguments` with no input.
    pub fn run(&self, arguments: &[&str]) -> Finished {
        Finished::of(&mut self.command(arguments), b"")
    }
}

impl Finished {
    /// Runs `command` to its end, with `input` as its stdin.
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        Self::within(PATIENCE, command, input)
    }

    /// The same, for a command that is killed only after `patience`.
    pub fn within(patience: Duration, command: &mut Command, input: &[u8]) -> Self {
        let [mut stdin, stdout, stderr] = [(); 3].map(|()| tempfile::tempfile().unwrap());
        stdin.write_all(input).and_then(|()| stdin.rewind()).unwrap();
        command
            .stdin(stdin)
            .stdout(stdout.try_clone().unwrap())
            .stderr(stderr.try_clone().unwrap());
        let mut child = command.spawn().unwrap();
        if child.wait_timeout(patience).unwrap().is_none() {
            child.kill().unwrap();
        }
        Self { status: child.wait().unwrap().code(), stdout: text(stdout), stderr: text(stderr) }
    }

    /// Its stdout, if it succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Its stderr, if it ended with `status`.
    #[track_caller]
    pub fn failure(self, status: i32) -> String {
        assert_eq!(self.status, Some(status), "{}{}", self.stdout, self.stderr);
        self.stderr
    }
}

fn text(mut file: File) -> String {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}
