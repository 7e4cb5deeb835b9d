//! What is wrong with a stylesheet, and where.

use std::fmt;

use tuirun_text::cells;

use crate::limits::MAX_FAULTS;

/// How many characters of a long line are shown on each side of a fault's start.
const EXCERPT_REACH: usize = 80;

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end.max(self.start) }
    }
}

/// A fault that is not yet tied to a file.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub span: Span,
    pub message: String,
    pub hint: Option<String>,
}

impl Problem {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), hint: None }
    }

    pub fn hint(self, hint: impl Into<Option<String>>) -> Self {
        Self { hint: hint.into(), ..self }
    }
}

/// "did you mean \`x\`?", if one of `candidates` is close to `word`.
pub(crate) fn suggest<S: AsRef<str>>(
    word: &str,
    candidates: impl IntoIterator<Item = S>,
) -> Option<String> {
    tuirun_text::spelling::nearest(word, candidates)
        .map(|found| format!("did you mean `{}`?", found.as_ref()))
}

/// One thing that is wrong with a source. It prints as the place and cause, then the line with
/// the fault underlined.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The file that it is in.
    pub file: String,
    /// Its line, from 1.
    pub line: usize,
    /// Its column, in characters from 1.
    pub column: usize,
    /// The cause.
    pub message: String,
    /// The way out, where one is known.
    pub hint: Option<String>,
    /// The line before the fault, the fault, and the line after it.
    excerpt: [String; 3],
}

impl Fault {
    /// A fault at the bytes `range` of `text`, whose first line is line `first_line` of `file`.
    pub fn at(
        file: &str,
        first_line: usize,
        text: &str,
        range: std::ops::Range<usize>,
        message: String,
    ) -> Self {
        let (before, rest) = text.split_at_checked(range.start).unwrap_or((text, ""));
        let lead = before.rsplit('\n').next().unwrap_or_default().trim_start_matches('\u{feff}');
        let rest = rest.lines().next().unwrap_or_default();
        let (marked, tail) = rest.split_at_checked(range.len()).unwrap_or((rest, ""));
        let lead_length = lead.chars().count();
        Self {
            file: file.to_owned(),
            line: first_line.saturating_add(before.matches('\n').count()),
            column: lead_length + 1,
            message: cells::without_controls(&message).into_owned(),
            hint: None,
            excerpt: [
                printable(lead.chars().skip(lead_length.saturating_sub(EXCERPT_REACH))),
                printable(marked.chars().take(EXCERPT_REACH)),
                printable(tail.chars().take(EXCERPT_REACH)),
            ],
        }
    }

    /// The cause and the way out on one line, without the place.
    pub fn summary(&self) -> String {
        match &self.hint {
            Some(hint) => format!("{}; {hint}", self.message),
            None => self.message.clone(),
        }
    }
}

fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|character| if character.is_control() { ' ' } else { character }).collect()
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [lead, marked, tail] = &self.excerpt;
        writeln!(f, "{}:{}:{}: {}", self.file, self.line, self.column, self.message)?;
        writeln!(f, "{}", format!("   | {lead}{marked}{tail}").trim_end())?;
        let indent = " ".repeat(cells::width(lead));
        write!(f, "   | {indent}{}", "^".repeat(cells::width(marked).max(1)))?;
        self.hint.as_ref().map_or(Ok(()), |hint| write!(f, " {hint}"))
    }
}

/// Every fault that was found, in the order of the text. There is at least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Faults(pub Vec<Fault>);

impl Faults {
    pub(crate) fn locate(
        mut problems: Vec<Problem>,
        file: &str,
        first_line: usize,
        text: &str,
    ) -> Self {
        problems.sort_by_key(|problem| problem.span.start);
        if let Some(last) = problems.get_mut(MAX_FAULTS) {
            let message = format!("more than {MAX_FAULTS} faults; the rest are not shown");
            *last = Problem::new(last.span, message);
        }
        let locate = |Problem { span, message, hint }| Fault {
            hint,
            ..Fault::at(file, first_line, text, span.start..span.end, message)
        };
        Self(problems.into_iter().take(MAX_FAULTS + 1).map(locate).collect())
    }

    /// The causes and ways out on one line, for text that has no file, such as an inline style.
    pub fn summary(&self) -> String {
        self.0.iter().map(Fault::summary).collect::<Vec<_>>().join("; ")
    }
}

impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let faults: Vec<String> = self.0.iter().map(Fault::to_string).collect();
        f.write_str(&faults.join("\n\n"))
    }
}

impl std::error::Error for Faults {}
