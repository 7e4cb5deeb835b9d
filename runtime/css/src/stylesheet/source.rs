//! One piece of TCSS, and where it comes from.

use std::rc::Rc;

use crate::syntax::{Parsed, parse_sheet};
use crate::{Faults, Name, Variables};

/// One piece of TCSS: a file, a class's `css`, or a widget's default CSS.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub(super) key: String,
    pub(super) file: String,
    pub(super) text: Rc<str>,
    pub(super) first_line: usize,
    /// For default CSS, how many classes lie between the widget's and the one that gives it.
    pub(super) depth: Option<usize>,
    pub(super) scope: Option<Name>,
}

impl Source {
    /// An app's or screen's own CSS, which beats all default CSS. `key` tells it from other
    /// sources, and `file` is what faults name.
    pub fn user(key: impl Into<String>, file: impl Into<String>, text: impl AsRef<str>) -> Self {
        let text = text.as_ref().into();
        Self { key: key.into(), file: file.into(), text, first_line: 1, depth: None, scope: None }
    }

    /// The default CSS of a widget's class (`depth` 0), its base (1), and so on. Between equally
    /// specific rules the shallower wins.
    pub fn default_css(
        key: impl Into<String>,
        file: impl Into<String>,
        text: impl AsRef<str>,
        depth: usize,
    ) -> Self {
        Self { depth: Some(depth), ..Self::user(key, file, text) }
    }

    /// The same source, with its rules confined to widgets of type `scope` and what they hold.
    pub fn scoped(self, scope: Name) -> Self {
        Self { scope: Some(scope), ..self }
    }

    /// The same source, for text that starts on `line` of its file.
    pub fn starting_at(self, line: usize) -> Self {
        Self { first_line: line, ..self }
    }

    /// Finds its faults without using it.
    pub fn check(&self, variables: &Variables) -> Result<(), Faults> {
        self.parse(variables).map(drop)
    }

    pub(super) fn parse(&self, variables: &Variables) -> Result<Parsed, Faults> {
        parse_sheet(&self.text, variables, self.scope)
            .map_err(|problems| Faults::locate(problems, &self.file, self.first_line, &self.text))
    }

    pub(super) fn is_user(&self) -> bool {
        self.depth.is_none()
    }

    /// The line of the file that holds byte `offset` of the text.
    pub(super) fn line_of(&self, offset: usize) -> usize {
        let before = self.text.get(..offset).unwrap_or_default();
        self.first_line.saturating_add(before.matches('\n').count())
    }
}
