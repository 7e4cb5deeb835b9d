//! The default highlighter: numbers, strings, paths, addresses and the like.
//!
//! It is written by hand, as it runs on every printed string and a regular expression of its size
//! takes longer to compile than a script takes to start.

use std::ops::Range;

/// A range of bytes, and the name of its style.
pub(super) type Mark = (Range<usize>, &'static str);

/// Every part of `text` to style, lowest first.
pub(super) fn marks(text: &str) -> Vec<Mark> {
    let mut marks = Vec::new();
    mark_tag(text, &mut marks);
    mark_attributes(text, &mut marks);
    let braces = text.match_indices(['[', ']', '{', '}', '(', ')']);
    marks.extend(braces.map(|(at, _)| (at..at + 1, "repr.brace")));
    let mut scanner = Scanner { text, at: 0, name_end: 0 };
    while let Some(next) = text[scanner.at..].chars().next() {
        scanner.at += scanner.mark_token(&mut marks).unwrap_or(next.len_utf8());
    }
    marks
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The bytes at the start of `text` whose characters belong.
fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|character| !belongs(character)).unwrap_or(text.len())
}

/// The bytes at the start of `text` that are word characters or among `others`.
fn word_run(text: &str, others: &str) -> usize {
    run(text, |character| is_word(character) || others.contains(character))
}

fn digits(text: &str) -> usize {
    run(text, |character| character.is_ascii_digit())
}

/// `<name contents>`, from the first `<` to the last `>`.
fn mark_tag(text: &str, marks: &mut Vec<Mark>) {
    if let (Some(open), Some(close)) = (text.find('<'), text.rfind('>'))
        && open < close
    {
        let name_end = open + 1 + word_run(&text[open + 1..], "-.:|");
        marks.extend([
            (open..open + 1, "repr.tag_start"),
            (open + 1..name_end, "repr.tag_name"),
            (name_end..close, "repr.tag_contents"),
            (close..close + 1, "repr.tag_end"),
        ]);
    }
}

/// `name=value` and `name="value"`.
fn mark_attributes(text: &str, marks: &mut Vec<Mark>) {
    const LONGEST_NAME: usize = 50;
    let mut done = 0;
    for (equals, _) in text.match_indices('=') {
        let name =
            text[done..equals].chars().rev().take(LONGEST_NAME).take_while(|it| is_word(*it));
        let start = equals - name.map(char::len_utf8).sum::<usize>();
        done = equals + 1;
        if start < equals {
            marks.push((start..equals, "repr.attrib_name"));
            let quote = |at: usize| at + usize::from(text[at..].starts_with('"'));
            if let length @ 1.. = word_run(&text[quote(done)..], "") {
                done = quote(quote(done) + length);
                marks.push((equals + 1..done, "repr.attrib_value"));
            }
        }
    }
}

/// Finds the tokens that cannot overlap one another.
struct Scanner<'a> {
    text: &'a str,
    at: usize,
    /// Where the dotted name around `at` ends, so that a long one is measured once.
    name_end: usize,
}

impl Scanner<'_> {
    /// Marks the token that starts here, and gives its length.
    fn mark_token(&mut self, marks: &mut Vec<Mark>) -> Option<usize> {
        let (at, rest) = (self.at, &self.text[self.at..]);
        let previous = self.text[..at].chars().next_back();
        let starts_word = !previous.is_some_and(is_word);
        if starts_word && rest.starts_with('/') {
            let (folders, name) = path(rest);
            marks.push((at..at + folders, "repr.path"));
            marks.push((at + folders..at + folders + name, "repr.filename"));
            return Some(folders + name);
        }
        let (length, style) = address(rest)
            .or_else(|| self.call())
            .or_else(|| constant(rest).filter(|_| starts_word))
            .or_else(|| rest.starts_with("...").then_some((3, "repr.ellipsis")))
            .or_else(|| starts_word.then(|| number(rest))?)
            .or_else(|| hexadecimal(rest))
            .or_else(|| (starts_word && previous != Some('\\')).then(|| string(rest))?)
            .or_else(|| url(rest))?;
        marks.push((at..at + length, style));
        Some(length)
    }

    /// A dotted name before a `(`.
    fn call(&mut self) -> Option<Token> {
        if self.name_end <= self.at {
            self.name_end = self.at + word_run(&self.text[self.at..], ".");
        }
        let length = self.name_end - self.at;
        (length > 0 && self.text[self.name_end..].starts_with('(')).then_some((length, "repr.call"))
    }
}

/// A length in bytes, and the name of a style.
type Token = (usize, &'static str);

/// The length of groups of digits in `radix` with `separator` between them. Each has from `least`
/// digits, or from its size if that is `None`, up to its size.
fn groups(
    text: &str,
    radix: u32,
    separator: char,
    sizes: &[usize],
    least: Option<usize>,
) -> Option<usize> {
    let mut rest = text;
    for (index, size) in sizes.iter().enumerate() {
        rest = if index > 0 { rest.strip_prefix(separator)? } else { rest };
        let length = rest.chars().take(*size).take_while(|digit| digit.is_digit(radix)).count();
        rest = rest.get(length..).filter(|_| length >= least.unwrap_or(*size))?;
    }
    Some(text.len() - rest.len())
}

fn address(text: &str) -> Option<Token> {
    if !text.starts_with(|first: char| first.is_ascii_hexdigit()) {
        return None;
    }
    let hardware = |pairs: usize, style| {
        let dashed = groups(text, 16, '-', &[2; 8][..pairs], Some(1));
        Some((dashed.or_else(|| groups(text, 16, '.', &[4; 4][..pairs / 2], None))?, style))
    };
    (groups(text, 10, '.', &[3; 4], Some(1)).map(|length| (length, "repr.ipv4")))
        .or_else(|| ipv6(text).map(|length| (length, "repr.ipv6")))
        .or_else(|| hardware(8, "repr.eui64"))
        .or_else(|| hardware(6, "repr.eui48"))
        .or_else(|| Some((groups(text, 16, '-', &[8, 4, 4, 4, 12], None)?, "repr.uuid")))
}

/// Two to eight groups of hexadecimal digits, with one or two colons between them.
fn ipv6(text: &str) -> Option<usize> {
    let (mut rest, mut found) = (text, None);
    for index in 0..8 {
        let Some(length) = groups(rest, 16, ':', &[4], Some(1)) else { break };
        rest = &rest[length..];
        found = (index > 0).then_some(text.len() - rest.len());
        let Some(after) = rest.strip_prefix("::").or_else(|| rest.strip_prefix(':')) else { break };
        rest = after;
    }
    found
}

fn constant(text: &str) -> Option<Token> {
    let constants =
        [("True", "repr.bool_true"), ("False", "repr.bool_false"), ("None", "repr.none")];
    constants.into_iter().find_map(|(word, style)| {
        (!text.strip_prefix(word)?.starts_with(is_word)).then_some((word.len(), style))
    })
}

/// Where an unsigned decimal number could end: after its exponent, fraction, point or whole part.
fn number_ends(text: &str) -> Option<[usize; 4]> {
    let whole = Some(digits(text)).filter(|length| *length > 0)?;
    let point = whole + usize::from(text[whole..].starts_with('.'));
    let fraction = point + digits(&text[point..]);
    let exponent = text[fraction..].strip_prefix('e').and_then(|after| {
        let after = after.strip_prefix(['+', '-']).unwrap_or(after);
        (digits(after) > 0).then(|| text.len() - after.len() + digits(after))
    });
    Some([exponent.unwrap_or(fraction), fraction, point, whole])
}

fn number(text: &str) -> Option<Token> {
    let sign = usize::from(text.starts_with('-'));
    let ends = number_ends(&text[sign..])?.map(|end| end + sign);
    let imaginary = text[ends[0]..].strip_prefix(['+', '-']).and_then(number_ends);
    let complex_end = ends[0] + imaginary.map_or(0, |[length, ..]| 1 + length);
    if text[complex_end..].starts_with('j') {
        return Some((complex_end + 1, "repr.number_complex"));
    }
    let is_boundary =
        |end: &usize| text[..*end].ends_with(is_word) != text[*end..].starts_with(is_word);
    ends.into_iter().find(is_boundary).map(|end| (end, "repr.number"))
}

fn hexadecimal(text: &str) -> Option<Token> {
    Some((2 + run(text.strip_prefix("0x")?, |digit| digit.is_ascii_hexdigit()), "repr.number"))
}

/// The lengths of the folders and of the file's name, in text that starts with `/`.
fn path(text: &str) -> (usize, usize) {
    let mut folders = 1;
    loop {
        let name = word_run(&text[folders..], "-.+");
        if name == 0 || !text[folders + name..].starts_with('/') {
            return (folders, name);
        }
        folders += name + 1;
    }
}

/// Quoted text on one line.
fn string(text: &str) -> Option<Token> {
    let quoted = text.strip_prefix('b').unwrap_or(text);
    ["'''", "'", "\"\"\"", "\""].into_iter().find_map(|quote| {
        let inside = quoted.strip_prefix(quote)?;
        let line = inside.char_indices().take_while(|(_, character)| *character != '\n');
        let is_close =
            |at: &usize| inside[*at..].starts_with(quote) && !inside[..*at].ends_with('\\');
        let close = line.map(|(at, _)| at).find(is_close)?;
        Some((text.len() - inside.len() + close + quote.len(), "repr.str"))
    })
}

fn url(text: &str) -> Option<Token> {
    let schemes = ["https://", "http://", "file://", "wss://", "ws://"];
    schemes.into_iter().find(|scheme| text.starts_with(scheme))?;
    let belongs = |it: char| it.is_ascii_alphanumeric() || "-$_+!`(),.?/;:&=%#~@".contains(it);
    Some((run(text, belongs), "repr.url"))
}
