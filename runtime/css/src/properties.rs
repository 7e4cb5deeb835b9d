//! Every property, and the styles computed for a node.

mod generate;
mod table;

use tuirun_text::Spacing;

use crate::values::{Edge, Transition};
pub use table::{Declaration, Property, Styles};

impl Property {
    /// Its name in a stylesheet, such as `min-width`.
    pub fn name(self) -> String {
        self.field().replace('_', "-")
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
