//! Everything that `tui.rich` holds.

use tuirun_text::{Color, Segment, Style, Text};
use tuirun_value::{Described, Method, TypeRef};

use crate::{Console, Highlighter, Theme};

/// One name of `tui.rich`. Nothing is built until a script asks for it.
#[derive(Clone, Copy)]
pub enum Export {
    /// A class.
    Type(TypeRef),
    /// A function.
    Function(fn() -> Method),
}

/// Each name of `tui.rich` that is written in Rust.
pub fn exports() -> &'static [(&'static str, Export)] {
    &[
        ("Color", Export::Type(Color::object_type)),
        ("Console", Export::Type(Console::object_type)),
        ("Highlighter", Export::Type(Highlighter::object_type)),
        ("Segment", Export::Type(Segment::object_type)),
        ("Style", Export::Type(Style::object_type)),
        ("Text", Export::Type(Text::object_type)),
        ("Theme", Export::Type(Theme::object_type)),
    ]
}
