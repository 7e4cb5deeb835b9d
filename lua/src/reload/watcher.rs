//! Says when the loaded files are worth reading again.

use std::collections::BTreeSet;
use std::mem::{replace, take};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use notify::event::{AccessKind, AccessMode, ModifyKind};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use tuirun_core::reload::stylesheets;

use super::Sources;
use crate::route::Route;
use crate::runtime::Host;
use crate::scheduler::Doorbell;

/// How long after a write more of the same save may come, where nothing says that it has ended.
const QUIET: Duration = Duration::from_millis(15);

/// How often files are read when the system will not watch them.
const POLL_INTERVAL: Duration = Duration::from_millis(100);

/// How often it is asked again meanwhile.
const RETRY_INTERVAL: Duration = Duration::from_secs(5);

/// What the watching thread shares.
#[derive(Default)]
struct Shared {
    /// The files, the links that lead to them, and the folders of both.
    wanted: BTreeSet<PathBuf>,
    due: Option<Instant>,
}

pub(crate) struct Watcher {
    /// None when the system has no watcher to give.
    system: Option<RecommendedWatcher>,
    shared: Arc<Mutex<Shared>>,
    /// How many stylesheets the app had asked for when they were last noted.
    stylesheet_count: usize,
    /// How many files the watches were last set for.
    file_count: usize,
    /// Whether the files have been read since then. A save may have replaced a link or a folder.
    has_looked: bool,
    /// When the system last refused a watch. Files are polled until it grants them all.
    refused_at: Option<Instant>,
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Watcher {
    pub(crate) fn new(host: &Host) -> Self {
        host.sources.borrow_mut().is_watched = true;
        let shared = Arc::<Mutex<Shared>>::default();
        let (theirs, doorbell) = (Arc::clone(&shared), host.doorbell.clone());
        let system = notify::recommended_watcher(move |event| hear(&theirs, &doorbell, event));
        Self {
            system: system.ok(),
            shared,
            stylesheet_count: 0,
            file_count: 0,
            has_looked: false,
            refused_at: None,
        }
    }

    /// Watches every file that the program has loaded by now.
    pub(crate) fn follow(&mut self, host: &Host) {
        let stylesheet_count = host.ui.with(|ui| Ok(stylesheets::files(ui).len())).unwrap_or(0);
        if replace(&mut self.stylesheet_count, stylesheet_count) != stylesheet_count {
            super::note_stylesheets(host);
        }
        let sources = host.sources.borrow();
        let file_count = sources.paths().len();
        let has_new_files = replace(&mut self.file_count, file_count) != file_count;
        if !has_new_files && !take(&mut self.has_looked) {
            return;
        }
        let may_ask = self.refused_at.is_none_or(|time| time.elapsed() >= RETRY_INTERVAL);
        let has_new_places = (has_new_files || may_ask) && self.set_watches(&sources);
        if has_new_files || has_new_places {
            // A file may have been saved between its reading and now.
            lock(&self.shared).due = Some(Instant::now());
        } else if self.refused_at.is_some() || sources.is_in_grace() {
            lock(&self.shared).due.get_or_insert(Instant::now() + POLL_INTERVAL);
        }
    }

    /// Says whether it watches other places than before, as when a missing folder has been made.
    fn set_watches(&mut self, sources: &Sources) -> bool {
        let routes = sources.paths().filter_map(|path| Route::to(path).ok());
        let files: BTreeSet<PathBuf> = routes.flat_map(Route::links_and_end).collect();
        // A watch on a file ends when an editor replaces it, so folders are watched instead.
        let folders: BTreeSet<PathBuf> =
            files.iter().filter_map(|file| Some(file.parent()?.to_owned())).collect();
        let wanted: BTreeSet<PathBuf> = files.into_iter().chain(folders.iter().cloned()).collect();
        let has_new_places = replace(&mut lock(&self.shared).wanted, wanted.clone()) != wanted;
        let mut watch = |folder: &PathBuf| {
            self.system
                .as_mut()
                .is_some_and(|it| it.watch(folder, RecursiveMode::NonRecursive).is_ok())
        };
        let are_all_watched = folders.iter().fold(true, |all, folder| watch(folder) & all);
        self.refused_at = (!are_all_watched).then(Instant::now);
        has_new_places
    }

    /// How long until the files are to be read, if nothing else happens.
    pub(crate) fn delay(&self) -> Option<Duration> {
        lock(&self.shared).due.map(|due| due.saturating_duration_since(Instant::now()))
    }

    /// Whether the files are to be read now. It says so once.
    pub(crate) fn is_due(&mut self) -> bool {
        let is_due = lock(&self.shared).due.take_if(|due| *due <= Instant::now()).is_some();
        self.has_looked |= is_due;
        is_due
    }
}

fn hear(shared: &Mutex<Shared>, doorbell: &Doorbell, event: notify::Result<Event>) {
    let mut shared = lock(shared);
    let wait = match event {
        Ok(event) if event.need_rescan() => QUIET,
        Ok(event) if event.paths.iter().all(|path| !shared.wanted.contains(path)) => return,
        Ok(event) => match event.kind {
            EventKind::Access(AccessKind::Close(AccessMode::Write))
            | EventKind::Modify(ModifyKind::Name(_)) => Duration::ZERO,
            // Our own reads raise these.
            EventKind::Access(_) => return,
            _ => QUIET,
        },
        Err(_) => QUIET,
    };
    shared.due = Some(Instant::now() + wait);
    drop(shared);
    doorbell.ring();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{Options, Runtime};

    /// Lets the time pass until the files are due, and says whether they then are again.
    fn is_due_again(watcher: &mut Watcher, host: &Host) -> bool {
        lock(&watcher.shared).due.as_mut().map(|due| *due = Instant::now()).expect("a look is due");
        assert!(watcher.is_due());
        watcher.follow(host);
        watcher.delay().is_some()
    }

    #[test]
    fn files_are_polled_until_the_system_watches_them() {
        let folder = tempfile::tempdir().unwrap();
        let Runtime { host, .. } = &Runtime::new(&Options::default()).unwrap();
        host.sources.borrow_mut().expect("part", &[folder.path().join("part.lua")]);
        let mut watcher = Watcher::new(host);
        let system = watcher.system.take();
        watcher.follow(host);
        assert!(is_due_again(&mut watcher, host));
        assert!(watcher.delay() <= Some(POLL_INTERVAL));

        watcher.system = system;
        watcher.refused_at = Some(Instant::now() + RETRY_INTERVAL * 100);
        assert!(is_due_again(&mut watcher, host), "the system is not asked at every look");
        watcher.refused_at = Instant::now().checked_sub(RETRY_INTERVAL);
        assert!(!is_due_again(&mut watcher, host));
    }

    #[test]
    fn files_are_read_again_once_their_new_folder_is_watched() {
        let folder = tempfile::tempdir().unwrap();
        let Runtime { host, .. } = &Runtime::new(&Options::default()).unwrap();
        host.sources.borrow_mut().expect("part", &[folder.path().join("new/part.lua")]);
        let mut watcher = Watcher::new(host);
        // It hears nothing, so only `follow` can make the files due.
        watcher.system = notify::recommended_watcher(|_| ()).ok();
        watcher.follow(host);
        std::fs::create_dir(folder.path().join("new")).unwrap();
        assert!(is_due_again(&mut watcher, host));
        assert!(!is_due_again(&mut watcher, host));
    }
}
