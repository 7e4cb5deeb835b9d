//! Puts a bundle's files on the disk, where every way of opening a file can find them.

use std::env;
use std::fs;
use std::io;
use std::path::Path;

use tempfile::TempDir;
use tuirun_lua::Report;
use tuirun_terminal::permissions;

use super::cache::{self, Claim};
use super::contents::is_code;
use super::payload::Payload;
use super::replace_file;
use crate::files::cannot;

/// Where the files are.
pub enum Folder {
    /// In the user's cache, for the next run too.
    Cached(Claim),
    /// Somewhere that goes when the app ends.
    Temporary(TempDir),
}

impl Folder {
    pub fn path(&self) -> &Path {
        match self {
            Self::Cached(claim) => &claim.folder,
            Self::Temporary(folder) => folder.path(),
        }
    }
}

pub fn unpack(payload: &Payload) -> Result<Folder, Report> {
    let cached = cache::claim(&payload.fingerprint());
    if let Some(claim) = cached.filter(|claim| fill(&claim.folder, payload).is_ok()) {
        return Ok(Folder::Cached(claim));
    }
    let mut builder = tempfile::Builder::new();
    if let Some(permissions) = permissions::for_private_folder() {
        builder.permissions(permissions);
    }
    let unpacked = builder.prefix("tuirun-").tempdir();
    let unpacked = unpacked.and_then(|folder| fill(folder.path(), payload).map(|()| folder));
    unpacked.map(Folder::Temporary).map_err(|cause| {
        let way_out = format!("{cause}; set XDG_CACHE_HOME to a folder that you can write to");
        cannot("unpack the app in", &env::temp_dir())(way_out)
    })
}

/// Writes each file that is missing, and any code that has been changed. Data may have been
/// changed by the app itself, so it stays as it is.
fn fill(folder: &Path, payload: &Payload) -> io::Result<()> {
    permissions::private_folders().recursive(true).create(folder)?;
    for file in &payload.files {
        let path = folder.join(&file.name);
        let is_in_place = match is_code(&path) || file.name == payload.entry {
            true => fs::read(&path).is_ok_and(|content| content == file.content),
            false => path.exists(),
        };
        if !is_in_place {
            replace_file(&path, &file.content, file.is_executable)?;
        }
    }
    Ok(())
}
