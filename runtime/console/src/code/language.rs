//! The languages that can be highlighted, by name, path or first line.

use std::path::Path;
use std::sync::LazyLock;

use syntect::parsing::{SyntaxReference, SyntaxSet};

/// Names that ask for no highlighting, and so must not cost the loading of the grammars.
const PLAIN: [&str; 7] = ["", "text", "txt", "plain", "plaintext", "default", "none"];

/// Common names and extensions that the grammars do not know, or give to a rarer language.
const ALIASES: [(&str, &str); 19] = [
    ("batch", "bat"),
    ("console", "sh"),
    ("csharp", "cs"),
    ("docker", "dockerfile"),
    ("golang", "go"),
    ("h", "c"),
    ("javascript", "js"),
    ("jsx", "tsx"),
    ("node", "js"),
    ("objc", "objective-c"),
    ("py3", "py"),
    ("pycon", "py"),
    ("python3", "py"),
    ("regex", "re"),
    ("shell", "sh"),
    ("shell-session", "sh"),
    ("tcss", "scss"),
    ("udiff", "diff"),
    ("viml", "vim"),
];

pub(super) fn grammars() -> &'static SyntaxSet {
    static GRAMMARS: LazyLock<SyntaxSet> = LazyLock::new(two_face::syntax::extra_newlines);
    &GRAMMARS
}

/// A language that can be highlighted. Plain text is not one.
#[derive(Clone, Copy)]
pub struct Language(&'static SyntaxReference);

impl Language {
    /// The language with this name or file extension, in any case: `Python`, `rs`.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_lowercase();
        if Self::is_plain(&name) {
            return None;
        }
        let alias = ALIASES.iter().find(|(alias, _)| *alias == name);
        Self::new(grammars().find_syntax_by_token(alias.map_or(&name, |(_, known)| known)))
    }

    /// Whether `name` asks for no highlighting, as `text` does.
    pub fn is_plain(name: &str) -> bool {
        PLAIN.iter().any(|plain| plain.eq_ignore_ascii_case(name.trim()))
    }

    /// The language of a file: by its name, else its extension, else the first line of `code`.
    pub fn of_file(path: &Path, code: &str) -> Option<Self> {
        let by_name =
            || Self::new(grammars().find_syntax_by_extension(path.file_name()?.to_str()?));
        let by_extension = || Self::named(path.extension()?.to_str()?);
        by_name().or_else(by_extension).or_else(|| Self::of_first_line(code))
    }

    /// The language that `code` announces, as with `#!/bin/sh` or `<?xml`.
    pub fn of_first_line(code: &str) -> Option<Self> {
        let line =
            code.lines().next().filter(|line| line.len() <= super::LONGEST_HIGHLIGHTED_LINE)?;
        Self::new(grammars().find_syntax_by_first_line(line))
    }

    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        let shown = grammars().syntaxes().iter().filter(|grammar| !grammar.hidden);
        shown.filter_map(|grammar| Self::new(Some(grammar)))
    }

    /// A short name in lower case that [`Language::named`] knows it by.
    pub fn name(self) -> String {
        let full = self.0.name.to_lowercase();
        let first_word = full.split(' ').next().unwrap_or_default();
        let extensions = self.0.file_extensions.iter().map(String::as_str);
        let mut names = std::iter::once(first_word).chain(extensions);
        names.find(|name| Self::named(name) == Some(self)).unwrap_or(&full).to_lowercase()
    }

    fn new(grammar: Option<&'static SyntaxReference>) -> Option<Self> {
        grammar.filter(|grammar| grammar.name != "Plain Text").map(Self)
    }

    pub(super) fn grammar(self) -> &'static SyntaxReference {
        self.0
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl std::fmt::Debug for Language {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_alias_names_a_language() {
        for (alias, _) in ALIASES {
            assert!(Language::named(alias).is_some(), "{alias}");
        }
    }

    #[test]
    fn files_are_known_by_name_extension_or_first_line() {
        let name = |path, code| Language::of_file(Path::new(path), code).map(Language::name);
        assert_eq!(name("src/Makefile", "").as_deref(), Some("makefile"));
        assert_eq!(name("a.TOML", "").as_deref(), Some("toml"));
        assert_eq!(name("run", "#!/usr/bin/env python3\n").as_deref(), Some("python"));
        assert_eq!(name("notes.txt", "hello"), None);
    }
}
