//! What one rule declares.

use super::words::Misread;
use super::{Declaration, Property, StyleName};
use crate::fault::{Problem, Span};
use crate::syntax::{Token, span_of};

/// How many characters of a wrong value are quoted.
const QUOTED_CHARACTERS: usize = 60;

/// What a rule says of one property.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub property: Property,
    /// `None` stands for `initial`.
    pub value: Option<Declaration>,
    pub important: bool,
}

/// What a rule declares, with shorthands spelt out and each property at most once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Block(pub Vec<Entry>);

impl Block {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds the declaration of `style`, whose name is at `name` and whose `value` has no variables.
    pub fn declare(
        &mut self,
        style: StyleName,
        name: Span,
        value: &[Token],
    ) -> Result<(), Problem> {
        let (value, important) = match value {
            [value @ .., bang, word] if bang.is('!') && word.is_word("important") => (value, true),
            [.., bang, word] if bang.is('!') => {
                let problem =
                    Problem::new(bang.span.to(word.span), format!("unknown flag `!{}`", word.text));
                return Err(problem.hint("did you mean `!important`?".to_owned()));
            }
            _ => (value, false),
        };
        if value.first().is_some_and(|word| word.is_word("initial")) {
            for &property in style.properties() {
                self.put(Entry { property, value: None, important });
            }
            return Ok(());
        }
        let current = self.0.iter().find(|entry| style.properties().contains(&entry.property));
        let declarations = style
            .read(value, current.and_then(|entry| entry.value.as_ref()))
            .map_err(|misread| explain(&misread, style, name, value))?;
        for declaration in declarations {
            self.put(Entry {
                property: declaration.property(),
                value: Some(declaration),
                important,
            });
        }
        Ok(())
    }

    /// A later value replaces an earlier one and, as in Textual, keeps its importance.
    fn put(&mut self, entry: Entry) {
        match self.0.iter_mut().find(|known| known.property == entry.property) {
            Some(known) => {
                *known = Entry { important: known.important || entry.important, ..entry }
            }
            None => self.0.push(entry),
        }
    }
}

fn explain(misread: &Misread, style: StyleName, name: Span, value: &[Token]) -> Problem {
    let (got, span) = misread.word.clone().unwrap_or_else(|| {
        let words: Vec<&str> = value.iter().map(|word| word.text).collect();
        (words.join(" "), span_of(value).unwrap_or(name))
    });
    let got: String = got.chars().take(QUOTED_CHARACTERS).collect();
    let got = if got.is_empty() { "nothing".to_owned() } else { format!("`{got}`") };
    let message = format!("`{}` must be {}; got {got}", style.name(), style.expects());
    Problem::new(span, message).hint(misread.hint())
}
