//! The files of a project.

use std::path::{Path, PathBuf};

use tuirun_lua::Report;

/// Folders of other people's code, which a search leaves out along with hidden ones.
const SKIPPED_FOLDERS: [&str; 3] = ["lua_modules", "node_modules", "target"];

/// The files under `folder`, sorted. Links to folders are not followed.
pub fn under(folder: &Path) -> Result<Vec<PathBuf>, Report> {
    let unreadable = |error| Report::new(format_args!("cannot read {}: {error}", folder.display()));
    let mut files = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)?.flatten() {
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
        let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
        if name.starts_with('.') || is_folder && SKIPPED_FOLDERS.contains(&name.as_str()) {
            continue;
        }
        if is_folder {
            files.extend(under(&path)?);
        } else if path.is_file() {
            files.push(path.strip_prefix(".").unwrap_or(&path).to_owned());
        }
    }
    files.sort();
    Ok(files)
}
