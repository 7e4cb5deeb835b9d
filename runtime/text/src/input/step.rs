//! Input that is scripted, as a snapshot's is.

use std::time::Duration;

use super::Key;
use crate::{Offset, Size};

/// Where a step puts the pointer.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// A cell of the screen.
    Cell(Offset),
    /// The middle cell of the first widget that this selector matches.
    Selector(String),
}

/// One thing to do to an app, after which it is left to settle.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Step {
    /// These keys, with no pause between them.
    Keys(Vec<Key>),
    Paste(String),
    Click(Target),
    DoubleClick(Target),
    Hover(Target),
    Drag(Target, Target),
    ScrollDown(Target),
    ScrollUp(Target),
    Resize(Size),
    Wait(Duration),
}
