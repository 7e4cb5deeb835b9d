//! `tuirun completions`: prints a script that completes arguments in a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::{CommandLine, Outcome};

#[derive(clap::Args)]
pub struct Arguments {
    /// The shell to write it for
    shell: Shell,
}

pub fn run(Arguments { shell }: Arguments) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "tuirun", &mut script);
    // A reader that has gone, as after `| head`, is no fault.
    let _ = std::io::Write::write_all(&mut std::io::stdout(), &script);
    Ok(0)
}
