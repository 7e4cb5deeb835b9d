//! `tuirun completions`: prints a script that completes arguments in a shell.

use clap::{Command, CommandFactory, ValueEnum};
use clap_complete::Shell;

use crate::{CommandLine, Outcome};

#[derive(clap::Args)]
pub struct Arguments {
    /// The shell to write it for
    shell: Shell,
}

pub fn run(Arguments { shell }: Arguments) -> Outcome {
    let command = CommandLine::command();
    let script = match shell {
        Shell::Zsh => for_zsh(&command),
        Shell::Fish => for_fish(command),
        _ => generate(shell, command),
    };
    // A reader that has gone, as after `| head`, is no fault.
    let _ = std::io::Write::write_all(&mut std::io::stdout(), script.as_bytes());
    Ok(0)
}

fn generate(shell: Shell, mut command: Command) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "tuirun", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// The generator would look for the subcommand after SCRIPT, where ours stands in its place. So it
/// is not told of SCRIPT, and files are offered beside the subcommands and after any other word.
fn for_zsh(command: &Command) -> String {
    let without_script = Command::new("tuirun")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_help_subcommand(true)
        .args(command.get_arguments().filter(|argument| !argument.is_positional()))
        .subcommands(command.get_subcommands());
    let names: Vec<&str> = command.get_subcommands().map(Command::get_name).collect();
    let first_word = ":: : _alternative commands:command:_tuirun_commands files:script:_files";
    let later_words = format!("case $line[1] in\n(^({})) _files && ret=0 ;;", names.join("|"));
    generate(Shell::Zsh, without_script).replacen(":: :_tuirun_commands", first_word, 1).replacen(
        "case $line[1] in",
        &later_words,
        1,
    )
}

/// The generator leaves out the values of positional arguments.
fn for_fish(command: Command) -> String {
    let shells: Vec<String> = Shell::value_variants().iter().map(Shell::to_string).collect();
    let (script, shells) = (generate(Shell::Fish, command), shells.join(" "));
    format!(
        "{script}complete -c tuirun -n '__fish_tuirun_using_subcommand completions' -f -a '{shells}'\n"
    )
}
