//! Watching a file or a folder for changes. It is the path that is watched, whatever comes to lie
//! there.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use mlua::Lua;
use notify::event::ModifyKind;
use notify::{Config, Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

use super::write::follow_links;
use super::{Outcome, cannot};
use crate::jobs::{Job, Reporter};
use crate::route::{End, Route};

/// Changes this close together are one save.
const SETTLE_TIME: Duration = Duration::from_millis(30);

/// How soon watches are set again, when that has failed.
const RETRY_TIME: Duration = Duration::from_millis(500);

/// How many of the last steps to a path are watched. Outside Linux, a watch costs as much as all
/// that is below its folder, or keeps the folder from being renamed.
const WATCHED_STEPS: usize = if cfg!(target_os = "linux") { usize::MAX } else { 2 };

enum News {
    /// This real path has changed: the target, or something in it.
    Changed(PathBuf),
    /// The path may name something else by now.
    Rerouted,
    /// The system has dropped events, so anything may have changed.
    Lost,
    Cancelled,
}

/// A job that sends each list of changed paths, spelled as `path` is.
pub(super) fn watch(lua: &Lua, (path, recursive): (PathBuf, bool)) -> mlua::Result<Outcome<Job>> {
    let (sender, news) = mpsc::channel();
    let watch = match Watch::start(&path, recursive, sender.clone()) {
        Ok(watch) => watch,
        Err(error) => return Ok(Err(cannot("watch", &path)(error))),
    };
    let (job, reporter) = Job::open(lua, true)?;
    reporter.on_cancel(move || drop(sender.send(News::Cancelled)));
    std::thread::Builder::new().spawn(move || watch.report(&news, &reporter))?;
    Ok(Ok(job))
}

struct Watch {
    path: PathBuf,
    recursive: bool,
    sender: Sender<News>,
    route: Route,
    /// Whether something was at the path at the last report.
    exists: bool,
    /// Its watches last as long as it does.
    _system: RecommendedWatcher,
}

impl Watch {
    fn start(path: &Path, recursive: bool, sender: Sender<News>) -> io::Result<Self> {
        // The folder may go missing later, but at the start that is more likely a mistake.
        follow_links(path)?.parent().map(Path::read_dir).transpose()?;
        Self::new(path, recursive, sender)
    }

    fn new(path: &Path, recursive: bool, sender: Sender<News>) -> io::Result<Self> {
        let route = Route::to(path)?;
        let (heard_on, heard_by) = (route.clone(), sender.clone());
        let hear = move |event| {
            for news in interpret(&heard_on, event) {
                let _ = heard_by.send(news);
            }
        };
        let config = Config::default().with_event_kinds(EventKindMask::CORE);
        let mut system = RecommendedWatcher::new(hear, config).map_err(io::Error::other)?;
        let steps = &route.steps[route.steps.len().saturating_sub(WATCHED_STEPS)..];
        for folder in steps.iter().filter_map(|step| step.parent()).collect::<BTreeSet<_>>() {
            // One that we may pass through but not read is not ours to be replaced either.
            let _ = system.watch(folder, RecursiveMode::NonRecursive);
        }
        let watched = match &route.end {
            End::Folder(folder) if recursive => system.watch(folder, RecursiveMode::Recursive),
            End::Folder(folder) => system.watch(folder, RecursiveMode::NonRecursive),
            // A watch on a file ends when an editor replaces it, so its folder is watched instead.
            End::File(file) => {
                system.watch(file.parent().unwrap_or(file), RecursiveMode::NonRecursive)
            }
            End::Nowhere => Ok(()),
        };
        watched.map_err(io::Error::other)?;
        if Route::to(path)? != route {
            let _ = sender.send(News::Rerouted);
        }
        let (exists, path) = (path.exists(), path.to_owned());
        Ok(Self { path, recursive, sender, route, exists, _system: system })
    }

    fn report(mut self, news: &Receiver<News>, reporter: &Reporter) {
        let mut is_stale = false;
        loop {
            let first = match news.recv_timeout(if is_stale { RETRY_TIME } else { Duration::MAX }) {
                Err(RecvTimeoutError::Timeout) => News::Rerouted,
                received => received.unwrap_or(News::Cancelled),
            };
            let settled = Instant::now() + SETTLE_TIME;
            let next = || news.recv_timeout(settled.checked_duration_since(Instant::now())?).ok();
            let (mut paths, mut has_lost) = (BTreeSet::new(), false);
            for news in std::iter::once(first).chain(std::iter::from_fn(next)) {
                match news {
                    News::Changed(real) => paths.extend(self.spelled(&real)),
                    News::Rerouted => is_stale = true,
                    News::Lost => has_lost = true,
                    News::Cancelled => return,
                }
            }
            // An editor's save may also have put a link or a folder where the file was.
            is_stale |= has_lost || Route::to(&self.path).is_ok_and(|route| route != self.route);
            if is_stale && let Ok(next) = Self::new(&self.path, self.recursive, self.sender.clone())
            {
                if self.exists || next.exists || has_lost {
                    paths.insert(self.path.clone());
                }
                (self, is_stale) = (next, false);
            }
            self.exists = self.path.exists();
            if !paths.is_empty() {
                reporter.send(|lua| lua.create_sequence_from(paths));
            }
        }
    }

    fn spelled(&self, real: &Path) -> Option<PathBuf> {
        Some(self.path.iter().chain(real.strip_prefix(self.route.target()?).ok()?).collect())
    }
}

fn interpret(route: &Route, event: notify::Result<Event>) -> Vec<News> {
    let event = match event {
        Ok(event) if event.need_rescan() => return vec![News::Lost],
        Ok(event) if !event.kind.is_access() => event,
        _ => return Vec::new(),
    };
    let is_move = matches!(
        event.kind,
        EventKind::Create(_) | EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_))
    );
    let news = |path: PathBuf| match &route.end {
        End::File(file) if path == *file => Some(News::Changed(path)),
        _ if is_move && route.steps.contains(&path) => Some(News::Rerouted),
        End::Folder(folder) if path.starts_with(folder) => Some(News::Changed(path)),
        _ => None,
    };
    event.paths.into_iter().filter_map(news).collect()
}
