//! Watching a file or a folder for changes.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use mlua::Lua;
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::write::follow_links;
use super::{Outcome, cannot};
use crate::jobs::Job;

/// Changes this close together are one save.
const SETTLE_TIME: Duration = Duration::from_millis(30);

/// A job that sends each list of changed paths, spelled as `path` is.
pub(super) fn watch(lua: &Lua, (path, recursive): (PathBuf, bool)) -> mlua::Result<Outcome<Job>> {
    let (watcher, changes) = match start(&path, recursive) {
        Ok(started) => started,
        Err(error) => return Ok(Err(cannot("watch", &path)(error))),
    };
    let (job, reporter) = Job::open(lua, true)?;
    reporter.on_cancel(|| drop(watcher));
    std::thread::Builder::new().spawn(move || {
        while let Ok(first) = changes.recv() {
            let settled = Instant::now() + SETTLE_TIME;
            let next =
                || changes.recv_timeout(settled.checked_duration_since(Instant::now())?).ok();
            let paths: BTreeSet<PathBuf> = std::iter::from_fn(next).chain([first]).collect();
            reporter.send(|lua| lua.create_sequence_from(paths));
        }
    })?;
    Ok(Ok(job))
}

fn start(path: &Path, recursive: bool) -> io::Result<(RecommendedWatcher, Receiver<PathBuf>)> {
    // A watch on a file ends when an editor replaces it, so its folder is watched instead.
    let (folder, target) = if path.is_dir() {
        (path.canonicalize()?, path.canonicalize()?)
    } else {
        let file = follow_links(path)?;
        let folder = file.parent().unwrap_or(&file).canonicalize()?;
        (folder.clone(), folder.join(file.file_name().unwrap_or_default()))
    };
    let mode = if recursive && path.is_dir() {
        RecursiveMode::Recursive
    } else {
        RecursiveMode::NonRecursive
    };
    let (sender, changes) = mpsc::channel();
    let spelled = path.to_owned();
    let forward = move |event: notify::Result<notify::Event>| {
        let changed = match event {
            // Events were lost, so anything may have changed.
            Ok(event) if event.need_rescan() => vec![target.clone()],
            Ok(event) if !event.kind.is_access() => event.paths,
            _ => return,
        };
        for path in changed {
            if let Ok(inside) = path.strip_prefix(&target) {
                let _ = sender.send(spelled.iter().chain(inside).collect());
            }
        }
    };
    let mut watcher = notify::recommended_watcher(forward).map_err(io::Error::other)?;
    watcher.watch(&folder, mode).map_err(io::Error::other)?;
    Ok((watcher, changes))
}
