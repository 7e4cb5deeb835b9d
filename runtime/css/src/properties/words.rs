//! Reads the single words that values are made of.

use tuirun_text::Color;

use crate::Name;
use crate::fault::{Span, suggest};
use crate::limits::MAX_NUMBER;
use crate::syntax::{Kind, Token};
use crate::values::{Keyword, Scalar, Unit};

/// A value that does not fit its property. The property's description makes it a message.
pub(crate) struct Misread {
    /// The word at fault and its place, unless it is the value as a whole.
    pub word: Option<(String, Span)>,
    /// What the word might have been meant as.
    candidates: Vec<String>,
    reason: Option<String>,
}

pub(crate) type Read<T> = Result<T, Misread>;

impl Misread {
    pub const WHOLE: Self = Self { word: None, candidates: Vec::new(), reason: None };

    pub fn at(word: &Token) -> Self {
        Self { word: Some((word.text.to_owned(), word.span)), ..Self::WHOLE }
    }

    pub fn because(word: &Token, reason: impl Into<String>) -> Self {
        Self { reason: Some(reason.into()), ..Self::at(word) }
    }

    pub fn or_one_of<S: AsRef<str>>(mut self, candidates: impl IntoIterator<Item = S>) -> Self {
        self.candidates.extend(candidates.into_iter().map(|name| name.as_ref().to_owned()));
        self
    }

    /// The way out, if one is known.
    pub fn hint(&self) -> Option<String> {
        self.reason.clone().or_else(|| suggest(&self.word.as_ref()?.0, &self.candidates))
    }
}

pub(super) fn one<'t, 'a>(value: &'t [Token<'a>]) -> Read<&'t Token<'a>> {
    match value {
        [word] => Ok(word),
        _ => Err(Misread::WHOLE),
    }
}

pub(super) fn keyword<K: Keyword>(word: &Token) -> Read<K> {
    K::from_name(word.text).ok_or_else(|| Misread::at(word).or_one_of(K::NAMES))
}

pub(super) fn lookup<T: Copy>(word: &Token, table: &[(&str, T)]) -> Read<T> {
    let found = table.iter().find(|(name, _)| word.is_word(name)).map(|&(_, value)| value);
    found.ok_or_else(|| Misread::at(word).or_one_of(table.iter().map(|(name, _)| name)))
}

pub(super) fn name(word: &Token) -> Read<Name> {
    if word.kind == Kind::Word { Ok(Name::new(word.text)) } else { Err(Misread::at(word)) }
}

pub(super) fn color(word: &Token) -> Read<Color> {
    if word.is_word("auto") {
        return Ok(Color::AUTO);
    }
    Color::from_css(word.text).ok_or_else(|| match word.kind {
        Kind::Hash => Misread::because(word, "a hex colour has 3, 4, 6 or 8 digits from 0 to f"),
        Kind::Function => Misread::because(
            word,
            "write rgb(0, 128, 255), hsl(210, 100%, 50%), or rgba or hsla with an alpha",
        ),
        _ => Misread::at(word).or_one_of(Color::css_names()),
    })
}

/// A number, and what `units` has for the letters after it.
fn measure<T: Copy>(word: &Token, units: &[(&str, T)]) -> Read<(f64, T)> {
    let digits = word.text.trim_end_matches(|c: char| c.is_alphabetic() || c == '%');
    let suffix = &word.text[digits.len()..];
    let number: f64 = digits.parse().map_err(|_| Misread::at(word))?;
    if !(-MAX_NUMBER..=MAX_NUMBER).contains(&number) {
        return Err(Misread::because(word, format!("no number can be larger than {MAX_NUMBER}")));
    }
    match units.iter().find(|(unit, _)| unit.eq_ignore_ascii_case(suffix)) {
        Some(&(_, unit)) => Ok((number, unit)),
        None => Err(Misread::because(word, format!("the unit `{suffix}` is not known here"))),
    }
}

/// A number with a unit, where `%` stands for `percent`.
pub(super) fn length(word: &Token, percent: Unit) -> Read<Scalar> {
    let units = [
        ("", Unit::Cells),
        ("fr", Unit::Fraction),
        ("%", percent),
        ("w", Unit::Width),
        ("h", Unit::Height),
        ("vw", Unit::ViewWidth),
        ("vh", Unit::ViewHeight),
    ];
    measure(word, &units).map(|(value, unit)| Scalar::new(value, unit))
}

/// A length or `auto`.
pub(super) fn size(word: &Token, percent: Unit) -> Read<Scalar> {
    if word.is_word("auto") {
        return Ok(Scalar::AUTO);
    }
    length(word, percent).map_err(|misread| misread.or_one_of(["auto"]))
}

pub(super) fn integer(word: &Token) -> Read<i32> {
    let (number, ()) = measure(word, &[("", ())])?;
    if number.fract() == 0.0 { Ok(number as i32) } else { Err(Misread::at(word)) }
}

pub(super) fn at_least(word: &Token, least: i32) -> Read<i32> {
    Some(integer(word)?).filter(|&number| number >= least).ok_or_else(|| Misread::at(word))
}

/// A number that is not negative, times what `scales` has for its unit.
fn amount(word: &Token, scales: &[(&str, f64)]) -> Read<f64> {
    let (number, scale) = measure(word, scales)?;
    if number >= 0.0 { Ok(number * scale) } else { Err(Misread::at(word)) }
}

pub(super) fn factor(word: &Token) -> Read<f32> {
    amount(word, &[("", 1.0)]).map(|number| number as f32)
}

pub(super) fn seconds(word: &Token) -> Read<f64> {
    amount(word, &[("", 1.0), ("s", 1.0), ("ms", 0.001)])
}

/// A number or percentage, held to the range from 0 to 1.
pub(super) fn fraction(word: &Token) -> Read<f32> {
    let (number, whole) = measure(word, &[("", 1.0), ("%", 100.0)])?;
    Ok((number / whole).clamp(0.0, 1.0) as f32)
}
