//! The files of a project.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use tuirun_lua::Report;
use walkdir::{DirEntry, WalkDir};

/// Folders of other people's code, which a search leaves out along with hidden ones.
const SKIPPED_FOLDERS: [&str; 3] = ["lua_modules", "node_modules", "target"];

/// The error for a failure to `verb` the file at `path`.
pub fn cannot<E: Display>(verb: &str, path: &Path) -> impl Fn(E) -> Report {
    move |cause| Report::new(format_args!("cannot {verb} {}: {cause}", path.display()))
}

/// Whether `path` ends in this extension, in either case.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Whether `path` is named as a file of tests.
pub fn is_test(path: &Path) -> bool {
    ["_test.lua", "_spec.lua"].iter().any(|end| path.to_string_lossy().ends_with(end))
}

/// The files under `folder`, sorted. Links to folders are not followed.
pub fn under(folder: &Path) -> Result<Vec<PathBuf>, Report> {
    walk(WalkDir::new(folder))
}

/// As [`under`], but also the files in folders that are linked to.
pub fn reachable_from(folder: &Path) -> Result<Vec<PathBuf>, Report> {
    walk(WalkDir::new(folder).follow_links(true))
}

fn is_skipped(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    name.starts_with('.') || entry.file_type().is_dir() && SKIPPED_FOLDERS.contains(&&*name)
}

fn walk(walker: WalkDir) -> Result<Vec<PathBuf>, Report> {
    let mut files = Vec::new();
    for entry in walker.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_skipped(entry)) {
        match entry {
            Ok(entry) if entry.path().is_file() => {
                files.push(entry.path().strip_prefix(".").unwrap_or(entry.path()).to_owned());
            }
            Ok(_) => {}
            // A link that leads nowhere, or round in a circle, holds no files.
            Err(error) => match (error.path(), error.io_error()) {
                (Some(path), Some(cause)) if path.exists() => {
                    return Err(cannot("read", path)(cause));
                }
                _ => {}
            },
        }
    }
    files.sort();
    Ok(files)
}
