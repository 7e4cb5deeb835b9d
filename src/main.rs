//! The `tuirun` command. Each subcommand has a file of its own.

mod check;
mod files;
mod run;
mod script;
mod snapshot;
mod test;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// The exit status, or an error in the script or its stylesheets.
type Outcome = Result<u8, tuirun_lua::Report>;

/// Runs terminal apps and console scripts written in Lua.
#[derive(Parser)]
#[command(version, arg_required_else_help = true, disable_help_subcommand = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
#[command(override_usage = "tuirun [OPTIONS] <SCRIPT> [ARGS]...\n       tuirun <COMMAND>")]
struct CommandLine {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    run: run::Arguments,
}

#[derive(Subcommand)]
enum Command {
    /// Run an app without a terminal, and print its last screen
    Snapshot(snapshot::Arguments),
    /// Run *_test.lua and *_spec.lua files
    Test(test::Arguments),
    /// Report the faults in .tcss and .lua files, without running them
    Check(check::Arguments),
}

fn main() -> ExitCode {
    tuirun_terminal::exit_on_closed_pipe();
    let CommandLine { command, run } = CommandLine::parse();
    let outcome = match command {
        None => run::run(run),
        Some(Command::Snapshot(arguments)) => snapshot::run(arguments),
        Some(Command::Test(arguments)) => test::run(arguments),
        Some(Command::Check(arguments)) => check::run(arguments),
    };
    ExitCode::from(outcome.unwrap_or_else(|report| {
        // The terminal may have gone, and `eprintln!` would panic then.
        let _ = writeln!(std::io::stderr(), "{report}");
        1
    }))
}
