//! Who may run and read a bundle's files, on the platforms that have a say in it.

pub use platform::{for_new_file, for_private_folder, is_executable, private_folders};

#[cfg(unix)]
mod platform {
    use std::fs::{DirBuilder, Metadata, Permissions};
    use std::os::unix::fs::{DirBuilderExt, PermissionsExt};

    const OWNER_ONLY: u32 = 0o700;

    pub fn is_executable(file: &Metadata) -> bool {
        file.permissions().mode() & 0o100 != 0
    }

    /// What to ask for; the user's umask takes from it.
    pub fn for_new_file(is_executable: bool) -> Option<Permissions> {
        Some(Permissions::from_mode(if is_executable { 0o777 } else { 0o666 }))
    }

    pub fn for_private_folder() -> Option<Permissions> {
        Some(Permissions::from_mode(OWNER_ONLY))
    }

    pub fn private_folders() -> DirBuilder {
        let mut builder = DirBuilder::new();
        builder.mode(OWNER_ONLY);
        builder
    }
}

#[cfg(not(unix))]
mod platform {
    use std::fs::{DirBuilder, Metadata, Permissions};

    pub fn is_executable(_: &Metadata) -> bool {
        false
    }

    pub fn for_new_file(_: bool) -> Option<Permissions> {
        None
    }

    pub fn for_private_folder() -> Option<Permissions> {
        None
    }

    pub fn private_folders() -> DirBuilder {
        DirBuilder::new()
    }
}
