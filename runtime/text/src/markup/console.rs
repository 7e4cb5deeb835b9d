//! The console's markup, as Rich reads it.

use super::emoji;
use super::open_tags::{OpenTags, canonical};
use crate::{Dialect, Link, Style, StyleSpec, Text};

/// Reads console markup, and with `emoji_codes` also `:smile:`. A closing tag that matches nothing
/// is an error.
pub fn console(source: &str, emoji_codes: Option<emoji::Variant>) -> Result<Text, String> {
    let mut tags = OpenTags::new(Dialect::Console);
    let mut plain = String::new();
    let flush = |tags: &mut OpenTags, plain: &str| match emoji_codes {
        Some(variant) => tags.push_str(&emoji::replace(plain, variant)),
        None => tags.push_str(plain),
    };
    let mut rest = source;
    while let Some((before, after)) = rest.split_once('[') {
        let backslashes = before.len() - before.trim_end_matches('\\').len();
        let tag = tag_at(after);
        let dropped = if tag.is_some() { backslashes.div_ceil(2) } else { backslashes.min(1) };
        plain.push_str(&before[..before.len() - dropped]);
        rest = after;
        let Some(tag) = tag.filter(|_| backslashes % 2 == 0) else {
            plain.push('[');
            continue;
        };
        flush(&mut tags, &std::mem::take(&mut plain));
        if !apply(&mut tags, tag) {
            let position = source[..source.len() - after.len()].chars().count();
            return Err(format!(
                "closing tag `[{tag}]` at character {position} matches no open tag; \
                 write `\\[` or use `escape` to show a bracket"
            ));
        }
        rest = &after[tag.len() + 1..];
    }
    flush(
        &mut tags,
        &if plain.is_empty() { rest.into() } else { std::borrow::Cow::from(plain + rest) },
    );
    Ok(tags.finish())
}

/// The inside of the tag that starts `text`, given the text after a `[`.
fn tag_at(text: &str) -> Option<&str> {
    if !text.starts_with(|first| matches!(first, 'a'..='z' | '#' | '/' | '@')) {
        return None;
    }
    let end = text.find(['[', ']'])?;
    text[end..].starts_with(']').then(|| &text[..end])
}

fn apply(tags: &mut OpenTags, tag: &str) -> bool {
    let (name, value) = tag.split_once('=').unwrap_or((tag, ""));
    if let Some(name) = name.strip_prefix('/') {
        return tags.close(&canonical(name.split_whitespace()));
    }
    let style = match name {
        "@click" => Style::NONE.with_link(Link::for_action(value.into())).into(),
        _ if value.is_empty() => StyleSpec::Console(name.trim().to_lowercase().into()),
        _ => StyleSpec::Console(format!("{name} {value}").into()),
    };
    tags.open(canonical(name.split_whitespace()), [style]);
    true
}
