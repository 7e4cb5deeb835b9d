//! Writing a file so that a crash or a full disk leaves the old content or the new, never a part.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

use mlua::{BString, Lua};

use super::cannot;
use crate::jobs::Job;

const MAX_LINKS: usize = 40;

/// Each write waits for the one before it, so the last to be asked for wins.
static LAST_WRITE: Mutex<Option<JoinHandle<()>>> = Mutex::new(None);

fn last_write() -> MutexGuard<'static, Option<JoinHandle<()>>> {
    LAST_WRITE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Waits for every write, so that an app that saves and quits loses nothing.
pub(crate) fn finish_writes() {
    let mut last = last_write();
    let _ = last.take().map(JoinHandle::join);
}

pub(super) fn write(lua: &Lua, (path, content): (PathBuf, BString)) -> mlua::Result<Job> {
    let (job, reporter) = Job::open(lua, false)?;
    // A pipe or a device cannot be replaced, and may block for ever.
    let is_stream = path.metadata().is_ok_and(|metadata| !metadata.is_file());
    let mut last = last_write();
    let earlier = last.take_if(|_| !is_stream);
    let writer = thread::Builder::new().spawn(move || {
        let _ = earlier.map(JoinHandle::join);
        let written =
            if is_stream { std::fs::write(&path, &content) } else { replace(&path, &content) };
        let outcome = written.map(|()| true).map_err(cannot("write", &path));
        reporter.send(|_| Ok(outcome));
    })?;
    if !is_stream {
        *last = Some(writer);
    }
    Ok(job)
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let target = follow_links(path)?;
    // Renaming would replace a file that its owner has made read-only.
    let old = match File::options().write(true).open(&target) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        opened => Some(opened?.metadata()?),
    };
    let folder = target.parent().ok_or(ErrorKind::IsADirectory)?;
    let mut draft = tempfile::Builder::new()
        .prefix(".tuirun-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        take_on_rights(draft.as_file(), &old)?;
    }
    draft.as_file_mut().write_all(content)?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    // Not every system can flush a folder, and the file is whole either way.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

fn take_on_rights(file: &File, old: &Metadata) -> io::Result<()> {
    tuirun_terminal::permissions::copy_owner(file, old);
    file.set_permissions(old.permissions())
}

/// The absolute path that `path` leads to, whether or not a file is there.
pub(super) fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        match path.read_link() {
            Ok(target) => path = path.parent().unwrap_or(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}
