//! `tuirun types`: gives a project the API's types, and points editors at them.

use std::path::{Path, PathBuf};

use tuirun_lua::Report;

use crate::files::cannot;
use crate::{Outcome, say, tools};

/// Where in a project the types go. It is hidden, so `check`, `test` and `bundle` pass it by.
const TYPES_FOLDER: &str = ".tuirun/types";
const SETTINGS_FILE: &str = ".luarc.json";
const SETTINGS: &str = include_str!("new/luarc.json");

#[derive(clap::Args)]
pub struct Arguments {
    /// The project
    #[arg(default_value = ".", value_hint = clap::ValueHint::DirPath)]
    folder: PathBuf,
    /// Write the reference, as Markdown, into FOLDER instead
    #[arg(long)]
    reference: bool,
}

pub fn run(Arguments { folder, reference }: Arguments) -> Outcome {
    if reference {
        tools::run("reference", &[&folder])?;
        say(&format!("Wrote the reference to {}\n", folder.display()));
        return Ok(0);
    }
    let is_pointed_at = install(&folder)?;
    let shown = |name| folder.strip_prefix(".").unwrap_or(&folder).join(name).display().to_string();
    say(&format!("Wrote the types to {}\n", shown(TYPES_FOLDER)));
    if !is_pointed_at {
        let settings = shown(SETTINGS_FILE);
        say(&format!(
            "Add \"{TYPES_FOLDER}\" to \"workspace.library\" in {settings} to use them\n"
        ));
    }
    Ok(0)
}

/// Writes the types afresh, and the editor's settings if there are none. Says whether the settings
/// name the types.
pub fn install(project: &Path) -> Result<bool, Report> {
    let (types, settings) = (project.join(TYPES_FOLDER), project.join(SETTINGS_FILE));
    std::fs::create_dir_all(&types).map_err(cannot("write", &types))?;
    tools::run("types", &[&types])?;
    if settings.symlink_metadata().is_err() {
        std::fs::write(&settings, SETTINGS).map_err(cannot("write", &settings))?;
    }
    Ok(std::fs::read_to_string(settings).is_ok_and(|text| text.contains(TYPES_FOLDER)))
}
