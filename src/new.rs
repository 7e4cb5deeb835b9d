//! `tuirun new`: starts a project from the files in `src/new`.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use tuirun_lua::Report;

use crate::files::cannot;
use crate::{Outcome, say, types};

/// The app's own files. If one is there already, nothing is written.
const SOURCES: [(&str, &str); 3] = [
    ("app.lua", include_str!("new/app.lua")),
    ("app.tcss", include_str!("new/app.tcss")),
    ("app_test.lua", include_str!("new/app_test.lua")),
];

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to make, or one without an app in it
    #[arg(value_name = "NAME")]
    folder: PathBuf,
}

pub fn run(Arguments { folder }: Arguments) -> Outcome {
    let is_taken = |name: &str| folder.join(name).symlink_metadata().is_ok();
    if let Some((name, _)) = SOURCES.iter().find(|(name, _)| is_taken(name)) {
        return Err(Report::new(format_args!(
            "{} exists already, so nothing was written; choose another name",
            folder.join(name).display()
        )));
    }
    fs::create_dir_all(&folder).map_err(cannot("make the folder", &folder))?;
    let title = title(&folder);
    for (name, template) in SOURCES {
        create(&folder.join(name), &template.replace("{{title}}", &title))?;
    }
    if !is_taken(".gitignore") {
        create(&folder.join(".gitignore"), include_str!("new/gitignore"))?;
    }
    types::install(&folder)?;
    say(&format!(
        "Made {0}, with app.lua, app.tcss, app_test.lua and set-up for editors. In it:\n\n  \
         tuirun app.lua          runs it, and reloads what you save\n  \
         tuirun test             tests it\n  \
         tuirun bundle app.lua   packs it into one executable\n",
        folder.display()
    ));
    Ok(0)
}

fn create(path: &Path, text: &str) -> Result<(), Report> {
    let written = File::create_new(path).and_then(|mut file| file.write_all(text.as_bytes()));
    written.map_err(cannot("write", path))
}

/// The folder's name, as it may stand between double quotes in Lua.
fn title(folder: &Path) -> String {
    let folder = folder.canonicalize().unwrap_or_default();
    let name = folder.file_name().map_or("App".into(), |name| name.to_string_lossy());
    name.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"")
}
