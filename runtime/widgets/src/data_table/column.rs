//! A column's heading, width and way of showing values.

use std::borrow::Cow;

use tuirun_core::prelude::*;
use tuirun_text::{CompactString, Justify};
use tuirun_value::{FromValue, Function};

use super::cell;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Width {
    /// That of its widest cell or its heading.
    #[default]
    Auto,
    Cells(u16),
    /// A share of what the other columns leave.
    Fraction(f64),
}

impl FromValue for Width {
    fn from_value(value: &Value) -> Result<Self> {
        let share = |text: &str| text.strip_suffix("fr")?.parse::<f64>().ok();
        let width = match value {
            Value::Bool(false) => Some(Self::Auto),
            Value::Str(text) if text == "auto" => Some(Self::Auto),
            Value::Str(text) => {
                share(text).filter(|it| (1e-6..1e6).contains(it)).map(Self::Fraction)
            }
            _ => value.to().ok().map(Self::Cells),
        };
        width
            .ok_or_else(|| value.mismatch(r#"a number of cells, a share such as "1fr", or "auto""#))
    }
}

#[derive(Clone, Default)]
pub(super) struct Column {
    pub key: CompactString,
    pub label: Text,
    pub width: Width,
    pub min_width: Option<u16>,
    pub max_width: Option<u16>,
    pub justify: Justify,
    pub format: Option<Function>,
    /// Whether text that reads as a number sorts as one.
    pub is_numeric: bool,
    /// Of the widest cell that has been measured.
    pub content_width: usize,
    /// Whether all its cells are to be measured again.
    pub is_stale: bool,
}

impl Column {
    /// The same column with the options that `args` has.
    pub fn configured(self, args: &Args) -> Result<Self> {
        Ok(Self {
            label: if args.has("label") { args.value("label").to_plain_text() } else { self.label },
            width: args.get_or("width", self.width)?,
            min_width: args.get_or("min_width", self.min_width)?,
            max_width: args.get_or("max_width", self.max_width)?,
            justify: args.get_or("justify", self.justify)?,
            format: args.get_or("format", self.format)?,
            is_numeric: args.get_or("numeric", self.is_numeric)?,
            ..self
        })
    }

    /// What shows for `value`. An empty cell stays empty.
    pub fn shown<'a>(&self, cx: &mut Context, value: &'a Value) -> Result<Cow<'a, Value>> {
        match &self.format {
            Some(format) if !value.is_nil() => {
                cx.call(format, std::slice::from_ref(value)).map(Cow::Owned)
            }
            _ => Ok(Cow::Borrowed(value)),
        }
    }

    /// Widens it to hold `value` in a row of `height`, if its width goes by its cells.
    #[inline]
    pub fn fit(&mut self, cx: &mut Context, value: &Value, height: Option<u16>) -> Result {
        if self.width == Width::Auto {
            let width = match cell::simple_width(value).filter(|_| self.format.is_none()) {
                Some(width) => width,
                None => {
                    let shown = self.shown(cx, value)?;
                    cell::width(cx, &shown, height)?
                }
            };
            self.content_width = self.content_width.max(width);
        }
        Ok(())
    }

    fn limited(&self, width: usize) -> usize {
        let most = self.max_width.unwrap_or(u16::MAX);
        width.min(most.into()).max(self.min_width.unwrap_or(0).into())
    }

    /// Its width when there is no room to spare, with `mark` cells kept after its heading.
    pub fn least_width(&self, mark: usize) -> usize {
        self.limited(match (self.width, self.min_width) {
            (Width::Cells(width), _) | (Width::Fraction(_), Some(width)) => width.into(),
            (Width::Fraction(_), None) => self.label.width() + mark,
            (Width::Auto, _) => self.content_width.max(self.label.width() + mark),
        })
    }
}

/// The width of each column, without padding, when they have `room` cells between them.
pub(super) fn widths(columns: &[Column], mark: usize, room: usize) -> Vec<usize> {
    let mut widths: Vec<usize> = columns.iter().map(|column| column.least_width(mark)).collect();
    let share = |(index, column): (usize, &Column)| match column.width {
        Width::Fraction(share) => Some((index, share)),
        _ => None,
    };
    let mut sharers: Vec<(usize, f64)> = columns.iter().enumerate().filter_map(share).collect();
    // Those that a limit holds drop out, and the rest share again.
    while !sharers.is_empty() {
        let claimed: usize = sharers.iter().map(|&(index, _)| widths[index]).sum();
        let left = (room + claimed).saturating_sub(widths.iter().sum());
        let offers = divide(left, &sharers);
        let taken = |index: usize, offer| columns[index].limited(offer).max(widths[index]);
        let taken: Vec<usize> =
            sharers.iter().zip(&offers).map(|(&(index, _), &offer)| taken(index, offer)).collect();
        let excess = taken.iter().sum::<usize>().cmp(&left);
        let mut verdicts = taken.iter().zip(&offers);
        sharers.retain(|&(index, _)| match verdicts.next() {
            Some((&taken, offer)) if excess.is_eq() || taken.cmp(offer) == excess => {
                widths[index] = taken;
                false
            }
            _ => true,
        });
    }
    widths
}

/// `room` in whole cells for each share, which add up to all of it.
fn divide(room: usize, shares: &[(usize, f64)]) -> Vec<usize> {
    let whole: f64 = shares.iter().map(|(_, share)| share).sum();
    let (mut sum, mut edge) = (0.0, 0);
    let part = |(_, share): &(usize, f64)| {
        sum += share;
        let next = (room as f64 * (sum / whole) + 1e-6) as usize;
        next - std::mem::replace(&mut edge, next)
    };
    shares.iter().map(part).collect()
}
