//! Who owns a file, and who may run and read it.

use std::fs::{DirBuilder, File, Metadata, Permissions};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, fchown};
use std::path::Path;

const OWNER_ONLY: u32 = 0o700;

/// Whether its owner may run `file`.
pub fn is_executable(file: &Metadata) -> bool {
    file.permissions().mode() & 0o100 != 0
}

/// Whether `folder` is one such as `/tmp`, where any user can put files.
pub fn is_shared(folder: &Path) -> bool {
    folder.metadata().is_ok_and(|it| it.permissions().mode() & 0o1002 == 0o1002)
}

/// What to ask for; the user's umask takes from it.
pub fn for_new_file(is_executable: bool) -> Option<Permissions> {
    Some(Permissions::from_mode(if is_executable { 0o777 } else { 0o666 }))
}

/// Those of a folder that only its owner can open.
pub fn for_private_folder() -> Option<Permissions> {
    Some(Permissions::from_mode(OWNER_ONLY))
}

/// Makes such folders.
pub fn private_folders() -> DirBuilder {
    let mut builder = DirBuilder::new();
    builder.mode(OWNER_ONLY);
    builder
}

/// Gives `file` the owner and group of `old`, as far as is allowed.
pub fn copy_owner(file: &File, old: &Metadata) {
    // Only root may give a file away; anyone may keep a group of their own.
    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}
