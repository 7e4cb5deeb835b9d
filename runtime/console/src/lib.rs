//! Printed output: the console, and the things that it can draw.
//!
//! Anything that implements [`Renderable`] turns into lines of a given width. So does every script
//! [`Value`](tuirun_value::Value), and that is how containers hold their children. A [`Console`]
//! prints those lines; a widget gets them from [`render`].

mod console;
mod embedded;
mod exports;
mod highlight;
mod lines;
mod options;
mod output;
mod renderable;
mod script_value;
mod theme;

pub use console::{Console, PrintOptions};
pub use embedded::{is_renderable, measure, render};
pub use exports::{Export, exports};
pub use highlight::Highlighter;
pub use lines::Lines;
pub use options::{Environment, Options};
pub use output::{Encoder, LiveFrame, Output};
pub use renderable::{DescribeRenderable, Measurement, Renderable};
pub use theme::Theme;
