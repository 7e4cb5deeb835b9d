//! Reading folders, off the app's thread.

use std::path::{Component, Path, PathBuf};

/// One file or folder.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) path: PathBuf,
    /// A link counts as what it leads to, and a broken or looping one as a file.
    pub(super) is_folder: bool,
}

impl Entry {
    pub(super) fn at(path: PathBuf) -> Self {
        Self { is_folder: path.is_dir(), path }
    }
}

pub(super) fn name(path: &Path) -> String {
    let last = path.components().next_back().filter(|last| *last != Component::CurDir);
    last.map(|last| last.as_os_str().to_string_lossy().into_owned()).unwrap_or_default()
}

/// Folders first, and then by name in any case.
pub(super) fn sort(entries: &mut [Entry]) {
    entries.sort_by_cached_key(|entry| {
        let name = name(&entry.path);
        (!entry.is_folder, name.to_lowercase(), name)
    });
}

/// What is in a folder, with whole paths. One that cannot be read is empty.
pub(super) fn read(folder: &Path) -> Vec<Entry> {
    let folder = match (folder.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => folder.to_owned(),
    };
    let whole = match folder.components().any(|part| part == Component::ParentDir) {
        true => folder.canonicalize(),
        false => std::path::absolute(folder),
    };
    let found = whole.and_then(std::fs::read_dir).into_iter().flatten();
    let entry = |found: std::fs::DirEntry| match found.file_type() {
        Ok(kind) if !kind.is_symlink() => Entry { path: found.path(), is_folder: kind.is_dir() },
        _ => Entry::at(found.path()),
    };
    let mut entries: Vec<Entry> = found.flatten().map(entry).collect();
    sort(&mut entries);
    entries
}
