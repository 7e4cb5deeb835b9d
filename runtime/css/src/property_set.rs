//! Sets of properties, and what a change to them calls for.

use crate::Property;

bitflags::bitflags! {
    /// What is true of a property. Any change calls for the widget to be painted again.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Effects: u8 {
        /// A change can move or resize the widget, its siblings or its children.
        const LAYOUT = 1;
        /// A change shows in the widget's descendants too.
        const INHERITED = 1 << 1;
        /// It can be animated.
        const ANIMATES = 1 << 2;
    }
}

/// A set of properties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PropertySet(u128);

const _: () = assert!(Property::ALL.len() <= u128::BITS as usize);

impl PropertySet {
    /// The set with nothing in it.
    pub const EMPTY: Self = Self(0);

    /// Whether it has nothing in it.
    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    /// Whether `property` is in it.
    pub fn contains(self, property: Property) -> bool {
        self.0 >> property as u8 & 1 == 1
    }

    /// Adds `property`.
    pub fn insert(&mut self, property: Property) {
        self.0 |= 1 << property as u8;
    }

    /// Takes `property` out.
    pub fn remove(&mut self, property: Property) {
        self.0 &= !(1 << property as u8);
    }

    /// Its properties, in the order of the property table.
    pub fn iter(self) -> impl Iterator<Item = Property> {
        let mut left = self;
        std::iter::from_fn(move || {
            let property = *Property::ALL.get(left.0.trailing_zeros() as usize)?;
            left.remove(property);
            Some(property)
        })
    }

    /// The effects of all its properties together.
    pub fn effects(self) -> Effects {
        self.iter().map(Property::effects).collect()
    }
}
