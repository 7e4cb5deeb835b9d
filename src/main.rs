//! The `tuirun` command. Each subcommand has a file of its own.

mod bundle;
mod check;
mod completions;
mod files;
mod new;
mod run;
mod script;
mod snapshot;
mod test;
mod tools;
mod types;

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
    /// Start a project: an app, its stylesheet, a test, and set-up for editors
    New(new::Arguments),
    /// Run an app without a terminal, and print its last screen
    Snapshot(snapshot::Arguments),
    /// Run *_test.lua and *_spec.lua files
    Test(test::Arguments),
    /// Report the faults in .tcss and .lua files, without running them
    Check(check::Arguments),
    /// Pack an app and tuirun into one executable
    Bundle(bundle::Arguments),
    /// Write the API's types into a project, for editors to complete and check with
    Types(types::Arguments),
    /// Print a script that completes tuirun's arguments in a shell
    Completions(completions::Arguments),
    #[command(flatten)]
    Preview(tools::Preview),
}

fn run_command_line() -> Outcome {
    let CommandLine { command, run } = CommandLine::parse();
    match command {
        None => run::run(run),
        Some(Command::New(arguments)) => new::run(arguments),
        Some(Command::Snapshot(arguments)) => snapshot::run(arguments),
        Some(Command::Test(arguments)) => test::run(arguments),
        Some(Command::Check(arguments)) => check::run(arguments),
        Some(Command::Bundle(arguments)) => bundle::run(arguments),
        Some(Command::Types(arguments)) => types::run(arguments),
        Some(Command::Completions(arguments)) => completions::run(arguments),
        Some(Command::Preview(preview)) => preview.run(),
    }
}

/// Prints text that may hold users' names and messages.
fn say(text: &str) {
    // A reader that has gone, as after `| head`, is no fault.
    let _ = std::io::stdout().write_all(tuirun_text::cells::without_controls(text).as_bytes());
}

fn main() -> ExitCode {
    tuirun_terminal::exit_on_closed_pipe();
    tuirun_terminal::survive_size_limits();
    let outcome = bundle::run_if_packed().unwrap_or_else(run_command_line);
    ExitCode::from(outcome.unwrap_or_else(|report| {
        report.print();
        1
    }))
}
