//! The user's cache of unpacked bundles: a folder for each build, and a lock file beside it.
//!
//! A running bundle holds a shared lock on its file, and the file's time says when it last started.

use std::env;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tuirun_terminal::permissions;

/// How long a folder is kept after its bundle last started.
const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 60 * 60);

/// Held alone while pruning, so that no bundle locks a file that is about to be removed.
const PRUNING_LOCK: &str = ".lock";

/// A build's folder, which is not pruned while this lives.
pub struct Claim {
    pub folder: PathBuf,
    /// None where the cache cannot be written or locked, and so cannot be pruned either.
    _lock: Option<File>,
}

/// Claims the folder of the build with this fingerprint. A new build first clears out old ones.
pub fn claim(fingerprint: &str) -> Option<Claim> {
    let cache = user_cache()?.join("tuirun/bundles");
    permissions::private_folders().recursive(true).create(&cache).ok()?;
    let folder = cache.join(fingerprint);
    if !folder.exists() {
        // It is only tidying, and the next new build tries again.
        prune(&cache).ok();
    }
    Some(Claim { _lock: lock_in_use(&cache, &folder).ok(), folder })
}

fn user_cache() -> Option<PathBuf> {
    let named = ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os);
    let in_home = env::home_dir().map(|home| home.join(".cache"));
    named.map(PathBuf::from).chain(in_home).find(|folder| folder.is_absolute())
}

fn open_lock(path: &Path) -> io::Result<File> {
    File::options().read(true).write(true).create(true).truncate(false).open(path)
}

fn lock_in_use(cache: &Path, folder: &Path) -> io::Result<File> {
    let pruning = open_lock(&cache.join(PRUNING_LOCK))?;
    pruning.lock_shared()?;
    let lock = open_lock(&folder.with_added_extension("lock"))?;
    lock.lock_shared()?;
    lock.set_modified(SystemTime::now()).ok();
    Ok(lock)
}

fn prune(cache: &Path) -> io::Result<()> {
    let pruning = open_lock(&cache.join(PRUNING_LOCK))?;
    pruning.try_lock()?;
    for entry in fs::read_dir(cache)?.flatten() {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            remove_if_unused(&entry.path()).ok();
        }
    }
    Ok(())
}

/// A folder with no lock file stays, since nothing says whose it is.
fn remove_if_unused(folder: &Path) -> io::Result<()> {
    let lock_path = folder.with_added_extension("lock");
    let lock = File::options().read(true).write(true).open(&lock_path)?;
    if lock.metadata()?.modified()?.elapsed().is_ok_and(|age| age > KEPT_FOR) {
        lock.try_lock()?;
        fs::remove_dir_all(folder)?;
        fs::remove_file(lock_path)?;
    }
    Ok(())
}
