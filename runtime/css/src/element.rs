//! How selectors see a tree.

use crate::Name;

bitflags::bitflags! {
    /// The states that a selector can ask for, such as `:hover`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct PseudoClasses: u32 {
        /// The app uses the terminal's own palette.
        const ANSI = 1;
        /// It does not have the focus.
        const BLUR = 1 << 1;
        /// It can take the focus.
        const CAN_FOCUS = 1 << 2;
        /// The theme is dark.
        const DARK = 1 << 3;
        /// It or an ancestor is disabled.
        const DISABLED = 1 << 4;
        /// It has no displayed children.
        const EMPTY = 1 << 5;
        /// Neither it nor an ancestor is disabled.
        const ENABLED = 1 << 6;
        /// It is the second, fourth, ... displayed child.
        const EVEN = 1 << 7;
        /// It is the first displayed child.
        const FIRST_CHILD = 1 << 8;
        /// It is the first displayed child of its type.
        const FIRST_OF_TYPE = 1 << 9;
        /// It has the focus.
        const FOCUS = 1 << 10;
        /// It or a descendant has the focus.
        const FOCUS_WITHIN = 1 << 11;
        /// The pointer is over it.
        const HOVER = 1 << 12;
        /// The app runs inline, below the prompt.
        const INLINE = 1 << 13;
        /// It is the last displayed child.
        const LAST_CHILD = 1 << 14;
        /// It is the last displayed child of its type.
        const LAST_OF_TYPE = 1 << 15;
        /// The theme is light.
        const LIGHT = 1 << 16;
        /// `NO_COLOR` is set.
        const NOCOLOR = 1 << 17;
        /// It is the first, third, ... displayed child.
        const ODD = 1 << 18;
    }
}

impl PseudoClasses {
    /// Those that depend on a node's place among its siblings.
    pub const ORDER: Self = Self::EVEN
        .union(Self::ODD)
        .union(Self::FIRST_CHILD)
        .union(Self::LAST_CHILD)
        .union(Self::FIRST_OF_TYPE)
        .union(Self::LAST_OF_TYPE);

    /// The pseudo-class that a stylesheet writes as `:name`.
    pub fn from_css(name: &str) -> Option<Self> {
        Self::from_name(&name.to_ascii_uppercase().replace('-', "_"))
    }

    /// Their names as a stylesheet writes them, without the colon.
    pub fn css_names(self) -> impl Iterator<Item = String> {
        self.iter_names().map(|(name, _)| name.to_ascii_lowercase().replace('_', "-"))
    }
}

/// A handle on one node of a tree.
pub trait Element: Copy {
    /// The names of its class and of every class that it extends.
    fn types(&self) -> &[Name];

    /// Its id.
    fn id(&self) -> Option<Name>;

    /// Its CSS classes.
    fn classes(&self) -> &[Name];

    /// Whether it is in the single state `state`. Asked only when all else in a selector part fits.
    fn has_pseudo_class(&self, state: PseudoClasses) -> bool;

    /// The node that holds it.
    fn parent(&self) -> Option<Self>;
}
