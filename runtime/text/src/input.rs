//! What a user does at a terminal. Real terminals, snapshots and tests all speak this.

mod key;
mod step;

pub use key::Key;
pub use step::{Step, Target};

use crate::{Offset, Size};

/// One thing that the user did.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// A key was pressed.
    Key(Key),
    /// The mouse moved, or one of its buttons or wheels did.
    Mouse(Mouse),
    /// Text was pasted.
    Paste(String),
    /// The window has a new size.
    Resize(Size),
    /// The window gained (`true`) or lost the focus.
    Focus(bool),
}

bitflags::bitflags! {
    /// The keys held during a mouse action.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Modifiers: u8 {
        /// `shift`
        const SHIFT = 1;
        /// `meta`
        const META = 1 << 1;
        /// `ctrl`
        const CTRL = 1 << 2;
    }
}

/// What the mouse did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum MouseAction {
    Move,
    Down,
    Up,
    ScrollUp,
    ScrollDown,
    ScrollLeft,
    ScrollRight,
}

/// A mouse action at a cell of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mouse {
    /// What it did.
    pub action: MouseAction,
    /// Where, from the top left of the screen.
    pub position: Offset,
    /// 1 is left, 2 middle, 3 right and 0 none.
    pub button: u8,
    /// The keys held meanwhile.
    pub modifiers: Modifiers,
}
