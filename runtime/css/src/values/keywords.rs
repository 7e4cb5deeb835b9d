//! Values that are one word from a fixed list.

/// A value that is one word from a fixed list.
pub trait Keyword: Copy + 'static {
    /// Every value, in the order of [`Keyword::NAMES`].
    const ALL: &'static [Self];
    /// The word for each value.
    const NAMES: &'static [&'static str];

    /// Its word.
    fn name(self) -> &'static str;

    /// The value that `word` names, in capitals or not.
    fn from_name(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.name().eq_ignore_ascii_case(word))
    }
}

/// Declares enums that implement [`Keyword`].
macro_rules! keywords {
    ($($(#[$doc:meta])* $type:ident { $($variant:ident = $word:literal),+ $(,)? })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $type {
            $(#[doc = concat!("`", $word, "`")] $variant),+
        }

        impl $crate::values::Keyword for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const NAMES: &'static [&'static str] = &[$($word),+];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    )+};
}
pub(crate) use keywords;

keywords! {
    /// Whether a widget takes part in layout.
    Display { Block = "block", None = "none" }

    /// Whether something that has its space is drawn.
    Visibility { Visible = "visible", Hidden = "hidden" }

    /// How a container places its children.
    Layout {
        Vertical = "vertical", Horizontal = "horizontal", Grid = "grid", Stream = "stream",
        Flex = "flex",
    }

    /// What an offset is measured from.
    Position { Relative = "relative", Absolute = "absolute" }

    /// Whether a size includes the padding and border.
    BoxSizing { BorderBox = "border-box", ContentBox = "content-box" }

    /// An edge of the container, for `dock` and `split`.
    Side { None = "none", Top = "top", Right = "right", Bottom = "bottom", Left = "left" }

    /// When a scrollbar shows.
    Overflow { Hidden = "hidden", Auto = "auto", Scroll = "scroll" }

    /// Whether room is kept for a vertical scrollbar that is not showing.
    ScrollbarGutter { Auto = "auto", Stable = "stable" }

    /// A place from left to right.
    AlignHorizontal { Left = "left", Center = "center", Right = "right" }

    /// A place from top to bottom.
    AlignVertical { Top = "top", Middle = "middle", Bottom = "bottom" }

    /// Where lines of text sit.
    TextAlign {
        Start = "start", End = "end", Left = "left", Center = "center", Right = "right",
        Justify = "justify",
    }

    /// Whether long lines wrap.
    TextWrap { Wrap = "wrap", NoWrap = "nowrap" }

    /// What becomes of text that does not fit.
    TextOverflow { Fold = "fold", Clip = "clip", Ellipsis = "ellipsis" }

    /// Whether a widget floats above the screen, free of its containers' clipping.
    Overlay { None = "none", Screen = "screen" }

    /// How a floating widget is kept on the screen.
    Constrain { None = "none", Inside = "inside", Inflect = "inflect" }

    /// How wide a widget is in a stream layout.
    Expand { Greedy = "greedy", Optimal = "optimal" }

    /// The look of a border or outline. A stylesheet's `hidden` is read as `None`.
    BorderKind {
        None = "none", Ascii = "ascii", Blank = "blank", Block = "block", Dashed = "dashed",
        Double = "double", Heavy = "heavy", Hidden = "hidden", Hkey = "hkey", Inner = "inner",
        Outer = "outer", Panel = "panel", Round = "round", Solid = "solid", Tab = "tab",
        Tall = "tall", Thick = "thick", Vkey = "vkey", Wide = "wide",
    }

    /// The look of the lines between a container's children.
    KeylineKind { None = "none", Thin = "thin", Heavy = "heavy", Double = "double" }

    /// The main axis of a flex container.
    FlexDirection {
        Row = "row", RowReverse = "row-reverse", Column = "column",
        ColumnReverse = "column-reverse",
    }

    /// Whether a flex container starts new lines.
    FlexWrap { NoWrap = "nowrap", Wrap = "wrap", WrapReverse = "wrap-reverse" }

    /// How spare room along the main axis of a flex container is shared.
    JustifyContent {
        FlexStart = "flex-start", FlexEnd = "flex-end", Start = "start", End = "end",
        Center = "center", SpaceBetween = "space-between", SpaceAround = "space-around",
        SpaceEvenly = "space-evenly",
    }

    /// Where children sit across the main axis of a flex container.
    AlignItems {
        Stretch = "stretch", FlexStart = "flex-start", FlexEnd = "flex-end", Start = "start",
        End = "end", Center = "center",
    }

    /// The shape of the mouse pointer.
    Pointer {
        Default = "default", Alias = "alias", Cell = "cell", Copy = "copy", Crosshair = "crosshair",
        EResize = "e-resize", EwResize = "ew-resize", Grab = "grab", Grabbing = "grabbing",
        Help = "help", Move = "move", NResize = "n-resize", NeResize = "ne-resize",
        NeswResize = "nesw-resize", NoDrop = "no-drop", NotAllowed = "not-allowed",
        NsResize = "ns-resize", NwResize = "nw-resize", NwseResize = "nwse-resize",
        Pointer = "pointer", Progress = "progress", SResize = "s-resize", SeResize = "se-resize",
        SwResize = "sw-resize", Text = "text", VerticalText = "vertical-text", WResize = "w-resize",
        Wait = "wait", ZoomIn = "zoom-in", ZoomOut = "zoom-out",
    }
}
