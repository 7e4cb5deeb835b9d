//! Printed output: the console, and the things that it can draw.
//!
//! Anything that implements [`Renderable`] turns into lines of a given width. So does every script
//! [`Value`](tuirun_value::Value), and that is how containers hold their children. A [`Console`]
//! prints those lines; a widget gets them from [`render`].

mod align;
mod bar;
mod boxes;
pub mod code;
mod columns;
mod console;
mod embedded;
pub mod export;
mod exports;
mod extras;
mod fields;
mod group;
mod highlight;
mod json;
mod layout;
mod lines;
mod live;
pub mod markdown;
mod motion;
mod options;
mod output;
mod padding;
mod panel;
mod pretty;
mod progress_bar;
mod renderable;
mod repeats;
mod rule;
mod script_value;
mod spinner;
mod stopwatch;
mod syntax;
mod table;
mod theme;
mod traceback;
mod tree;

pub use align::Align;
pub use bar::Bar;
pub use boxes::{BoxGlyphs, BoxLine, LineGlyphs};
pub use columns::Columns;
pub use console::{Console, PrintOptions};
pub use embedded::{is_renderable, measure, render};
pub use exports::{Export, exports};
pub use fields::{HorizontalAlign, Pad, VerticalAlign};
pub use group::{Constrain, Group, Styled};
pub use highlight::Highlighter;
pub use json::Json;
pub use lines::Lines;
pub use live::LiveDisplay;
pub use motion::{Motions, set_clock};
pub use options::{Environment, Options};
pub use output::{Encoder, Output};
pub use padding::Padding;
pub use panel::Panel;
pub use pretty::Pretty;
pub use renderable::{DescribeRenderable, Measurement, Renderable};
pub use rule::Rule;
pub use syntax::Syntax;
pub use table::{Column, Row, Table};
pub use theme::Theme;
pub use traceback::{StackFrame, Traceback};
pub use tree::Tree;
