//! TCSS, the stylesheet language: its values, selectors, cascade and themes.
//!
//! A [`Theme`] gives [`Variables`]. A [`Stylesheet`] reads its [`Source`]s with them, and computes
//! the [`Styles`] of any node that it can see as an [`Element`].

mod declarations;
mod easing;
mod element;
mod fault;
pub mod limits;
mod name;
mod properties;
mod property_set;
mod selector;
mod stylesheet;
mod syntax;
mod theme;
pub mod values;
mod variables;

pub use declarations::Declarations;
pub use easing::Easing;
pub use element::{Element, PseudoClasses};
pub use fault::{Fault, Faults};
pub use name::Name;
pub use properties::{Declaration, Property, Shorthand, StyleName, Styles, Typed};
pub use property_set::{Effects, PropertySet};
pub use selector::{SelectorList, Specificity};
pub use stylesheet::{Change, MatchedDeclaration, MatchedRule, Reach, Source, Stylesheet};
pub use theme::Theme;
pub use variables::Variables;
