//! Other people's modules: those in a project's `lua_modules`, and those of the system.

use std::path::{Path, PathBuf};

use mlua::{Function, IntoLuaMulti, Lua, MultiValue, Table};
use tuirun_terminal::permissions::is_shared;

use crate::modules::loader;
use crate::runtime::Host;

/// Where in a `lua_modules` LuaRocks puts Lua and C modules, and where people put them by hand.
const SOURCE_FOLDERS: [&str; 2] = ["share/lua/5.4", ""];
const LIBRARY_FOLDERS: [&str; 2] = ["lib/lua/5.4", ""];
const LIBRARY_EXTENSION: &str = if cfg!(windows) { "dll" } else { "so" };

/// The `lua_modules` of the project whose script is in `folder`: the nearest one at or above it.
pub fn find_rocks(folder: &Path) -> Option<PathBuf> {
    let folder = Path::new(".").join(folder).canonicalize().ok()?;
    let above = folder.ancestors().skip(1).take_while(|above| !is_shared(above));
    [&*folder].into_iter().chain(above).map(|it| it.join("lua_modules")).find(|tree| tree.is_dir())
}

/// Has `require` look in the project's `lua_modules` before `package.path`, and in the system's
/// folders after it.
pub(crate) fn install(lua: &Lua) -> mlua::Result<()> {
    let package: Table = lua.globals().get("package")?;
    package.get::<Table>("searchers")?.raw_insert(2, lua.create_function(search)?)?;
    let libraries =
        ["lib".into(), "lib64".into(), format!("lib/{}-linux-gnu", std::env::consts::ARCH)]
            .map(|folder| format!("/usr/{folder}/lua/5.4/?.so"));
    let additions = [
        ("path", "/usr/share/lua/5.4/?.lua;/usr/share/lua/5.4/?/init.lua".to_owned()),
        ("cpath", libraries.join(";")),
    ];
    for (key, added) in additions {
        let mut path: mlua::BString = package.get(key)?;
        // Lua's own default is there unless LUA_PATH or LUA_CPATH has replaced it.
        if path.split(|&byte| byte == b';').any(|entry| entry.starts_with(b"/usr/local/")) {
            path.extend(format!(";{added}").bytes());
            package.set(key, path)?;
        }
    }
    Ok(())
}

fn search(lua: &Lua, name: String) -> mlua::Result<MultiValue> {
    let folder = Host::of(lua)?.folder.borrow().clone();
    let tree = find_rocks(&folder);
    let within = |folders: [&'static str; 2]| {
        tree.iter().flat_map(move |tree| folders.map(|inner| tree.join(inner)))
    };
    let stem = name.replace('.', "/");
    let mut sources = within(SOURCE_FOLDERS)
        .flat_map(|folder| [".lua", "/init.lua"].map(|end| folder.join(format!("{stem}{end}"))));
    if let Some(path) = sources.find(|path| path.is_file()) {
        return loader(lua, &name, &path);
    }
    // One library may hold a module and all of those under it.
    let root = name.split('.').next().unwrap_or_default();
    for file in [stem.as_str(), root] {
        let folders = [Path::new(".").join(&folder)].into_iter().chain(within(LIBRARY_FOLDERS));
        let mut libraries =
            folders.map(|folder| folder.join(format!("{file}.{LIBRARY_EXTENSION}")));
        let Some(path) = libraries.find(|path| path.is_file()) else { continue };
        match open_library(lua, &path, &name)? {
            Ok(open) => return (open, path.to_string_lossy()).into_lua_multi(lua),
            Err(cause) if file == stem => {
                return Err(mlua::Error::runtime(format_args!(
                    "cannot load the module `{name}`, which must be built for Lua 5.4: {cause}"
                )));
            }
            Err(_) => {}
        }
    }
    tree.map(|tree| format!("no module '{name}' in {}", tree.display())).into_lua_multi(lua)
}

/// The function that opens the module `name` in a C library, or why there is none.
fn open_library(lua: &Lua, path: &Path, name: &str) -> mlua::Result<Result<Function, String>> {
    let symbol = name.split('-').next().unwrap_or(name).replace('.', "_");
    let load: Function = lua.globals().get::<Table>("package")?.get("loadlib")?;
    let (open, cause): (Option<Function>, Option<String>) =
        load.call((path, format!("luaopen_{symbol}")))?;
    Ok(open.ok_or_else(|| cause.unwrap_or_default()))
}
