//! Works out how a file separates its cells.

use std::collections::BTreeMap;
use std::io::{self, Read};

/// Where two split a file equally well the later wins: commas also occur in numbers and prose.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// How many rows are looked at.
pub(super) const SAMPLE_ROWS: usize = 100;

/// A reader that takes rows of any length, and has no idea of headers.
pub(super) fn reader<R: Read>(source: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(source)
}

/// The separator in a first line such as `sep=;`, which Excel reads, and that line's length.
pub(super) fn declared_separator(sample: &[u8]) -> Option<(u8, usize)> {
    let line = sample.split(|byte| *byte == b'\n').next()?;
    let unquoted = line.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\""));
    match unquoted.unwrap_or(line).split_at_checked(4)? {
        (start, [separator]) if start.eq_ignore_ascii_case(b"sep=") => {
            Some((*separator, line.len()))
        }
        _ => None,
    }
}

/// The separator that splits most rows of `sample` into the same number of cells.
pub(super) fn guess_separator(sample: &[u8]) -> u8 {
    let agreement = |separator: u8| {
        let rows = reader(sample, separator).into_byte_records().take(SAMPLE_ROWS).flatten();
        let widths: Vec<usize> = rows.map(|row| row.len()).collect();
        let (_, count) = commonest(widths.iter().copied().filter(|width| *width > 1))?;
        (count * 3 > widths.len()).then_some((separator, count))
    };
    let best = SEPARATORS.into_iter().filter_map(agreement).max_by_key(|(_, count)| *count);
    best.map_or(b',', |(separator, _)| separator)
}

/// The number that occurs most often, or the largest of those, and how often it does.
pub(super) fn commonest(numbers: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    let mut counts = BTreeMap::new();
    numbers.for_each(|number| *counts.entry(number).or_insert(0) += 1);
    counts.into_iter().max_by_key(|(_, count)| *count)
}

/// Whether a space follows the first separator of the first two lines, as in a file that was typed.
pub(super) fn is_spaced(sample: &[u8], separator: u8) -> bool {
    let lines = sample.split(|byte| *byte == b'\n').filter(|line| line.contains(&separator));
    let mut second_cells =
        lines.take(2).filter_map(|line| line.split(|byte| *byte == separator).nth(1));
    second_cells
        .next()
        .zip(second_cells.next())
        .is_some_and(|(a, b)| a.starts_with(b" ") && b.starts_with(b" "))
}

/// Drops the spaces after each separator, so that a quote after them still opens a cell.
pub(super) struct Unspaced<R> {
    source: R,
    separator: u8,
    is_quoted: bool,
    /// The last byte that was kept.
    previous: u8,
}

impl<R> Unspaced<R> {
    pub(super) fn new(source: R, separator: u8) -> Self {
        Self { source, separator, is_quoted: false, previous: b'\n' }
    }

    fn keeps(&mut self, byte: u8) -> bool {
        let follows_separator = self.previous == self.separator;
        if byte == b' ' && follows_separator && !self.is_quoted {
            return false;
        }
        if byte == b'"' {
            let may_open = follows_separator || b"\n\"".contains(&self.previous);
            self.is_quoted = !self.is_quoted && may_open;
        }
        self.previous = byte;
        true
    }
}

impl<R: Read> Read for Unspaced<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (count, mut kept) = (self.source.read(buffer)?, 0);
            for index in 0..count {
                buffer[kept] = buffer[index];
                kept += usize::from(self.keeps(buffer[index]));
            }
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}
