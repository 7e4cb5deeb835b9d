//! The commands that are Lua programs, in `stdlib/tui/tools`.

use std::path::Path;

use tuirun_lua::{Options, Runtime};

use crate::Outcome;

#[derive(Clone, Copy, clap::Subcommand)]
pub enum Preview {
    /// Show every widget, in every theme
    Demo,
    /// Show the name of each key that you press
    Keys,
    /// Show the styles of border
    Borders,
    /// Show the colours of each theme, and the named colours
    Colors,
    /// Show the curves that animations follow
    Easing,
}

impl Preview {
    pub fn run(self) -> Outcome {
        let name = match self {
            Self::Demo => "demo",
            Self::Keys => "keys",
            Self::Borders => "borders",
            Self::Colors => "colors",
            Self::Easing => "easing",
        };
        run(name, &[])
    }
}

/// Runs the module `tui.tools.NAME`.
pub fn run(name: &str, arguments: &[&Path]) -> Outcome {
    Runtime::new(&Options::default())?.run_tool(name, arguments).map(|()| 0)
}
