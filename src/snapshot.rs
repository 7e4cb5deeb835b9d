//! `tuirun snapshot`: runs an app without a terminal, and prints its last screen.

mod steps;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

use tuirun_console::{Encoder, export};
use tuirun_lua::{Options, Runtime, Script};
use tuirun_text::{ColorSystem, Frame, Size, Style};

use crate::{Outcome, script};

#[derive(clap::Args)]
pub struct Arguments {
    /// A Lua file, or a folder with an app.lua
    script: PathBuf,
    /// What the script finds in `arg`; put `--` before any that start with a dash
    #[arg(value_name = "ARGS")]
    arguments: Vec<OsString>,
    /// Columns and rows
    #[arg(long, value_name = "WxH", default_value = "80x24", value_parser = steps::parse_size)]
    #[arg(overrides_with = "size")]
    size: Size,
    /// How to print the screen
    #[arg(long, value_enum, default_value_t, overrides_with = "format")]
    format: Format,
    #[command(flatten)]
    steps: steps::Steps,
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Ansi,
    Svg,
    Html,
}

pub fn run(Arguments { script, arguments, size, format, steps }: Arguments) -> Outcome {
    let script = script::find(&script)?;
    let runtime = Runtime::new(&Options { virtual_clock: true, ..Options::default() })?;
    let (frame, title) = runtime.snapshot(&script, &arguments, Script { size, steps: steps.0 })?;
    // A reader that has gone, as after `| head`, is no fault.
    let _ = std::io::stdout().write_all(picture(&frame, format, &title).as_bytes());
    Ok(0)
}

fn picture(frame: &Frame, format: Format, title: &str) -> String {
    let rows = |encoder: Encoder| {
        let line = |y| frame.strip(y).restyle(|style| Style { link: None, ..style.clone() });
        encoder.encode(&(0..frame.size().height).map(line).collect::<Vec<_>>())
    };
    match format {
        Format::Text => rows(Encoder(None)),
        Format::Ansi => rows(Encoder(Some(ColorSystem::TrueColor))),
        Format::Svg => export::screen_svg(frame, title),
        Format::Html => export::screen_html(frame),
    }
}
