//! `tuirun check`: reports the faults in stylesheets and Lua files, without running them.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use regex::Regex;
use tuirun_css::{Fault, Source, Theme, Variables};
use tuirun_lua::Report;
use tuirun_text::cells::without_controls;

use crate::Outcome;
use crate::files::has_extension;

#[derive(clap::Args)]
pub struct Arguments {
    /// Give stylesheets a variable that the app defines as it runs
    #[arg(long = "var", value_name = "NAME=VALUE", value_parser = variable)]
    variables: Vec<(String, String)>,
    /// Files, or folders to search for .tcss and .lua files
    #[arg(default_value = ".")]
    paths: Vec<PathBuf>,
}

fn variable(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write NAME=VALUE, such as brand=#ff8800")?;
    Ok((name.trim_start_matches('$').to_owned(), value.to_owned()))
}

pub fn run(Arguments { variables: given, paths }: Arguments) -> Outcome {
    let mut files = BTreeSet::new();
    let mut faults = Vec::new();
    for path in &paths {
        collect(path, &mut files, &mut faults);
    }
    if files.is_empty() && faults.is_empty() {
        return Err(Report::new("there are no .tcss or .lua files here to check"));
    }
    let mut variables = variables_in_scripts(&files);
    variables.extend(&Theme::default().variables());
    given.into_iter().for_each(|(name, value)| variables.set(name, value));
    faults.extend(files.iter().flat_map(|file| check(file, &variables)));

    let count = |n: usize, noun| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
    let found =
        if faults.is_empty() { "no faults".to_owned() } else { count(faults.len(), "fault") };
    let status = u8::from(!faults.is_empty());
    faults.push(format!("{found} in {}", count(files.len(), "file")));
    writeln!(io::stdout(), "{}", faults.join("\n\n")).map_err(Report::new)?;
    Ok(status)
}

fn unreadable(path: &Path, cause: impl std::fmt::Display) -> String {
    without_controls(&format!("cannot check {}: {cause}", path.display())).into_owned()
}

/// Adds `path` to `files`, or the files under it.
fn collect(path: &Path, files: &mut BTreeSet<PathBuf>, faults: &mut Vec<String>) {
    if !path.is_dir() {
        files.insert(path.strip_prefix(".").unwrap_or(path).to_owned());
        return;
    }
    let is_wanted = |file: &PathBuf| has_extension(file, "tcss") || has_extension(file, "lua");
    match crate::files::under(path) {
        Ok(found) => files.extend(found.into_iter().filter(is_wanted)),
        Err(report) => faults.push(report.to_string()),
    }
}

fn read(path: &Path) -> io::Result<String> {
    std::fs::read(path).map(|bytes| tuirun_text::decode(&bytes))
}

fn check(path: &Path, variables: &Variables) -> Vec<String> {
    let file = without_controls(&path.to_string_lossy()).into_owned();
    let text = match read(path) {
        Ok(text) => text,
        Err(error) => return vec![unreadable(path, error)],
    };
    let faults = if has_extension(path, "tcss") || has_extension(path, "css") {
        Source::user(&file, &file, text).check(variables).err().map_or(Vec::new(), |found| found.0)
    } else if has_extension(path, "lua") || text.starts_with("#!") {
        let error = tuirun_lua::find_syntax_error(&text);
        Vec::from_iter(error.map(|error| Fault::at(&file, 1, &text, error.range, error.message)))
    } else {
        return vec![unreadable(path, "it is neither a .tcss nor a .lua file")];
    };
    faults.iter().map(Fault::to_string).collect()
}

/// The variables that scripts among or beside `files` spell out, as in a theme's
/// `variables = { brand = "#f80" }` or the table that `get_theme_variable_defaults` returns.
fn variables_in_scripts(files: &BTreeSet<PathBuf>) -> Variables {
    let mut variables = Variables::default();
    let table = Regex::new(r"(?:variables\s*=|variable_defaults\s*\([^)]*\)\s*return)\s*\{([^}]*)");
    let field = Regex::new(r#"([\w-]+)["'\]\s]*=\s*["']([^"'\n]*)"#);
    let (Ok(table), Ok(field)) = (table, field) else { return variables };

    let stylesheets = files.iter().filter(|file| !has_extension(file, "lua"));
    let folders: BTreeSet<_> = stylesheets.filter_map(|file| file.parent()).collect();
    let listings = folders.iter().flat_map(|folder| Path::new(".").join(folder).read_dir());
    let beside = listings.flatten().flatten().map(|entry| entry.path());
    let scripts = beside
        .chain(files.iter().cloned())
        .filter(|path| has_extension(path, "lua") && path.is_file());
    for text in scripts.flat_map(|path| read(&path)) {
        for (_, [fields]) in table.captures_iter(&text).map(|found| found.extract()) {
            for (_, [name, value]) in field.captures_iter(fields).map(|found| found.extract()) {
                variables.set(name, value);
            }
        }
    }
    variables
}
