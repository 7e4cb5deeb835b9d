//! The user's files that the program has loaded: what is in force, and what is on the disk.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use mlua::{Function, Lua, Table};

use crate::modules::read_source;
use crate::report::Report;

/// How long a file may be empty or missing before that counts. Editors pass through both.
const GRACE: Duration = Duration::from_secs(1);

/// Compiled scripts, by their paths.
pub(crate) type Chunks = BTreeMap<PathBuf, Function>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Script,
    Stylesheet,
}

/// Whether a file that is empty or missing may be in the middle of being saved.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Patience {
    Usual,
    None,
}

struct Source {
    kind: Kind,
    /// The names that `require` knows it by.
    names: Vec<String>,
    /// The text that the app runs on. None for a file that has only been asked for.
    in_force: Option<String>,
    /// The text as last saved.
    saved: Option<String>,
    /// When it was first seen empty or missing, while that does not count yet.
    blank_since: Option<Instant>,
}

impl Source {
    fn new(kind: Kind, text: Option<String>) -> Self {
        Self { kind, names: Vec::new(), in_force: text.clone(), saved: text, blank_since: None }
    }

    fn unapplied(&self) -> Option<&String> {
        self.saved.as_ref().filter(|_| self.saved != self.in_force)
    }

    /// Reads the file, and says whether it has been saved with another text.
    fn look(&mut self, path: &Path, patience: Patience) -> bool {
        let text = read_source(path).ok();
        let is_blank = text.as_ref().is_none_or(|text| text.trim().is_empty());
        if text != self.saved
            && is_blank
            && patience == Patience::Usual
            && self.blank_since.get_or_insert_with(Instant::now).elapsed() < GRACE
        {
            return false;
        }
        self.blank_since = None;
        std::mem::replace(&mut self.saved, text) != self.saved
    }
}

/// The user's files that the program has loaded, or has looked for.
#[derive(Default)]
pub(crate) struct Sources {
    files: BTreeMap<PathBuf, Source>,
    /// The script that was named on the command line.
    pub(crate) main: Option<PathBuf>,
    /// The scripts that run again, while they do.
    pub(crate) reloading: Option<Chunks>,
    /// Whether an app has got as far as its first frame, where watching begins.
    pub(super) is_watched: bool,
    /// Set while there is no app of the user's to reload.
    pub(super) restarts_on_save: bool,
}

impl Sources {
    /// The text of a script, or of the module `name`. A reload gets the text that it was begun for.
    pub(crate) fn load(&mut self, name: Option<&str>, path: &Path) -> io::Result<String> {
        let held = self.files.get(path).and_then(|source| source.saved.clone());
        let text = match held.filter(|_| self.reloading.is_some()) {
            Some(text) => text,
            None => {
                let text = read_source(path)?;
                let source = self.script(path);
                (source.in_force, source.saved) = (Some(text.clone()), Some(text.clone()));
                text
            }
        };
        name.into_iter().for_each(|name| self.name(path, name));
        Ok(text)
    }

    /// The script at `path`, if the reload that is under way has compiled it.
    pub(crate) fn compiled(&self, path: &Path) -> Option<Function> {
        self.reloading.as_ref()?.get(path).cloned()
    }

    /// Notes where a module that was not found may yet be saved.
    pub(crate) fn expect(&mut self, name: &str, paths: &[PathBuf]) {
        paths.iter().for_each(|path| self.name(path, name));
    }

    fn script(&mut self, path: &Path) -> &mut Source {
        self.files.entry(path.to_owned()).or_insert_with(|| Source::new(Kind::Script, None))
    }

    fn name(&mut self, path: &Path, name: &str) {
        let names = &mut self.script(path).names;
        if names.iter().all(|known| known != name) {
            names.push(name.to_owned());
        }
    }

    pub(super) fn note_stylesheet(&mut self, path: &Path, text: Option<&str>) {
        if !self.files.contains_key(path) {
            let source = Source::new(Kind::Stylesheet, text.map(str::to_owned));
            self.files.insert(path.to_owned(), source);
        }
    }

    pub(super) fn paths(&self) -> impl ExactSizeIterator<Item = &PathBuf> {
        self.files.keys()
    }

    /// Whether a file is empty or missing, and may be about to come back.
    pub(super) fn is_in_grace(&self) -> bool {
        self.files.values().any(|source| source.blank_since.is_some())
    }

    /// Reads every file, and says whether one has been saved with another text.
    pub(super) fn look(&mut self, patience: Patience) -> bool {
        self.files.iter_mut().fold(false, |any, (path, source)| source.look(path, patience) | any)
    }

    /// The files of one kind whose saved text is not in force, with that text.
    pub(super) fn unapplied(&self, kind: Kind) -> Vec<(PathBuf, String)> {
        let of_kind = self.files.iter().filter(|(_, source)| source.kind == kind);
        of_kind.filter_map(|(path, it)| Some((path.clone(), it.unapplied()?.clone()))).collect()
    }

    /// Notes that the saved files of one kind are now in force.
    pub(super) fn accept(&mut self, kind: Kind) {
        for source in self.files.values_mut() {
            if source.kind == kind && source.unapplied().is_some() {
                source.in_force = source.saved.clone();
            }
        }
    }

    /// Fails if a file that is in force has gone.
    pub(super) fn check_present(&self) -> Result<(), Report> {
        let gone = self.files.iter().find(|(_, it)| it.saved.is_none() && it.in_force.is_some());
        gone.map_or(Ok(()), |(path, _)| {
            let file = path.display();
            Err(Report::new(format_args!("{file} cannot be read; its last version stays in use")))
        })
    }

    /// Every script, as a `tui.reload.Script`.
    pub(super) fn describe_scripts(&self, lua: &Lua) -> mlua::Result<Table> {
        let scripts = lua.create_table()?;
        for (path, source) in self.files.iter().filter(|(_, it)| it.kind == Kind::Script) {
            let Some(text) = source.saved.as_ref().or(source.in_force.as_ref()) else { continue };
            let script = lua.create_table()?;
            script.set("path", path.display().to_string())?;
            script.set("names", source.names.clone())?;
            script.set("text", text.as_str())?;
            script.set("old_text", source.in_force.as_deref().unwrap_or_default())?;
            script.set("is_main", self.main.as_ref() == Some(path))?;
            scripts.push(script)?;
        }
        Ok(scripts)
    }
}
