//! A block of declarations, such as a widget's inline styles.

use std::rc::Rc;

use crate::{Declaration, Property, Styles};

/// Values for some properties, at most one each: a widget's inline styles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Declarations(Vec<Declaration>);

impl Declarations {
    /// A block that sets nothing.
    pub const fn new() -> Self {
        Self(Vec::new())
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
