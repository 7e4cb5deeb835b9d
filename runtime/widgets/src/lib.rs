//! The native widgets: one module for each, with its stylesheet beside it.
//!
//! To add one, write its module and add it to [`CLASSES`].

mod label;
mod static_content;

use tuirun_core::{ClassRef, Widget};
use tuirun_value::TypeRef;

/// Every native class, by the name that scripts know it by.
pub const CLASSES: &[(&str, ClassRef)] = &[
    ("App", tuirun_core::App::class),
    ("DOMNode", tuirun_core::DomNode::class),
    ("Label", label::Label::class),
    ("ModalScreen", tuirun_core::ModalScreen::class),
    ("Screen", tuirun_core::Screen::class),
    ("Static", static_content::Static::class),
    ("Widget", tuirun_core::BaseWidget::class),
];

/// The other types in `tui.widgets`, such as `Option`.
pub const OBJECT_TYPES: &[(&str, TypeRef)] = &[];
