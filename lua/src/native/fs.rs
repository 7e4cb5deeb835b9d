//! `tui.native.fs`: files and folders. A failure is `nil` and a message that names the path.

mod watch;
mod write;

use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use mlua::{BString, IntoLua, Lua, Table};

use super::stream;
use crate::jobs::Job;
pub(crate) use write::finish_writes;

/// A larger file is not read whole, so that one such as `/dev/zero` cannot take all memory.
const MAX_READ_BYTES: u64 = 1 << 30;

pub(super) type Outcome<T> = Result<T, String>;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let absolute = |_: &Lua, path: PathBuf| Ok(std::path::absolute(&path).unwrap_or(path));
    lua.create_table_from([
        ("absolute", lua.create_function(absolute)?),
        ("chunks", lua.create_function(chunks)?),
        ("home", lua.create_function(|_, ()| Ok(std::env::home_dir()))?),
        ("list", lua.create_function(list)?),
        ("mkdir", lua.create_function(mkdir)?),
        ("read", lua.create_function(read)?),
        ("remove", lua.create_function(remove)?),
        ("rename", lua.create_function(rename)?),
        ("stat", lua.create_function(stat)?),
        ("watch", lua.create_function(watch::watch)?),
        ("write", lua.create_function(write::write)?),
    ])
}

/// Words an error as `cannot read notes.txt: Permission denied`.
pub(super) fn cannot(verb: &str, path: &Path) -> impl Fn(io::Error) -> String + use<> {
    let start = format!("cannot {verb} {}", path.display());
    move |error| {
        let cause = error.to_string();
        format!("{start}: {}", cause.split(" (os error").next().unwrap_or_default())
    }
}

fn read(lua: &Lua, path: PathBuf) -> mlua::Result<Job> {
    Job::spawn(lua, move |reporter| {
        let bytes = read_whole(&path).map(BString::from).map_err(cannot("read", &path));
        reporter.send(|_| Ok(bytes));
    })
}

fn read_whole(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    io::Read::read_to_end(&mut io::Read::take(File::open(path)?, MAX_READ_BYTES + 1), &mut bytes)?;
    if bytes.len() as u64 > MAX_READ_BYTES {
        return Err(io::Error::other("it is over 1 GiB; `tui.fs.lines` reads it in pieces"));
    }
    Ok(bytes)
}

/// Sends `true` once the file is open, and then its text in pieces.
fn chunks(lua: &Lua, (path, label): (PathBuf, Option<BString>)) -> mlua::Result<Job> {
    Job::spawn(lua, move |reporter| {
        let text =
            File::open(&path).and_then(|file| stream::transcoded(file, stream::encoding(label)));
        let pumped = text.and_then(|text| {
            reporter.send(|_| Ok(true));
            stream::pump(text, |chunk| reporter.send(|_| Ok(chunk)))
        });
        if let Err(message) = pumped.map_err(cannot("read", &path)) {
            reporter.send(|_| Ok((mlua::Nil, message)));
        }
    })
}

struct Entry {
    path: PathBuf,
    is_link: bool,
    /// Of what a link leads to, unless it is broken.
    metadata: Metadata,
}

impl Entry {
    fn at(path: PathBuf) -> io::Result<Self> {
        let own = path.symlink_metadata()?;
        let is_link = own.is_symlink();
        Ok(Self {
            metadata: if is_link { path.metadata().unwrap_or(own) } else { own },
            path,
            is_link,
        })
    }
}

impl IntoLua for Entry {
    fn into_lua(self, lua: &Lua) -> mlua::Result<mlua::Value> {
        let Self { path, is_link, metadata } = self;
        let modified = metadata.modified().ok().and_then(|it| it.duration_since(UNIX_EPOCH).ok());
        let kind = match (metadata.is_file(), metadata.is_dir()) {
            (true, _) => "file",
            (_, true) => "directory",
            _ => "other",
        };
        let entry = lua.create_table()?;
        entry.set("name", path.file_name().unwrap_or(path.as_os_str()))?;
        entry.set("path", path)?;
        entry.set("type", kind)?;
        entry.set("size", metadata.len())?;
        entry.set("modified", modified.unwrap_or_default().as_secs_f64())?;
        entry.set("is_link", is_link)?;
        entry.into_lua(lua)
    }
}

fn stat(_: &Lua, path: PathBuf) -> mlua::Result<Outcome<Entry>> {
    let fault = cannot("read", &path);
    Ok(Entry::at(path).map_err(fault))
}

fn list(lua: &Lua, path: PathBuf) -> mlua::Result<Job> {
    Job::spawn(lua, move |reporter| {
        let entries = path.read_dir().map_err(cannot("list", &path)).map(|found| {
            // What has gone since it was listed is left out.
            let entries = found.flatten().flat_map(|entry| Entry::at(entry.path()));
            let mut entries: Vec<Entry> = entries.collect();
            entries.sort_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
            entries
        });
        reporter.send(|_| Ok(entries));
    })
}

fn mkdir(_: &Lua, path: PathBuf) -> mlua::Result<Outcome<bool>> {
    Ok(fs::create_dir_all(&path).map(|()| true).map_err(cannot("create", &path)))
}

fn remove(_: &Lua, path: PathBuf) -> mlua::Result<Outcome<bool>> {
    let is_folder = path.symlink_metadata().is_ok_and(|metadata| metadata.is_dir());
    let removed = if is_folder { fs::remove_dir(&path) } else { fs::remove_file(&path) };
    Ok(removed.map(|()| true).map_err(cannot("remove", &path)))
}

fn rename(_: &Lua, (from, to): (PathBuf, PathBuf)) -> mlua::Result<Outcome<bool>> {
    let fault = cannot(&format!("rename {} to", from.display()), &to);
    Ok(fs::rename(from, to).map(|()| true).map_err(fault))
}
