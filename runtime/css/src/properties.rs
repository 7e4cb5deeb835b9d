//! Every property, and the styles computed for a node.

mod block;
mod generate;
mod read;
mod shorthands;
mod style_name;
mod table;
mod typed;
mod value;
mod words;

use tuirun_text::Spacing;

use crate::values::{Edge, Transition};
pub(crate) use block::{Block, Entry};
pub use shorthands::Shorthand;
pub use style_name::StyleName;
pub use table::{Declaration, Property, Styles};
pub use typed::Typed;

impl Property {
    /// Its name in a stylesheet, such as `min-width`.
    pub fn name(self) -> String {
        self.field().replace('_', "-")
    }
}

impl Declaration {
    /// The value `progress` of the way to `target`, where 1 is all the way and an easing may
    /// overshoot. With no values in between, as for keywords or unlike units, it is `target`.
    pub fn interpolate(&self, target: &Self, progress: f64) -> Self {
        match self.mix(target, progress) {
            Some(Self::Opacity(opacity)) => Self::Opacity(opacity.min(1.0)),
            Some(Self::TextOpacity(opacity)) => Self::TextOpacity(opacity.min(1.0)),
            mixed => mixed.unwrap_or_else(|| target.clone()),
        }
    }
}

impl std::fmt::Display for Declaration {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let value = self.value_css();
        let value = if value.is_empty() { "initial" } else { &value };
        write!(f, "{}: {value};", self.property().name())
    }
}

impl Styles {
    /// The border's top, right, bottom and left.
    pub fn border(&self) -> [Edge; 4] {
        [self.border_top, self.border_right, self.border_bottom, self.border_left]
    }

    /// The outline's top, right, bottom and left.
    pub fn outline(&self) -> [Edge; 4] {
        [self.outline_top, self.outline_right, self.outline_bottom, self.outline_left]
    }

    /// The room that the border takes.
    pub fn border_spacing(&self) -> Spacing {
        let [top, right, bottom, left] = self.border().map(|edge| i32::from(!edge.is_none()));
        Spacing { top, right, bottom, left }
    }

    /// The room that the border and padding take together.
    pub fn gutter(&self) -> Spacing {
        self.padding + self.border_spacing()
    }

    /// How `property` moves to a new value, if it does.
    pub fn transition_of(&self, property: Property) -> Option<Transition> {
        self.transition.iter().rev().copied().find(|transition| transition.property == property)
    }
}
