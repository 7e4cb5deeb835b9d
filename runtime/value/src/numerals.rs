//! Numbers as people and spreadsheets write them: `1,234.5`, `1.234,5`, `−3`, `(3.25)`, `$12`.

use crate::Value;

/// What may stand beside a number without changing it.
const UNITS: [char; 9] = ['$', '€', '£', '¥', '₹', '%', ' ', '\u{a0}', '\u{202f}'];
const MINUS_SIGNS: [char; 2] = ['-', '−'];
/// What parts thousands, besides the one of `.` and `,` that is not the decimal mark.
const GAPS: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// What comes before a number's fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    /// The mark with which more of `texts` read as numbers, if either is better.
    pub fn of<'a>(texts: impl Iterator<Item = &'a str>) -> Option<Self> {
        const SAMPLE: usize = 1000;
        let reads = |mark: Self, text| i32::from(mark.read(text).is_some());
        let telling = texts.filter(|text| text.contains(['.', ','])).take(SAMPLE);
        match telling.map(|text| reads(Self::Point, text) - reads(Self::Comma, text)).sum() {
            0 => None,
            1.. => Some(Self::Point),
            _ => Some(Self::Comma),
        }
    }

    /// The number that `text` spells, if it is one.
    pub fn read(self, text: &str) -> Option<Value> {
        let is_plain = self == Self::Point || !text.contains('.');
        is_plain.then(|| plain(text)).flatten().or_else(|| plain(&self.undecorated(text)?))
    }

    /// `text` as a program would write it.
    fn undecorated(self, text: &str) -> Option<String> {
        let (mark, gap) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let text = text.trim().trim_matches(UNITS);
        let negated = (text.strip_prefix(MINUS_SIGNS).or_else(|| text.strip_suffix('-')))
            .or_else(|| text.strip_prefix('(')?.strip_suffix(')'));
        let digits = negated.or_else(|| text.strip_prefix('+')).unwrap_or(text).trim_matches(UNITS);
        if !digits.starts_with(|first: char| first.is_ascii_digit() || first == mark) {
            return None;
        }
        let (whole, fraction) = digits.split_at(digits.find(mark).unwrap_or(digits.len()));
        let groups: Vec<&str> = whole.split(|it| it == gap || GAPS.contains(&it)).collect();
        // Groups of two come before the last in India.
        let is_grouped = match groups[..] {
            [first, ref middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && middle.iter().all(|group| matches!(group.len(), 2 | 3))
                    && last.len() == 3
            }
            _ => true,
        };
        let sign = if negated.is_some() { "-" } else { "" };
        is_grouped.then(|| format!("{sign}{}{}", groups.concat(), fraction.replacen(mark, ".", 1)))
    }
}

fn plain(text: &str) -> Option<Value> {
    let fraction = || text.parse().ok().filter(|it: &f64| it.is_finite()).map(Value::Float);
    text.parse().ok().map(Value::Int).or_else(fraction)
}
