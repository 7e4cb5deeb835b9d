//! Options of renderables, each described once for its constructor and for later assignment.

use tuirun_value::{Args, Described, FromValue, Result, Shared, Value, string_enum};

string_enum! {
    /// Where something narrower than its room goes.
    pub enum HorizontalAlign { Left = "left", Center = "center", Right = "right" }
}

string_enum! {
    /// Where something shorter than its room goes.
    pub enum VerticalAlign { Top = "top", Middle = "middle", Bottom = "bottom" }
}

impl HorizontalAlign {
    /// `spare` cells, as those before and those after.
    pub fn split(self, spare: usize) -> (usize, usize) {
        let before = spare * self as usize / 2;
        (before, spare - before)
    }
}

impl VerticalAlign {
    /// `spare` rows, as those above and those below.
    pub fn split(self, spare: usize) -> (usize, usize) {
        let above = spare * self as usize / 2;
        (above, spare - above)
    }
}

/// Blank cells around something.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Pad {
    pub top: usize,
    pub right: usize,
    pub bottom: usize,
    pub left: usize,
}

impl Pad {
    /// `vertical` rows above and below, and `horizontal` cells on either side.
    pub const fn new(vertical: usize, horizontal: usize) -> Self {
        Self { top: vertical, right: horizontal, bottom: vertical, left: horizontal }
    }

    /// The cells that it adds to a line.
    pub fn width(self) -> usize {
        self.left + self.right
    }
}

/// One, two or four numbers, as in CSS.
impl FromValue for Pad {
    fn from_value(value: &Value) -> Result<Self> {
        let sides: Vec<u16> = match value {
            Value::Table(_) => value.to()?,
            _ => vec![value.to()?],
        };
        match *sides.into_iter().map(usize::from).collect::<Vec<_>>() {
            [all] => Ok(Self::new(all, all)),
            [vertical, horizontal] => Ok(Self::new(vertical, horizontal)),
            [top, right, bottom, left] => Ok(Self { top, right, bottom, left }),
            _ => Err(value.mismatch("a number, or a list of 1, 2 or 4 numbers")),
        }
    }
}

impl From<Pad> for Value {
    fn from(pad: Pad) -> Self {
        Self::list([pad.top, pad.right, pad.bottom, pad.left])
    }
}

/// `defaults`, with each argument assigned to the field of its name.
pub fn configured<T: Described + Default>(defaults: T, args: &Args) -> Result<T> {
    let shared = Shared::new(defaults);
    let object = Value::from(shared.clone());
    for (name, value) in args.named() {
        let property = T::object_type().properties.iter().find(|it| it.signature.name == *name);
        if let Some(set) = property.and_then(|property| property.set.as_ref()) {
            set(&object, value).map_err(|error| error.prefixed(format_args!("`{name}` ")))?;
        }
    }
    Ok(std::mem::take(&mut *shared.write()?))
}

/// Describes struct fields that scripts read and assign: `name: "type" = "What it holds.",`.
macro_rules! fields {
    ($described:expr; $($name:ident: $type:literal = $doc:literal,)*) => {
        $described$(.field(concat!(stringify!($name), ": ", $type), $doc, |this| &mut this.$name))*
    };
}

pub(crate) use fields;
