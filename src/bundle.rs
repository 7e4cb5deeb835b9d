//! `tuirun bundle`: a copy of this executable with an app packed on to its end.

mod cache;
mod contents;
mod payload;
mod unpack;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use contents::Contents;
use payload::Payload;
use tuirun_lua::{Options, Report, Runtime};
use tuirun_terminal::permissions;

use crate::files::cannot;
use crate::{Outcome, say, script};

#[derive(clap::Args)]
pub struct Arguments {
    /// A Lua file, or a folder with an app.lua
    script: PathBuf,
    /// The executable to write [default: the script's name, or for app.lua its folder's]
    #[arg(short, long, value_name = "NAME")]
    output: Option<PathBuf>,
    /// Also pack these data files, or folders of them
    #[arg(short, long, visible_alias = "data", value_name = "PATH", num_args = 1..)]
    include: Vec<PathBuf>,
}

pub fn run(Arguments { script, output, include }: Arguments) -> Outcome {
    let script = script::find(&script)?;
    let output = output.unwrap_or_else(|| default_name(&script));
    expect_replaceable(&output)?;
    let Contents { payload, warnings } = Contents::gather(&script, &include, &output)?;
    let size = write(&output, &payload)?;
    for file in &payload.files {
        say(&format!("{:>9}  {}\n", readable_size(file.content.len()), file.name));
    }
    let count = payload.files.len();
    let files = if count == 1 { "file" } else { "files" };
    say(&format!("Packed {count} {files} into {} ({})\n", output.display(), readable_size(size)));
    warnings.iter().for_each(|warning| say(&format!("warning: {warning}\n")));
    Ok(0)
}

/// Runs the app that this executable holds, if it is a bundle.
pub fn run_if_packed() -> Option<Outcome> {
    let executable = std::env::current_exe().unwrap_or_default();
    let payload = Payload::own(&executable).transpose()?;
    Some(payload.map_err(cannot("run", &executable)).and_then(|payload| {
        let folder = unpack::unpack(&payload)?;
        let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
        Runtime::new(&Options::default())?.run_file(&folder.path().join(&payload.entry), &arguments)
    }))
}

fn default_name(script: &Path) -> PathBuf {
    let script = script.canonicalize().unwrap_or_else(|_| script.to_owned());
    let stem = script.file_stem().unwrap_or_default();
    let folder = script.parent().and_then(Path::file_name);
    let name = folder.filter(|_| stem == "app" || stem == "main").unwrap_or(stem);
    Path::new(name).with_added_extension(std::env::consts::EXE_EXTENSION)
}

/// Only an earlier bundle is ever written over.
fn expect_replaceable(output: &Path) -> Result<(), Report> {
    let is_bundle = || output.is_file() && File::open(output).is_ok_and(payload::is_bundle);
    if output.symlink_metadata().is_err() || is_bundle() {
        return Ok(());
    }
    let kind = if output.is_dir() { "a folder" } else { "a file that is not a bundle" };
    Err(cannot("write", output)(format!("it is {kind}; choose another name with -o")))
}

/// Writes the executable, all or nothing, and gives its size.
fn write(output: &Path, payload: &Payload) -> Result<usize, Report> {
    let runtime = std::env::current_exe().and_then(fs::read);
    let mut bytes = runtime.map_err(cannot("read", Path::new("tuirun itself")))?;
    payload.append_to(&mut bytes);
    replace_file(output, &bytes, true).map_err(cannot("write", output))?;
    Ok(bytes.len())
}

/// Puts a whole file at `path` in one step, and makes its folder if need be.
fn replace_file(path: &Path, bytes: &[u8], is_executable: bool) -> std::io::Result<()> {
    let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
    fs::create_dir_all(&folder)?;
    let mut builder = tempfile::Builder::new();
    if let Some(permissions) = permissions::for_new_file(is_executable) {
        builder.permissions(permissions);
    }
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(bytes)?;
    Ok(file.into_temp_path().persist(path)?)
}

fn readable_size(bytes: usize) -> String {
    match bytes {
        ..1000 => format!("{bytes} B"),
        1000..1_000_000 => format!("{:.1} kB", bytes as f64 / 1e3),
        _ => format!("{:.1} MB", bytes as f64 / 1e6),
    }
}
