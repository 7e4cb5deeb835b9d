//! Reads a table's head, and then its rows one by one.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io::{self, Cursor, Read};

use csv::ByteRecord;
use rustc_hash::FxHashSet;

use super::dialect::{self, SAMPLE_ROWS, Unspaced};
use super::line_ends::UnixLineEnds;
use crate::native::stream;

const SAMPLE_BYTES: u64 = 64 << 10;
/// At most this many rows above the header count as a title.
const MAX_TITLE_ROWS: usize = 10;
/// Read after the file. It is a row of its own unless a quote is still open, which the parser
/// would otherwise pass over in silence.
const END_MARK: &[u8] = b"\n\xff\x00\xff";
const ZIP_START: &[u8] = b"PK\x03\x04";

/// What the script has said of the file.
pub(super) struct Options {
    pub(super) separator: Option<u8>,
    pub(super) has_header: bool,
    pub(super) encoding: Option<&'static encoding_rs::Encoding>,
}

/// What comes before the rows.
pub(super) struct Head {
    pub(super) separator: u8,
    pub(super) title: Option<String>,
    /// Each has a name, and no two the same.
    pub(super) columns: Option<Vec<String>>,
}

pub(super) struct Row(ByteRecord);

impl Row {
    pub(super) fn width(&self) -> usize {
        self.0.len()
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cow<'_, str>> {
        self.0.iter().map(|bytes| match str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => Cow::Owned(tuirun_text::decode(bytes)),
        })
    }

    /// How many cells it has, up to the last that holds something.
    fn used_width(&self) -> usize {
        self.width() - self.0.iter().rev().take_while(|cell| cell.trim_ascii().is_empty()).count()
    }
}

pub(super) struct Sheet<'a> {
    reader: csv::Reader<Box<dyn Read + 'a>>,
    record: ByteRecord,
    /// Rows that were read to find the header.
    held: VecDeque<io::Result<Row>>,
    skips_empty_rows: bool,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(
        source: impl Read + 'a,
        Options { separator, has_header, encoding }: Options,
    ) -> io::Result<(Self, Head)> {
        let mut source = UnixLineEnds::new(stream::transcoded(source, encoding)?);
        let mut sample = Vec::new();
        source.by_ref().take(SAMPLE_BYTES).read_to_end(&mut sample)?;
        if sample.starts_with(ZIP_START) {
            return Err(io::Error::other("this is a workbook or an archive; save it as CSV"));
        }
        let declared = dialect::declared_separator(&sample).map(|(declared, length)| {
            sample.drain(..length);
            declared
        });
        let separator = separator.or(declared).unwrap_or_else(|| dialect::guess_separator(&sample));
        let is_spaced = has_header && dialect::is_spaced(&sample, separator);
        let source = Cursor::new(sample).chain(source).chain(END_MARK);
        let source: Box<dyn Read> =
            if is_spaced { Box::new(Unspaced::new(source, separator)) } else { Box::new(source) };
        let mut sheet = Self {
            reader: dialect::reader(source, separator),
            record: ByteRecord::new(),
            held: VecDeque::new(),
            skips_empty_rows: has_header,
        };
        let mut head = Head { separator, title: None, columns: None };
        if has_header {
            sheet.held = std::iter::from_fn(|| sheet.read()).take(SAMPLE_ROWS).collect();
            head.title = sheet.take_title();
            head.columns = Some(sheet.next().transpose()?.as_ref().map(names).unwrap_or_default());
        }
        Ok((sheet, head))
    }

    /// A title is one or more rows at the top that are at most half as wide as most.
    fn take_title(&mut self) -> Option<String> {
        let widths = || self.held.iter().flatten().map(Row::used_width);
        let (usual, _) = dialect::commonest(widths().filter(|width| *width > 1))?;
        let count = widths().position(|width| width * 2 > usual)?;
        if !(1..=MAX_TITLE_ROWS).contains(&count) {
            return None;
        }
        let line = |row: Row| Vec::from_iter(row.cells().take(row.used_width())).join(",");
        Some(self.held.drain(..count).flatten().map(line).collect::<Vec<_>>().join("\n"))
    }

    fn read(&mut self) -> Option<io::Result<Row>> {
        loop {
            match self.reader.read_byte_record(&mut self.record) {
                Ok(true) if self.record.as_slice().ends_with(END_MARK) => {
                    return Some(Err(self.unclosed_quote()));
                }
                Ok(true) if self.record.as_slice() != &END_MARK[1..] => {}
                Ok(_) => return None,
                Err(error) => return Some(Err(error.into())),
            }
            if let Some(fault) = self.foreign_text() {
                return Some(Err(fault));
            }
            // Collected afresh, since a clone would keep the room of the longest row so far.
            let mut row =
                Row(ByteRecord::with_capacity(self.record.as_slice().len(), self.record.len()));
            row.0.extend(&self.record);
            if !self.skips_empty_rows || row.used_width() > 0 {
                return Some(Ok(row));
            }
        }
    }

    fn foreign_text(&self) -> Option<io::Error> {
        str::from_utf8(self.record.as_slice()).err()?;
        let start = self.record.iter().enumerate().find_map(|(index, cell)| {
            Some(self.record.range(index)?.start + tuirun_text::find_foreign_text(cell)?)
        })?;
        // The parser has also passed the end of the row's last line.
        let line = self.line_before(&self.record.as_slice()[start..]).saturating_sub(1);
        Some(io::Error::other(format!("line {line}: {}", stream::FOREIGN_TEXT)))
    }

    /// The line on which `passed`, the last that the parser has read, starts.
    fn line_before(&self, passed: &[u8]) -> u64 {
        let line_ends = passed.iter().filter(|byte| **byte == b'\n').count() as u64;
        self.reader.position().line().saturating_sub(line_ends)
    }

    fn unclosed_quote(&self) -> io::Error {
        let line = self.line_before(self.record.iter().next_back().unwrap_or_default());
        io::Error::other(format!(
            "line {line}: a quote is never closed; inside a cell, write \"\" for one"
        ))
    }
}

impl Iterator for Sheet<'_> {
    type Item = io::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.held.pop_front().or_else(|| self.read())
    }
}

/// A column with no name, or with one that is taken, gets its number.
fn names(header: &Row) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let name = |(index, cell): (usize, Cow<str>)| {
        let mut name = cell.trim().to_owned();
        while name.is_empty() || !taken.insert(name.clone()) {
            name = format!("{name} {}", index + 1).trim_start().to_owned();
        }
        name
    };
    header.cells().take(header.used_width()).enumerate().map(name).collect()
}
