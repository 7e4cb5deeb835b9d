//! Finds the syntax error in Lua source, without running it.

use std::ops::Range;

use mlua::{Lua, LuaOptions, StdLib};

/// How many like tokens on one line are tried to find the one at fault.
const MAX_CANDIDATES: usize = 50;

/// Why Lua source does not compile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// The bytes at fault.
    pub range: Range<usize>,
    /// Lua's own words.
    pub message: String,
}

/// The first syntax error in `source`, whose first line may be a shebang.
pub fn find_syntax_error(source: &str) -> Option<SyntaxError> {
    let lua = Lua::new_with(StdLib::NONE, LuaOptions::new()).ok()?;
    let start = if source.starts_with('#') { source.find('\n')? } else { 0 };
    let complaint = |end: usize| match lua.load(&source[start..end]).set_name("=").into_function() {
        Ok(_) => None,
        Err(mlua::Error::SyntaxError { message, .. }) => Some(message),
        Err(other) => Some(other.to_string()),
    };
    let whole = complaint(source.len())?;
    let placed = whole.strip_prefix(':').and_then(|rest| rest.split_once(": "));
    let (line, message) = placed.unwrap_or(("1", &whole));
    let line = line_range(source, line.parse().unwrap_or(1));

    // Lua names the token but not its column: it is the first at which the same complaint arises.
    let token = message.split_once(" near '").and_then(|(_, token)| token.strip_suffix('\''));
    let mut candidates = token.into_iter().flat_map(|token| {
        let found = source[line.clone()].match_indices(token).take(MAX_CANDIDATES);
        found.map(|(at, _)| line.start + at..line.start + at + token.len())
    });
    let range =
        candidates.find(|range| range.end > start && complaint(range.end).as_ref() == Some(&whole));
    let end = source.trim_end().len();
    let fallback = if message.ends_with("<eof>") { end..end } else { line.clone() };
    Some(SyntaxError { range: range.unwrap_or(fallback), message: message.to_owned() })
}

/// The bytes of line `number`, counted from 1, without the white space around them.
fn line_range(source: &str, number: usize) -> Range<usize> {
    let mut lines = source.split_inclusive('\n');
    let start: usize = lines.by_ref().take(number.saturating_sub(1)).map(str::len).sum();
    let line = lines.next().unwrap_or_default().trim_end();
    start + line.len() - line.trim_start().len()..start + line.len()
}
