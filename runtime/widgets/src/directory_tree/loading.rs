//! Filling the nodes of a DirectoryTree from their folders.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use tuirun_core::prelude::*;
use tuirun_core::work;
use tuirun_value::{Described, Shared, TypeBuilder};

use super::listing::{self, Entry};
use crate::tree::cursor;
use crate::tree::model::{self, Model, NewNode};
use crate::tree::outline::Key;

/// The `data` of a node.
pub(super) struct DirEntry {
    path: PathBuf,
    is_loaded: bool,
    /// How many times its folder has been asked for, so that a slow answer cannot undo a newer one.
    requests: u64,
}

impl DirEntry {
    pub(super) fn data(path: PathBuf) -> Value {
        Value::object(Self { path, is_loaded: false, requests: 0 })
    }
}

impl Described for DirEntry {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("DirEntry", "The `data` of a node of a DirectoryTree.")
            .constructor("DirEntry(path: string, loaded?: boolean)", |args| {
                let path = args.get::<String>("path")?.into();
                Ok(Self { path, is_loaded: args.get_or("loaded", false)?, requests: 0 })
            })
            .getter("path: string", "The file or folder.", |entry| text(&entry.path))
            .field("loaded: boolean", "Whether the folder has been read.", |entry| {
                &mut entry.is_loaded
            })
    }
}

pub(super) fn text(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

fn entry_of(model: &Model, key: Key) -> Option<Shared<DirEntry>> {
    model.node(key)?.read().ok()?.data.downcast()
}

pub(super) fn path_of(model: &Model, key: Key) -> Option<PathBuf> {
    Some(entry_of(model, key)?.read().ok()?.path.clone())
}

/// Reads the folder of a node, unless that has been done.
pub(super) fn load_once(cx: &mut Context, key: Key) -> Result {
    match model::with(cx, |model| entry_of(model, key))? {
        Some(entry) if !entry.read()?.is_loaded => load(cx, key, Value::Nil),
        _ => Ok(()),
    }
}

/// Reads the folder of a node and the open ones below it, and then calls `on_done` unless it is nil.
pub(super) fn load(cx: &mut Context, key: Key, on_done: Value) -> Result {
    let (entry, folders) = model::with(cx, |model| {
        let is_wanted = |it: &Key| *it == key || model.outline.shape(*it).is_expanded;
        let open = model.outline.subtree(key).filter(is_wanted).filter_map(|it| path_of(model, it));
        (entry_of(model, key), open.collect::<Vec<_>>())
    })?;
    let Some(entry) = entry else { bail!("that node has no DirEntry as its `data`") };
    let request = entry.write().map(|mut entry| {
        (entry.is_loaded, entry.requests) = (true, entry.requests + 1);
        entry.requests
    })?;
    let read = move || {
        let list = |folder: PathBuf| (folder.clone(), listing::read(&folder));
        folders.into_iter().map(list).collect()
    };
    work::spawn(cx.ui, cx.id, read, move |cx, listings| {
        let is_still_there = model::with(cx, |model| entry_of(model, key))?.map(Value::from)
            == Some(entry.clone().into());
        let is_wanted = is_still_there && entry.read()?.requests == request;
        let filled = if is_wanted { fill(cx, key, listings) } else { Ok(()) };
        if !on_done.is_nil() {
            cx.ui.spawn(cx.id, on_done, &[]);
        }
        filled
    })
}

/// Replaces all that is below `top`. The cursor stays on its path, or the nearest folder above it,
/// if that path starts with the path of `top`; a relative root takes the cursor itself.
fn fill(cx: &mut Context, top: Key, mut listings: FxHashMap<PathBuf, Vec<Entry>>) -> Result {
    let (cursor_path, path) = model::with(cx, |model| {
        (model.cursor_key().and_then(|key| path_of(model, key)), path_of(model, top))
    })?;
    let was_below = model::with(cx, |model| {
        model.outline.subtree(top).skip(1).any(|key| Some(key) == model.cursor_key())
    })?;
    let cursor_path = cursor_path.filter(|it| path.as_ref().is_some_and(|top| it.starts_with(top)));
    let mut cursor = top;
    model::remove_children(cx, top)?;
    let mut waiting = Vec::from_iter(path.and_then(|path| Some((top, listings.remove(&path)?))));
    while let Some((parent, entries)) = waiting.pop() {
        for Entry { path, is_folder } in filtered(cx, entries)? {
            let inside = listings.remove(&path).filter(|_| is_folder);
            let holds_cursor = cursor_path.as_ref().is_some_and(|it| it.starts_with(&path));
            let (label, expand) = (listing::name(&path).into(), inside.is_some());
            let data = Value::object(DirEntry { path, is_loaded: expand, requests: 0 });
            let new = NewNode { label, data, expand, allow_expand: is_folder };
            let key = model::add(cx, parent, usize::MAX, new)?;
            cursor = if holds_cursor { key } else { cursor };
            waiting.extend(inside.map(|entries| (key, entries)));
        }
    }
    if was_below { cursor::place(cx, cursor) } else { Ok(()) }
}

/// The entries that a script's `filter_paths` gives back, if there is one.
fn filtered(cx: &mut Context, entries: Vec<Entry>) -> Result<Vec<Entry>> {
    if !cx.ui.script_defines(cx.id, "filter_paths") {
        return Ok(entries);
    }
    let paths = Value::list(entries.iter().map(|entry| text(&entry.path)));
    let kept = cx.ui.call_script(cx.id, "filter_paths", &[paths]).to::<Vec<String>>();
    let kept = kept.map_err(|error| {
        error.prefixed(format_args!("{}:filter_paths: the result ", cx.label(cx.id)))
    })?;
    let mut known: FxHashMap<String, Entry> =
        entries.into_iter().map(|entry| (text(&entry.path), entry)).collect();
    let entry = |path: String| known.remove(&path).unwrap_or_else(|| Entry::at(path.into()));
    let mut kept: Vec<Entry> = kept.into_iter().map(entry).collect();
    listing::sort(&mut kept);
    Ok(kept)
}
