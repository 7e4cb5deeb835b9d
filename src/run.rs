//! `tuirun app.lua`: runs an app or a console script.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use tuirun_lua::{Options, Report};

use crate::{Outcome, script};

#[derive(clap::Args)]
pub struct Arguments {
    /// Do not reload .lua and .tcss files when they are saved
    #[arg(long)]
    no_watch: bool,
    /// Append what the app logs and prints to FILE
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    /// A Lua file, or a folder with an app.lua; all that follows arrives in its `arg`
    #[arg(value_name = "SCRIPT", required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

pub fn run(Arguments { no_watch, log, command }: Arguments) -> Outcome {
    let (path, arguments) = command.split_first().ok_or_else(|| Report::new("no script given"))?;
    let options = Options { watch: !no_watch, log, ..Options::default() };
    tuirun_lua::run_restarting(&options, &script::find(Path::new(path))?, arguments)
}
