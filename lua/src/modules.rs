//! How `require` finds built-in modules, and the files beside a script.

use std::io;
use std::path::{Path, PathBuf};

use mlua::{Function, IntoLuaMulti, Lua, Table};

use crate::runtime::Host;

/// A user's source file as text, however it was saved.
pub(crate) fn read_source(path: &Path) -> io::Result<String> {
    Ok(tuirun_text::decode(&std::fs::read(path)?))
}

/// Compiles a user's file. Its first line may be a shebang.
pub(crate) fn load_file(lua: &Lua, path: &Path) -> mlua::Result<Function> {
    let mut source = read_source(path).map_err(|error| {
        mlua::Error::runtime(format_args!("cannot read {}: {error}", path.display()))
    })?;
    if source.starts_with('#') {
        source.insert_str(0, "--");
    }
    lua.load(source).set_name(format!("@{}", path.display())).into_function()
}

/// Compiles a module of the standard library. Its name in a traceback tells it from users' files.
pub(crate) fn load_built_in(lua: &Lua, name: &str) -> mlua::Result<Option<Function>> {
    let compile = |source| lua.load(source).set_name(format!("=[{name}]")).into_function();
    tuirun_stdlib::source(name).map(compile).transpose()
}

fn find_beside(folder: &Path, name: &str) -> Option<PathBuf> {
    let stem = name.replace('.', "/");
    let candidates = [format!("{stem}.lua"), format!("{stem}/init.lua")];
    candidates.into_iter().map(|file| folder.join(file)).find(|path| path.is_file())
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
        let folder = Host::of(lua)?.folder.borrow().clone();
        match find_beside(&folder, &name) {
            Some(path) => (load_file(lua, &path)?, path.to_string_lossy()).into_lua_multi(lua),
            None => format!("no file '{}.lua'", folder.join(name.replace('.', "/")).display())
                .into_lua_multi(lua),
        }
    })?;
    crate::rocks::install(lua)?;
    let searchers: Table = lua.globals().get::<Table>("package")?.get("searchers")?;
    searchers.raw_insert(2, searcher)
}
