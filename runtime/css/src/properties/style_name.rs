//! Anything that can stand before the colon of a declaration.

use tuirun_text::Spacing;

use super::shorthands::{Form, SHORTHANDS, Shorthand};
use super::value::PropertyValue;
use super::words::{self, Misread, Read, one};
use super::{Declaration, Property, Styles};
use crate::fault::{Problem, Span, suggest};
use crate::syntax::Token;
use crate::values::{ScalarOffset, Unit};

/// A property or a shorthand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum StyleName {
    Property(Property),
    Shorthand(&'static Shorthand),
}

impl StyleName {
    /// Every property, then every shorthand.
    pub fn all() -> impl Iterator<Item = Self> {
        let properties = Property::ALL.iter().copied().map(Self::Property);
        properties.chain(SHORTHANDS.iter().map(Self::Shorthand))
    }

    /// What `name` names, with hyphens or underscores, in capitals or not.
    pub fn from_name(name: &str) -> Option<Self> {
        let field: tuirun_text::CompactString =
            name.chars().map(|c| if c == '-' { '_' } else { c.to_ascii_lowercase() }).collect();
        Property::from_field(&field).map(Self::Property).or_else(|| {
            SHORTHANDS.iter().find(|shorthand| shorthand.field == field).map(Self::Shorthand)
        })
    }

    pub(crate) fn find(name: &str, span: Span) -> Result<Self, Problem> {
        Self::from_name(name).ok_or_else(|| {
            // The browser's name for a thing is a likelier slip than a typing error.
            let meant = match name {
                "background-color" => "background",
                "border-color" | "border-style" | "border-radius" => "border",
                "font-weight" | "font-style" | "text-decoration" => "text-style",
                "z-index" => "layer",
                _ => name,
            };
            let hint = suggest(meant, Self::all().map(Self::name));
            Problem::new(span, format!("unknown property `{name}`")).hint(hint)
        })
    }

    /// Its name in a script, such as `margin_top`.
    pub fn field(self) -> &'static str {
        match self {
            Self::Property(property) => property.field(),
            Self::Shorthand(shorthand) => shorthand.field,
        }
    }

    /// Its name in a stylesheet, such as `margin-top`.
    pub fn name(self) -> String {
        self.field().replace('_', "-")
    }

    /// The properties that it sets.
    pub fn properties(self) -> &'static [Property] {
        match self {
            Self::Property(property) => std::slice::from_ref(&Property::ALL[property as usize]),
            Self::Shorthand(shorthand) => shorthand.properties,
        }
    }

    /// The values that it takes, in words that complete "it must be ...".
    pub fn expects(self) -> String {
        let Self::Shorthand(Shorthand { form, properties, .. }) = self else {
            return self.properties()[0].expects();
        };
        let part = |index: usize| {
            format!("{} ({})", properties[index].name(), properties[index].expects())
        };
        match form {
            Form::Same => properties[0].expects(),
            Form::Two => format!("{} then {}", part(0), part(1)),
            Form::OneOrTwo => {
                format!("{} then {}, or one value for both", part(0), properties[1].name())
            }
            Form::SecondOptional => {
                format!("{} then, if wanted, {}", part(0), properties[1].name())
            }
            Form::Side(_) => "a whole number".to_owned(),
            Form::Across | Form::Down => "a length such as 2, -50% or 10vw".to_owned(),
        }
    }

    /// Its value in `styles`, as TCSS. Of a border whose sides differ, that is the top.
    pub fn value_css(self, styles: &Styles) -> String {
        let values: Vec<Declaration> = self.properties().iter().map(|&p| styles.get(p)).collect();
        match (self.form(), &values[0]) {
            (Form::Side(side), Declaration::Margin(spacing) | Declaration::Padding(spacing)) => {
                sides(*spacing)[side].to_string()
            }
            (Form::Across, _) => styles.offset.x.to_css(),
            (Form::Down, _) => styles.offset.y.to_css(),
            (Form::Same, first) => first.value_css(),
            _ => values.iter().map(Declaration::value_css).collect::<Vec<_>>().join(" "),
        }
    }

    fn form(self) -> Form {
        match self {
            Self::Property(_) => Form::Same,
            Self::Shorthand(shorthand) => shorthand.form,
        }
    }

    /// Reads a value. One side of a property keeps the other sides of `current`.
    pub(super) fn read(
        self,
        value: &[Token],
        current: Option<&Declaration>,
    ) -> Read<Vec<Declaration>> {
        let properties = self.properties();
        let each = |index: usize, word| properties[index].read(std::slice::from_ref(word));
        match (self.form(), value) {
            (_, []) => Err(Misread::WHOLE),
            (Form::Same, _) => properties.iter().map(|property| property.read(value)).collect(),
            (Form::Side(side), _) => {
                Ok(vec![with_side(properties[0], current, side, words::integer(one(value)?)?)])
            }
            (form @ (Form::Across | Form::Down), _) => {
                let mut offset = match current {
                    Some(Declaration::Offset(offset)) => *offset,
                    _ => ScalarOffset::ZERO,
                };
                match form {
                    Form::Across => offset.x = words::length(one(value)?, Unit::Width)?,
                    _ => offset.y = words::length(one(value)?, Unit::Height)?,
                }
                Ok(vec![Declaration::Offset(offset)])
            }
            (_, [first, second]) => Ok(vec![each(0, first)?, each(1, second)?]),
            (Form::OneOrTwo, [both]) => Ok(vec![each(0, both)?, each(1, both)?]),
            (Form::SecondOptional, [first]) => Ok(vec![each(0, first)?, properties[1].initial()]),
            _ => Err(Misread::WHOLE),
        }
    }
}

fn sides(spacing: Spacing) -> [i32; 4] {
    [spacing.top, spacing.right, spacing.bottom, spacing.left]
}

fn with_side(
    property: Property,
    current: Option<&Declaration>,
    side: usize,
    cells: i32,
) -> Declaration {
    let mut all = match current {
        Some(Declaration::Margin(spacing) | Declaration::Padding(spacing)) => sides(*spacing),
        _ => [0; 4],
    };
    all[side] = cells;
    let spacing = Spacing::new(all[0], all[1], all[2], all[3]);
    if property == Property::Margin {
        Declaration::Margin(spacing)
    } else {
        Declaration::Padding(spacing)
    }
}
