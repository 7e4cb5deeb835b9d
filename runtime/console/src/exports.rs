//! Everything that `tui.rich` holds.

use tuirun_text::{Color, Segment, Style, Text};
use tuirun_value::{Described, Method, TypeRef};

use crate::extras::contrast;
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
        ("Align", Export::Type(crate::Align::object_type)),
        ("Bar", Export::Type(crate::Bar::object_type)),
        ("Column", Export::Type(crate::Column::object_type)),
        ("Columns", Export::Type(crate::Columns::object_type)),
        ("Constrain", Export::Type(crate::Constrain::object_type)),
        ("Group", Export::Type(crate::Group::object_type)),
        ("JSON", Export::Type(crate::Json::object_type)),
        ("Markdown", Export::Type(crate::markdown::Markdown::object_type)),
        ("Padding", Export::Type(crate::Padding::object_type)),
        ("Panel", Export::Type(crate::Panel::object_type)),
        ("Pretty", Export::Type(crate::Pretty::object_type)),
        ("Rule", Export::Type(crate::Rule::object_type)),
        ("Styled", Export::Type(crate::Styled::object_type)),
        ("Syntax", Export::Type(crate::Syntax::object_type)),
        ("Table", Export::Type(crate::Table::object_type)),
        ("Tree", Export::Type(crate::Tree::object_type)),
        ("Layout", Export::Type(crate::layout::Layout::object_type)),
        ("ProgressBar", Export::Type(crate::progress_bar::ProgressBar::object_type)),
        ("Spinner", Export::Type(crate::spinner::Spinner::object_type)),
        ("StackTrace", Export::Type(crate::Traceback::object_type)),
        ("Stopwatch", Export::Type(crate::stopwatch::Stopwatch::object_type)),
        ("Accordion", Export::Type(crate::extras::Accordion::object_type)),
        ("Breadcrumbs", Export::Type(crate::extras::Breadcrumbs::object_type)),
        ("Canvas", Export::Type(crate::extras::Canvas::object_type)),
        ("Diff", Export::Type(crate::extras::Diff::object_type)),
        ("Figlet", Export::Type(crate::extras::Figlet::object_type)),
        ("Gradient", Export::Type(crate::extras::Gradient::object_type)),
        ("Sparkline", Export::Type(crate::extras::Sparkline::object_type)),
        ("Badge", Export::Function(crate::extras::badge_function)),
        ("contrast_level", Export::Function(contrast::level_function)),
        ("contrast_ratio", Export::Function(contrast::ratio_function)),
        ("readable_color", Export::Function(contrast::readable_function)),
        ("relative_luminance", Export::Function(contrast::luminance_function)),
        ("NullHighlighter", Export::Function(Highlighter::null_function)),
        ("RegexHighlighter", Export::Type(Highlighter::object_type)),
        ("ReprHighlighter", Export::Function(Highlighter::repr_function)),
        ("Segment", Export::Type(Segment::object_type)),
        ("Style", Export::Type(Style::object_type)),
        ("Text", Export::Type(Text::object_type)),
        ("Theme", Export::Type(Theme::object_type)),
    ]
}
