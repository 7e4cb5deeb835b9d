//! TCSS, the stylesheet language: its values, selectors, cascade and themes.

mod declarations;
mod easing;
mod element;
mod name;
mod properties;
mod property_set;
pub mod values;

pub use declarations::Declarations;
pub use easing::Easing;
pub use element::{Element, PseudoClasses};
pub use name::Name;
pub use properties::{Declaration, Property, Styles};
pub use property_set::{Effects, PropertySet};
