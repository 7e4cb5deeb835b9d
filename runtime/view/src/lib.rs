//! The tree of an app, and how it becomes cells.
//!
//! A [`View`] holds the nodes with their styles and geometry, and its setters note what is dirty.
//! [`layout`] and [`update`] then do just that work, asking a [`Host`] for the widgets' content.

mod appearance;
mod axis;
mod content;
mod element;
mod geometry;
mod host;
mod identity;
mod layout;
mod look;
mod node;
mod paint;
mod restyle;
mod scene;
mod scroll;
mod scrollbar;
mod selection;
mod settings;
mod tree;

pub use appearance::Appearance;
pub use axis::{Axis, Pair};
pub use content::StyleNames;
pub use element::NodeRef;
pub use host::{Drawn, Host};
pub use layout::{Changes, GridTuning, MAX_HEIGHT, MAX_WIDTH, layout, natural_height};
pub use look::Look;
pub use node::{Maximized, Role};
pub use paint::horizontal_track;
pub use paint::{paint, update};
pub use scene::Hit;
pub use scroll::distance_to_reveal;
pub use scrollbar::{ScrollbarPart, ScrollbarState};
pub use selection::{Selection, TextPosition};
pub use tree::{MAX_DEPTH, TreeError, View};
