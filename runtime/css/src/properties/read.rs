//! Readers for the values of properties. The property table names one for each row.

use tuirun_text::{Attributes, Color, ColorKind, Spacing, cells, spelling};

use super::words::{self, Misread, Read, one};
use crate::syntax::{Kind, Token};
use crate::values::{
    BorderKind, Edge, Hatch, Keyline, KeylineKind, Keyword, Scalar, ScalarOffset, TextStyle,
    Transition, Unit,
};
use crate::{Easing, Name, StyleName};

/// The words of `text-style`. The first for each attribute is the one that is printed.
pub(crate) const TEXT_STYLES: [(&str, Attributes); 14] = [
    ("bold", Attributes::BOLD),
    ("dim", Attributes::DIM),
    ("italic", Attributes::ITALIC),
    ("underline", Attributes::UNDERLINE),
    ("blink", Attributes::BLINK),
    ("reverse", Attributes::REVERSE),
    ("strike", Attributes::STRIKE),
    ("underline2", Attributes::UNDERLINE2),
    ("overline", Attributes::OVERLINE),
    ("b", Attributes::BOLD),
    ("i", Attributes::ITALIC),
    ("u", Attributes::UNDERLINE),
    ("uu", Attributes::UNDERLINE2),
    ("o", Attributes::OVERLINE),
];

const HATCHES: [(&str, char); 5] =
    [("left", '╲'), ("right", '╱'), ("cross", '╳'), ("horizontal", '─'), ("vertical", '│')];

/// How to read a value, and how to describe one.
pub(super) struct Reader<T> {
    /// Completes "the property must be ...".
    pub expects: fn() -> String,
    pub read: fn(&[Token]) -> Read<T>,
}

/// Declares readers whose description is a fixed text.
macro_rules! readers {
    ($($name:ident -> $type:ty, $expects:expr, $read:expr;)+) => {$(
        pub(super) fn $name() -> Reader<$type> {
            Reader { expects: || $expects.into(), read: $read }
        }
    )+};
}

const LENGTH: &str = "a length such as 10, 50%, 1fr, 25w, 25h, 50vw or 50vh";
const SIZE: &str = "auto or a length such as 10, 50%, 1fr, 25w, 25h, 50vw or 50vh";
const TRACKS: &str = "one or more of auto and lengths such as 10, 25% or 1fr";

readers! {
    width -> Option<Scalar>, SIZE, |value| words::size(one(value)?, Unit::Width).map(Some);
    height -> Option<Scalar>, SIZE, |value| words::size(one(value)?, Unit::Height).map(Some);
    width_limit -> Option<Scalar>, LENGTH,
        |value| words::length(one(value)?, Unit::Width).map(Some);
    height_limit -> Option<Scalar>, LENGTH,
        |value| words::length(one(value)?, Unit::Height).map(Some);
    basis -> Scalar, SIZE, |value| words::size(one(value)?, Unit::Percent);
    columns -> Vec<Scalar>, TRACKS,
        |value| value.iter().map(|word| words::size(word, Unit::Width)).collect();
    rows -> Vec<Scalar>, TRACKS,
        |value| value.iter().map(|word| words::size(word, Unit::Height)).collect();
    offset -> ScalarOffset, "two lengths, across and down, such as 2 -50%", read_offset;
    spacing -> Spacing, "1, 2 or 4 whole numbers", read_spacing;
    count -> i32, "a whole number from 0 up", |value| words::at_least(one(value)?, 0);
    positive -> i32, "a whole number from 1 up", |value| words::at_least(one(value)?, 1);
    factor -> f32, "a number from 0 up", |value| words::factor(one(value)?);
    fraction -> f32, "a number from 0 to 1, or a percentage", |value| words::fraction(one(value)?);
    name -> Option<Name>, "a name", |value| words::name(one(value)?).map(Some);
    names -> Vec<Name>, "one or more names", |value| value.iter().map(words::name).collect();
    color -> Color, "a colour, with a percentage if it is translucent", read_color;
    text_style -> TextStyle,
        "none, or any of bold, dim, italic, underline, blink, reverse, strike and overline, \
         each with not before it to turn it off",
        read_text_style;
    edge -> Edge,
        format!("a kind ({}), a colour and a percentage, or some of these", kinds::<BorderKind>()),
        read_edge;
    keyline -> Keyline,
        format!("a kind ({}), a colour and a percentage, or some of these", kinds::<KeylineKind>()),
        read_keyline;
    hatch -> Option<Hatch>,
        "none, or a pattern (left, right, cross, horizontal, vertical or one character in \
         quotes) and a colour, with a percentage if it is translucent",
        read_hatch;
    transitions -> Vec<Transition>,
        "a property with any of a duration, an easing and a delay, such as color 300ms linear 1s; \
         commas separate several",
        read_transitions;
}

pub(super) fn keyword<K: Keyword>() -> Reader<K> {
    Reader { expects: kinds::<K>, read: |value| words::keyword(one(value)?) }
}

fn kinds<K: Keyword>() -> String {
    spelling::either(K::NAMES)
}

fn read_offset(value: &[Token]) -> Read<ScalarOffset> {
    let [x, y] = value else { return Err(Misread::WHOLE) };
    Ok(ScalarOffset { x: words::length(x, Unit::Width)?, y: words::length(y, Unit::Height)? })
}

fn read_spacing(value: &[Token]) -> Read<Spacing> {
    match value.iter().map(words::integer).collect::<Read<Vec<_>>>()?[..] {
        [all] => Ok(Spacing::new(all, all, all, all)),
        [vertical, across] => Ok(Spacing::new(vertical, across, vertical, across)),
        [top, right, bottom, left] => Ok(Spacing::new(top, right, bottom, left)),
        _ => Err(Misread::WHOLE),
    }
}

/// Reads colours and percentages in any order, the last of each counting.
fn shade<'a>(value: impl IntoIterator<Item = &'a Token<'a>>, mut color: Color) -> Read<Color> {
    let mut alpha = None;
    for word in value {
        if word.kind == Kind::Number && word.text.ends_with('%') {
            alpha = Some(words::fraction(word)?);
        } else {
            color = words::color(word)?;
        }
    }
    Ok(alpha.map_or(color, |alpha| color.multiply_alpha(alpha)))
}

fn read_color(value: &[Token]) -> Read<Color> {
    shade(value, Color::WHITE)
}

/// Reads a kind of line among the words of a colour.
fn line<K: Keyword>(value: &[Token], kind: K, color: Color) -> Read<(K, Color)> {
    let kind_of = |word: &Token| K::from_name(word.text);
    let color = shade(value.iter().filter(|word| kind_of(word).is_none()), color)
        .map_err(|misread| misread.or_one_of(K::NAMES))?;
    Ok((value.iter().rev().find_map(kind_of).unwrap_or(kind), color))
}

fn read_edge(value: &[Token]) -> Read<Edge> {
    let (kind, color) = line(value, BorderKind::Solid, Edge::NONE.color)?;
    Ok(Edge { kind: if kind == BorderKind::Hidden { BorderKind::None } else { kind }, color })
}

fn read_keyline(value: &[Token]) -> Read<Keyline> {
    let (kind, color) = line(value, KeylineKind::None, Color::rgb(0, 128, 0))?;
    Ok(Keyline { kind, color })
}

fn read_text_style(value: &[Token]) -> Read<TextStyle> {
    let mut style = TextStyle::NONE;
    let mut rest = value.iter().filter(|word| !word.is_word("none"));
    while let Some(word) = rest.next() {
        let on = !word.is_word("not");
        let word = if on { word } else { rest.next().ok_or(Misread::WHOLE)? };
        let attribute = words::lookup(word, &TEXT_STYLES)?;
        style.on.set(attribute, on);
        style.off.set(attribute, !on);
    }
    Ok(style)
}

fn read_hatch(value: &[Token]) -> Read<Option<Hatch>> {
    let (pattern, color) = match value {
        [none] if none.is_word("none") => return Ok(None),
        [pattern, color @ ..] if !color.is_empty() => (pattern, read_color(color)?),
        _ => return Err(Misread::WHOLE),
    };
    let character = match (pattern.kind, &pattern.text.chars().collect::<Vec<_>>()[..]) {
        (Kind::Quoted, &[_, character, _]) if is_one_cell(character) => character,
        (Kind::Quoted, _) => return Err(Misread::because(pattern, "it must be one cell wide")),
        _ => words::lookup(pattern, &HATCHES)?,
    };
    if color.kind == ColorKind::Auto {
        return Err(Misread::WHOLE);
    }
    Ok(Some(Hatch { character, color }))
}

fn is_one_cell(character: char) -> bool {
    !character.is_control() && cells::width(character.encode_utf8(&mut [0; 4])) == 1
}

fn read_transitions(value: &[Token]) -> Read<Vec<Transition>> {
    let mut transitions = Vec::new();
    if matches!(value, [none] if none.is_word("none")) {
        return Ok(transitions);
    }
    for group in value.split(|word| word.is(',')).filter(|group| !group.is_empty()) {
        let ([name, timing @ ..], ..=4) = (group, group.len()) else { return Err(Misread::WHOLE) };
        let style = StyleName::from_name(name.text)
            .ok_or_else(|| Misread::at(name).or_one_of(StyleName::all().map(StyleName::name)))?;
        let duration = timing.first().map_or(Ok(1.0), words::seconds)?;
        let easing = timing.get(1).map_or(Ok(Easing::Linear), words::keyword)?;
        let delay = timing.get(2).map_or(Ok(0.0), words::seconds)?;
        transitions.extend(style.properties().iter().map(|&property| Transition {
            property,
            duration,
            easing,
            delay,
        }));
    }
    Ok(transitions)
}
