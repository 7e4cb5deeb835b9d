//! Lists and compiles the Lua modules under `tui/`, so that adding one is adding a file.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use mlua::Lua;

fn collect(folder: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "lua") {
            files.push(path);
        }
    }
    Ok(())
}

/// What Lua loads for a module: bytecode, unless the target could not read this machine's.
fn compile(lua: &Lua, name: &str, file: &Path) -> Result<Vec<u8>, Box<dyn Error>> {
    let source = fs::read(file)?;
    let function = lua.load(&source).set_name(format!("=[{name}]")).into_function()?;
    let is_little_endian = env::var("CARGO_CFG_TARGET_ENDIAN")? == "little";
    Ok(if is_little_endian == cfg!(target_endian = "little") {
        function.dump(false)
    } else {
        source
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=tui");
    let (lua, output) = (Lua::new(), PathBuf::from(env::var("OUT_DIR")?));
    let mut files = Vec::new();
    collect(Path::new("tui"), &mut files)?;
    files.sort();
    let (mut sources, mut chunks) = (String::new(), String::new());
    for file in files {
        let path = file.to_string_lossy().replace('\\', "/");
        let name = path.trim_end_matches(".lua").trim_end_matches("/init").replace('/', ".");
        fs::write(output.join(&name), compile(&lua, &name, &file)?)?;
        writeln!(
            sources,
            r#"("{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{path}"))),"#
        )?;
        writeln!(chunks, r#"("{name}", include_bytes!(concat!(env!("OUT_DIR"), "/{name}"))),"#)?;
    }
    fs::write(output.join("modules.rs"), format!("&[{sources}]"))?;
    Ok(fs::write(output.join("chunks.rs"), format!("&[{chunks}]"))?)
}
