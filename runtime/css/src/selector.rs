//! Selectors, and which nodes they match.

mod parse;

use std::fmt;

pub(crate) use parse::parse_selectors;

use crate::fault::Span;
use crate::limits::MAX_SELECTORS;
use crate::syntax::tokenize;
use crate::{Element, Faults, Name, PseudoClasses};

/// The class of the widgets that an app adds for itself, which `*` leaves alone.
pub(crate) const SYSTEM_CLASS: Name = Name::constant("-textual-system");

/// How strongly a selector claims a node. The greater wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Specificity {
    /// How many ids it names.
    pub ids: u32,
    /// How many classes and pseudo-classes it names.
    pub classes: u32,
    /// How many types it names.
    pub types: u32,
}

/// A name that a selector asks a node for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    Any,
    Type(Name),
    Class(Name),
    Id(Name),
}

impl Test {
    pub fn passes(self, element: impl Element) -> bool {
        match self {
            Self::Any => !element.classes().contains(&SYSTEM_CLASS),
            Self::Type(name) => element.types().contains(&name),
            Self::Class(name) => element.classes().contains(&name),
            Self::Id(name) => element.id() == Some(name),
        }
    }
}

/// What a selector asks of one node, such as `Button.wide:hover`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Part {
    /// Whether `>` comes before it.
    pub is_child: bool,
    pub tests: Vec<Test>,
    pub states: PseudoClasses,
}

impl Part {
    fn matches(&self, element: impl Element) -> bool {
        self.tests.iter().all(|test| test.passes(element))
            && self.states.iter().all(|state| element.has_pseudo_class(state))
    }
}

/// One selector, such as `#dialog > Button:hover`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Selector {
    pub parts: Vec<Part>,
    pub specificity: Specificity,
}

enum Outcome {
    Matches,
    /// An ancestor may match in this node's place.
    NotHere,
    /// The ancestors ran out, and would for any node further up too. Stopping on this keeps
    /// matching polynomial.
    Nowhere,
}

impl Selector {
    pub fn universal() -> Self {
        Self { parts: vec![Part { tests: vec![Test::Any], ..Part::default() }], ..Self::default() }
    }

    pub fn matches(&self, element: impl Element) -> bool {
        matches!(match_parts(&self.parts, element), Outcome::Matches)
    }

    /// Makes it match only inside a widget of type `scope`, unless it starts with that type. Its
    /// specificity stays as written.
    pub fn confine_to(&mut self, scope: Name) {
        let scope = Test::Type(scope);
        if self.parts.first().and_then(|part| part.tests.first()) != Some(&scope) {
            self.parts.insert(0, Part { tests: vec![scope], ..Part::default() });
        }
    }
}

fn match_parts<E: Element>(parts: &[Part], element: E) -> Outcome {
    let Some((last, before)) = parts.split_last() else { return Outcome::NotHere };
    if !last.matches(element) {
        return Outcome::NotHere;
    }
    if before.is_empty() {
        return Outcome::Matches;
    }
    for ancestor in std::iter::successors(element.parent(), E::parent) {
        match match_parts(before, ancestor) {
            Outcome::NotHere if !last.is_child => {}
            outcome => return outcome,
        }
    }
    Outcome::Nowhere
}

impl fmt::Display for Selector {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, part) in self.parts.iter().enumerate() {
            if index > 0 {
                f.write_str(if part.is_child { " > " } else { " " })?;
            }
            for test in &part.tests {
                match test {
                    Test::Any => f.write_str("*"),
                    Test::Type(name) => write!(f, "{name}"),
                    Test::Class(name) => write!(f, ".{name}"),
                    Test::Id(name) => write!(f, "#{name}"),
                }?;
            }
            part.states.css_names().try_for_each(|name| write!(f, ":{name}"))?;
        }
        Ok(())
    }
}

/// Selectors with commas between them, as a query takes.
#[derive(Clone, Debug, PartialEq)]
pub struct SelectorList(Vec<Selector>);

impl SelectorList {
    /// Reads `text`, such as `"#dialog Button, .action"`.
    pub fn parse(text: &str) -> Result<Self, Faults> {
        let mut problems = Vec::new();
        let tokens = tokenize(text, &mut problems);
        let end = Span { start: text.len(), end: text.len() };
        match parse_selectors(&tokens, end, &[], MAX_SELECTORS) {
            Ok(selectors) if problems.is_empty() => return Ok(Self(selectors)),
            outcome => problems.extend(outcome.err()),
        }
        Err(Faults::locate(problems, "selector", 1, text))
    }

    /// Whether any of its selectors matches `element`.
    pub fn matches(&self, element: impl Element) -> bool {
        self.0.iter().any(|selector| selector.matches(element))
    }
}

impl fmt::Display for SelectorList {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let selectors: Vec<String> = self.0.iter().map(Selector::to_string).collect();
        f.write_str(&selectors.join(", "))
    }
}
