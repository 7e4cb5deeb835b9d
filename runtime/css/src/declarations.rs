//! A block of declarations, such as a widget's inline styles.

use std::rc::Rc;

use crate::fault::{Problem, Span};
use crate::properties::{Block, Entry};
use crate::syntax::{Scope, parse_block, tokenize};
use crate::{Declaration, Faults, Property, StyleName, Styles, Variables};

/// Values for some properties, at most one each: a widget's inline styles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Declarations(Vec<Declaration>);

impl Declarations {
    /// A block that sets nothing.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// Reads declarations such as `"color: red; margin: 1 2"`.
    pub fn parse(css: &str, variables: &Variables) -> Result<Self, Faults> {
        let mut declarations = Self::new();
        declarations.merge_css(css, variables).map(|()| declarations)
    }

    /// Sets what `css` declares, and clears what it declares `initial`. A fault changes nothing.
    pub fn merge_css(&mut self, css: &str, variables: &Variables) -> Result<(), Faults> {
        self.edit(css, |block| parse_block(css, variables, block))
    }

    /// Sets one property or shorthand from the text of its value. A fault changes nothing.
    pub fn set_css(
        &mut self,
        style: StyleName,
        value: &str,
        variables: &Variables,
    ) -> Result<(), Faults> {
        self.edit(value, |block| {
            let mut problems = Vec::new();
            let declared = Scope::new(variables)
                .expand(&tokenize(value, &mut problems))
                .and_then(|words| block.declare(style, Span::default(), &words).map_err(Some));
            problems.extend(declared.err().flatten());
            if problems.is_empty() { Ok(()) } else { Err(problems) }
        })
    }

    fn edit(
        &mut self,
        text: &str,
        change: impl FnOnce(&mut Block) -> Result<(), Vec<Problem>>,
    ) -> Result<(), Faults> {
        let entry = |value: &Declaration| Entry {
            property: value.property(),
            value: Some(value.clone()),
            important: false,
        };
        let mut block = Block(self.iter().map(entry).collect());
        change(&mut block).map_err(|problems| Faults::locate(problems, "styles", 1, text))?;
        self.0 = block.0.into_iter().filter_map(|entry| entry.value).collect();
        Ok(())
    }

    /// Whether it sets nothing.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Its value for `property`.
    pub fn get(&self, property: Property) -> Option<&Declaration> {
        self.iter().find(|declaration| declaration.property() == property)
    }

    /// Sets a property, and says whether that changed anything.
    pub fn set(&mut self, declaration: Declaration) -> bool {
        match self.0.iter_mut().find(|known| known.property() == declaration.property()) {
            Some(known) if *known == declaration => return false,
            Some(known) => *known = declaration,
            None => self.0.push(declaration),
        }
        true
    }

    /// Clears a property, and says whether it was set.
    pub fn remove(&mut self, property: Property) -> bool {
        let before = self.0.len();
        self.0.retain(|declaration| declaration.property() != property);
        self.0.len() < before
    }

    /// Its declarations, in the order that they were first set.
    pub fn iter(&self) -> impl Iterator<Item = &Declaration> {
        self.0.iter()
    }

    /// `base` with these values laid over it. An empty block shares `base`.
    pub fn over(&self, base: &Rc<Styles>) -> Rc<Styles> {
        let mut styles = Rc::clone(base);
        for declaration in self.iter() {
            Rc::make_mut(&mut styles).set(declaration.clone());
        }
        styles
    }
}
