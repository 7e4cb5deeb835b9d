//! Chooses the files of a bundle.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};

use regex::Regex;
use tuirun_css::Fault;
use tuirun_lua::{Report, find_rocks, find_syntax_error};
use tuirun_terminal::permissions;

use super::payload::{Packed, Payload};
use crate::files::{self, cannot, has_extension, is_test};

const TEST_FOLDERS: [&str; 3] = ["spec", "test", "tests"];
/// What LuaRocks installs that no program loads.
const ROCK_RECORDS: [&str; 3] = ["bin", "lib/luarocks", "share/man"];
const STANDARD_MODULES: [&str; 10] =
    ["coroutine", "debug", "io", "math", "os", "package", "string", "table", "tui", "utf8"];

/// What will be packed, and what may be missing from it.
pub struct Contents {
    pub payload: Payload,
    pub warnings: BTreeSet<String>,
}

/// Whether `path` is a module or a stylesheet.
pub fn is_code(path: &Path) -> bool {
    ["lua", "so", "dll"].iter().any(|kind| has_extension(path, kind)) || is_stylesheet(path)
}

fn is_stylesheet(path: &Path) -> bool {
    has_extension(path, "tcss") || has_extension(path, "css")
}

impl Contents {
    /// The code in the script's folder and `lua_modules`, and all that `included` names.
    pub fn gather(script: &Path, included: &[PathBuf], output: &Path) -> Result<Self, Report> {
        let text = read_text(script)?;
        if let Some(error) = find_syntax_error(&text) {
            let file = script.to_string_lossy();
            return Err(Report::new(Fault::at(&file, 1, &text, error.range, error.message)));
        }
        let entry = resolved(script)?;
        let folder = entry.parent().unwrap_or(&entry);
        let mut paths = own_code(folder)?;
        paths.insert(entry.clone());
        let is_script = |path: &&PathBuf| has_extension(path, "lua") || **path == entry;
        let scripts: Vec<PathBuf> = paths.iter().filter(is_script).cloned().collect();
        paths.extend(rocks(folder)?);
        for path in included {
            paths.extend(named(path)?);
        }
        // An earlier bundle is neither packed nor warned of, though its name is often the title.
        let output = resolved(output)?;
        paths.insert(output.clone());
        let mut warnings = BTreeSet::new();
        for script in &scripts {
            follow_mentions(script, folder, &mut paths, &mut warnings)?;
        }
        paths.remove(&output);
        Ok(Self { payload: pack(&entry, &paths)?, warnings })
    }
}

fn read_text(path: &Path) -> Result<String, Report> {
    fs::read(path).map(|bytes| tuirun_text::decode(&bytes)).map_err(cannot("read", path))
}

/// `path` from the root, without `..`. Links keep their names, since the app uses those.
fn resolved(path: &Path) -> Result<PathBuf, Report> {
    let mut plain = PathBuf::new();
    for part in std::path::absolute(path).map_err(cannot("read", path))?.components() {
        match part {
            Component::ParentDir => drop(plain.pop()),
            _ => plain.push(part),
        }
    }
    Ok(plain)
}

fn own_code(folder: &Path) -> Result<BTreeSet<PathBuf>, Report> {
    let is_for_tests = |path: &Path| {
        is_test(path) || TEST_FOLDERS.iter().any(|name| path.starts_with(folder.join(name)))
    };
    let found = files::reachable_from(folder)?.into_iter();
    Ok(found.filter(|path| is_code(path) && !is_for_tests(path)).collect())
}

fn rocks(folder: &Path) -> Result<Vec<PathBuf>, Report> {
    let Some(tree) = find_rocks(folder) else { return Ok(Vec::new()) };
    // Where it can, the tree is named as the script is, and not by where links lead.
    let mut as_named = folder.ancestors().map(|above| above.join("lua_modules"));
    let tree =
        as_named.find(|it| it.canonicalize().ok() == tree.canonicalize().ok()).unwrap_or(tree);
    let mut found = files::reachable_from(&tree)?;
    found.retain(|path| !ROCK_RECORDS.iter().any(|name| path.starts_with(tree.join(name))));
    Ok(found)
}

/// The file at `path`, or those in that folder.
fn named(path: &Path) -> Result<Vec<PathBuf>, Report> {
    let metadata = path.metadata().map_err(cannot("include", path))?;
    if metadata.is_file() {
        return Ok(vec![resolved(path)?]);
    }
    let mut found = files::reachable_from(&resolved(path)?)?;
    found.retain(|path| !is_test(path));
    match found.is_empty() {
        true => Err(cannot("include", path)("it holds no files, or only hidden ones")),
        false => Ok(found),
    }
}

/// Adds the stylesheets that the strings in `script` name, and warns of other files and modules
/// that they name and the bundle lacks.
fn follow_mentions(
    script: &Path,
    folder: &Path,
    paths: &mut BTreeSet<PathBuf>,
    warnings: &mut BTreeSet<String>,
) -> Result<(), Report> {
    let pattern = Regex::new(r#"--.*|(\brequire\s*\(?\s*)?["']([^"'\n]*)["'](\s*\.\.)?"#);
    let (pattern, text) = (pattern.map_err(Report::new)?, read_text(script)?);
    let who = script.strip_prefix(folder).unwrap_or(script).display();
    if let Some(error) = find_syntax_error(&text) {
        warnings.insert(format!("{who} does not compile: {}", error.message));
    }
    for found in pattern.captures_iter(&text) {
        let Some(name) = found.get(2).map(|name| name.as_str()) else { continue };
        if found.get(1).is_some() {
            if found.get(3).is_none() && !holds_module(paths, name) {
                warnings.insert(format!(
                    "{who} requires `{name}`, which is not packed; install it in lua_modules"
                ));
            }
            continue;
        }
        let relative = name.trim_start_matches('/');
        let path = resolved(&script.with_file_name(relative))?;
        if !path.is_file() || paths.contains(&path) {
            continue;
        }
        if is_stylesheet(&path) {
            paths.insert(path);
        } else {
            let here = std::env::current_dir().unwrap_or_default();
            let shown = path.strip_prefix(here).unwrap_or(&path).display();
            warnings.insert(format!("{who} names {shown}; to pack it, add --include {shown}"));
        }
    }
    Ok(())
}

fn holds_module(paths: &BTreeSet<PathBuf>, name: &str) -> bool {
    let (stem, root) = (name.replace('.', "/"), name.split('.').next().unwrap_or(name));
    let files = [".lua", "/init.lua", ".so", ".dll"].map(|end| format!("{stem}{end}"));
    let libraries = [".so", ".dll"].map(|end| format!("{root}{end}"));
    STANDARD_MODULES.contains(&root)
        || paths.iter().any(|path| files.iter().chain(&libraries).any(|end| path.ends_with(end)))
}

/// Reads the files, and names each from the nearest folder that holds them all.
fn pack(entry: &Path, paths: &BTreeSet<PathBuf>) -> Result<Payload, Report> {
    let mut folders = entry.ancestors().skip(1);
    let root = folders.find(|folder| paths.iter().all(|path| path.starts_with(folder)));
    let name = |path: &Path| {
        let inside = root.and_then(|root| path.strip_prefix(root).ok());
        let parts: Option<Vec<&str>> =
            inside.and_then(|it| it.iter().map(|it| it.to_str()).collect());
        let why = "its name is not UTF-8, or it is on another drive";
        parts.map(|parts| parts.join("/")).ok_or_else(|| cannot("pack", path)(why))
    };
    let file = |path: &PathBuf| {
        Ok(Packed {
            name: name(path)?,
            is_executable: path.metadata().is_ok_and(|it| permissions::is_executable(&it)),
            content: fs::read(path).map_err(cannot("read", path))?,
        })
    };
    Ok(Payload {
        entry: name(entry)?,
        files: paths.iter().map(file).collect::<Result<_, Report>>()?,
    })
}
