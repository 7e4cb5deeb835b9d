//! The view, driven as the app's core drives it, with plain text for widgets.

mod flex;
mod incremental;
mod painting;
mod stage;
mod work;
