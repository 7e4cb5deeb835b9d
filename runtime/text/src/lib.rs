//! Text as a terminal sees it: graphemes and their widths, colours, styles, lines and frames.

mod cell;
pub mod cells;
mod color;
mod encoding;
mod frame;
mod geometry;
pub mod input;
pub mod markup;
mod names;
pub mod sgr;
pub mod spelling;
mod strip;
mod style;
mod text;

pub use cell::Cell;
pub use color::{Color, ColorKind, ColorSystem, Gradient, Palette};
pub use compact_str::CompactString;
pub use encoding::{decode, detect_encoding, find_foreign_text};
pub use frame::Frame;
pub use geometry::{Offset, Region, Size, Spacing};
pub use strip::{Segment, Strip};
pub use style::{Attributes, Datum, Dialect, Link, NoNames, Style, StyleResolver, StyleSpec};
pub use text::{Justify, Overflow, RenderOptions, Span, Text, WrappedLine};
