//! Widgets' markup, as Textual reads it, except that nothing is an error.

use super::open_tags::{OpenTags, canonical};
use super::tag::{Token, Tokens};
use crate::{Dialect, Link, Style, StyleSpec, Text};

/// Gives the text for `$name`, if there is any.
pub type Variables<'a> = &'a dyn Fn(&str) -> Option<String>;

/// Reads content markup. What is not a well-formed tag, or closes nothing, shows as typed.
pub fn content(source: &str) -> Text {
    if source.contains('[') { parse(source, None) } else { Text::plain(source) }
}

/// [`content`], with `$name` and `${name}` replaced by `variables` and `$$` by `$`. A value is
/// never read as markup, and inside `@click` it is always one whole argument.
pub fn content_with(source: &str, variables: Variables) -> Text {
    parse(source, Some(variables))
}

fn parse(source: &str, variables: Option<Variables>) -> Text {
    let mut tags = OpenTags::new(Dialect::Content);
    let push = |tags: &mut OpenTags, plain: &str| match variables {
        Some(variables) => tags.push_str(&substitute(plain, variables, |_, value| value)),
        None => tags.push_str(plain),
    };
    let mut rest = source;
    while let Some((before, after)) = rest.split_once('[') {
        let unescaped = before.strip_suffix('\\');
        push(&mut tags, unescaped.unwrap_or(before));
        let after_tag = if unescaped.is_none() { apply(&mut tags, after, variables) } else { None };
        if after_tag.is_none() {
            tags.push_str("[");
        }
        rest = after_tag.unwrap_or(after);
    }
    push(&mut tags, rest);
    tags.finish()
}

/// Opens or closes the tag that starts `text`, given the text after a `[`. Gives what follows it.
fn apply<'a>(tags: &mut OpenTags, text: &'a str, variables: Option<Variables>) -> Option<&'a str> {
    if let Some(closing) = text.strip_prefix('/') {
        let (name, rest) = closing.split_at(closing.find(['[', ']'])?);
        let rest = rest.strip_prefix(']')?;
        let name = name.split('=').next().unwrap_or(name);
        return tags.close(&canonical(name.split_whitespace())).then_some(rest);
    }
    let mut reader = Tokens::new(text);
    let tokens: Vec<Token> = reader.by_ref().collect();
    let rest = reader.rest().strip_prefix(']').filter(|_| !tokens.is_empty())?;
    let (mut words, mut link) = (Vec::new(), Link::default());
    for token in &tokens {
        match *token {
            Token::Word(word) => words.push(word),
            Token::Pair(key, value) => _ = link.set(key, pair_value(key, value, variables)),
        }
    }
    let look = (!words.is_empty()).then(|| StyleSpec::Content(words.join(" ").into()));
    let link = (link != Link::default()).then(|| Style::NONE.with_link(link).into());
    let names = tokens.iter().map(|(Token::Word(name) | Token::Pair(name, _))| *name);
    tags.open(canonical(names.flat_map(str::split_whitespace)), look.into_iter().chain(link));
    Some(rest)
}

fn pair_value(key: &str, value: &str, variables: Option<Variables>) -> String {
    match variables {
        Some(variables) if key == "@click" => substitute(value, variables, action_argument),
        Some(variables) => substitute(value, variables, |_, value| value),
        None => value.into(),
    }
}

/// `value` made safe to follow `action`, the start of an action string.
fn action_argument(action: &str, value: String) -> String {
    let (mut quote, mut escaped) = (None, false);
    for character in action.chars() {
        match quote {
            _ if escaped => escaped = false,
            Some(_) if character == '\\' => escaped = true,
            Some(open) if character == open => quote = None,
            None if matches!(character, '"' | '\'') => quote = Some(character),
            _ => {}
        }
    }
    let is_number = value.parse::<f64>().is_ok_and(f64::is_finite);
    let inside = value.replace('\\', "\\\\").replace('\'', "\\'").replace('"', "\\\"");
    match quote {
        Some(_) if escaped => format!("\\{inside}"),
        None if !is_number => format!("'{inside}'"),
        _ => inside,
    }
}

pub(super) fn starts_name(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '_'
}

/// Replaces each known `$name` by `insert(the text so far, its value)`.
fn substitute(text: &str, variables: Variables, insert: fn(&str, String) -> String) -> String {
    let mut done = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('$') {
        done.push_str(before);
        let found = variable_at(after).and_then(|(name, rest)| Some((variables(name)?, rest)));
        let (value, after) = match found {
            Some((value, after)) => (insert(&done, value), after),
            None => ("$".into(), after.strip_prefix('$').unwrap_or(after)),
        };
        done.push_str(&value);
        rest = after;
    }
    done + rest
}

/// The name that starts `text`, bare or in braces, and what follows it.
fn variable_at(text: &str) -> Option<(&str, &str)> {
    let braced = text.strip_prefix('{');
    let text = braced.unwrap_or(text);
    let end = text.find(|it: char| !starts_name(it) && !it.is_ascii_digit()).unwrap_or(text.len());
    let (name, rest) = text.split_at(end);
    let rest = if braced.is_some() { rest.strip_prefix('}')? } else { rest };
    name.starts_with(starts_name).then_some((name, rest))
}
