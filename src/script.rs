//! Finds the script that a command line names.

use std::path::{Path, PathBuf};

use clap::CommandFactory;
use tuirun_lua::Report;
use tuirun_text::spelling;

/// The file to run for `path`: itself, or the entry point of a folder.
pub fn find(path: &Path) -> Result<PathBuf, Report> {
    if path.is_dir() {
        entry_point(path)
    } else if matches!(path.try_exists(), Ok(false)) {
        Err(Report::new(format_args!("cannot read {}: no such file{}", path.display(), hint(path))))
    } else {
        // A command that is a link, as on the PATH, must find the modules beside the file that it leads to.
        let target = path.is_symlink().then(|| path.canonicalize().ok()).flatten();
        Ok(target.filter(|_| path.extension().is_none()).unwrap_or_else(|| path.to_owned()))
    }
}

fn entry_point(folder: &Path) -> Result<PathBuf, Report> {
    let own_name = folder.canonicalize().ok().and_then(|it| Some(it.file_name()?.to_owned()));
    let stems = ["app".into(), "main".into()].into_iter().chain(own_name);
    let mut files = stems.map(|stem| folder.join(stem).with_added_extension("lua"));
    files.find(|file| file.is_file()).ok_or_else(|| {
        Report::new(format_args!("{} has no app.lua; name the file to run", folder.display()))
    })
}

/// Suggests the script or subcommand that `missing` is nearest to.
fn hint(missing: &Path) -> String {
    let folder = missing.parent().unwrap_or(Path::new(""));
    let entries = Path::new(".").join(folder).read_dir().into_iter().flatten().flatten();
    let paths = entries.map(|entry| folder.join(entry.file_name()));
    let scripts =
        paths.filter(|path| path.is_dir() || path.extension().is_some_and(|it| it == "lua"));
    let mut known: Vec<String> = scripts.map(|path| path.display().to_string()).collect();
    known.extend(crate::CommandLine::command().get_subcommands().map(|it| it.get_name().into()));
    spelling::hint(&missing.to_string_lossy(), known)
}
