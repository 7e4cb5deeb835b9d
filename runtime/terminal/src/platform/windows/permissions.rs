//! On Windows, a file takes its rights from its folder.

use std::fs::{DirBuilder, File, Metadata, Permissions};
use std::path::Path;

/// No: a file's name says whether it can be run.
pub fn is_executable(_: &Metadata) -> bool {
    false
}

/// No: each user has a temporary folder of their own.
pub fn is_shared(_: &Path) -> bool {
    false
}

/// There is nothing to ask for.
pub fn for_new_file(_: bool) -> Option<Permissions> {
    None
}

/// There is nothing to ask for.
pub fn for_private_folder() -> Option<Permissions> {
    None
}

/// Makes ordinary folders.
pub fn private_folders() -> DirBuilder {
    DirBuilder::new()
}

/// Does nothing.
pub fn copy_owner(_: &File, _: &Metadata) {}
