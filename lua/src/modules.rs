//! How `require` finds built-in modules, and the files beside a script.

use std::io;
use std::path::{Path, PathBuf};

use mlua::{Function, IntoLuaMulti, Lua, MultiValue, Table};

use crate::runtime::Host;

/// A user's source file as text, however it was saved.
pub(crate) fn read_source(path: &Path) -> io::Result<String> {
    Ok(tuirun_text::decode(&std::fs::read(path)?))
}

/// Compiles a user's file, which is the module `name` or else a script, and notes it for reloading.
pub(crate) fn load_file(lua: &Lua, name: Option<&str>, path: &Path) -> mlua::Result<Function> {
    let host = Host::of(lua)?;
    let source = host.sources.borrow_mut().load(name, path).map_err(|error| {
        mlua::Error::runtime(format_args!("cannot read {}: {error}", path.display()))
    })?;
    let compiled = host.sources.borrow().compiled(path);
    compiled.map_or_else(|| compile(lua, path, source), Ok)
}

/// Compiles the text of a user's file. Its first line may be a shebang.
pub(crate) fn compile(lua: &Lua, path: &Path, mut source: String) -> mlua::Result<Function> {
    if source.starts_with('#') {
        source.insert_str(0, "--");
    }
    lua.load(source).set_name(format!("@{}", path.display())).into_function()
}

/// Loads a module of the standard library. Its name in a traceback tells it from users' files.
pub(crate) fn load_built_in(lua: &Lua, name: &str) -> mlua::Result<Option<Function>> {
    let load = |chunk| lua.load(chunk).set_name(format!("=[{name}]")).into_function();
    tuirun_stdlib::chunk(name).map(load).transpose()
}

/// What a searcher gives for the module `name` in the file at `path`.
pub(crate) fn loader(lua: &Lua, name: &str, path: &Path) -> mlua::Result<MultiValue> {
    (load_file(lua, Some(name), path)?, path.to_string_lossy()).into_lua_multi(lua)
}

fn candidates_beside(folder: &Path, name: &str) -> [PathBuf; 2] {
    let stem = name.replace('.', "/");
    [format!("{stem}.lua"), format!("{stem}/init.lua")].map(|file| folder.join(file))
}

/// Stands in for Lua's searcher of `package.path`, whose files would not reload.
fn search_path(lua: &Lua, name: String) -> mlua::Result<MultiValue> {
    let package: Table = lua.globals().get("package")?;
    let search: Function = package.get("searchpath")?;
    match search.call((name.as_str(), package.get::<mlua::Value>("path")?))? {
        (Some::<PathBuf>(path), _) => loader(lua, &name, &path),
        (None, tried) => Ok(MultiValue::from_iter([tried])),
    }
}

/// Puts our searcher before Lua's own file searchers.
pub(crate) fn install(lua: &Lua) -> mlua::Result<()> {
    let searcher = lua.create_function(|lua, name: String| {
        if let Some(open) = crate::native::find(&name) {
            return lua.create_function(move |lua, ()| open(lua))?.into_lua_multi(lua);
        }
        if let Some(chunk) = load_built_in(lua, &name)? {
            return chunk.into_lua_multi(lua);
        }
        let host = Host::of(lua)?;
        let candidates = candidates_beside(&host.folder.borrow(), &name);
        if let Some(path) = candidates.iter().find(|path| path.is_file()) {
            return loader(lua, &name, path);
        }
        host.sources.borrow_mut().expect(&name, &candidates);
        format!("no file '{}'", candidates[0].display()).into_lua_multi(lua)
    })?;
    let searchers: Table = lua.globals().get::<Table>("package")?.get("searchers")?;
    searchers.raw_set(2, lua.create_function(search_path)?)?;
    crate::rocks::install(lua)?;
    searchers.raw_insert(2, searcher)
}
