//! Text from what other programs print.

use super::Text;
use crate::sgr::ATTRIBUTE_CODES;
use crate::{Attributes, Color, Dialect, Link, Style};

impl Text {
    /// Reads colour codes and links as styles, and drops every other escape sequence. A carriage
    /// return starts its line again, as it would in a terminal.
    pub fn from_ansi(source: &str) -> Self {
        let mut text = Self::default().in_dialect(Dialect::Console);
        let mut style = Style::NONE;
        for (index, line) in source.split('\n').enumerate() {
            let mut shown = Self::default();
            for pass in line.trim_end_matches('\r').split('\r') {
                shown = read_line(pass, &mut style);
            }
            text.push_str(if index > 0 { "\n" } else { "" });
            text.append(&shown);
        }
        text
    }
}

fn read_line(mut rest: &str, style: &mut Style) -> Text {
    let mut text = Text::default();
    while let Some((plain, sequence)) = rest.split_once('\x1b') {
        text.push_styled(plain, style.clone());
        rest = read_sequence(sequence, style);
    }
    text.push_styled(rest, style.clone());
    text
}

/// Applies the sequence that follows an ESC, and gives what comes after it.
fn read_sequence<'a>(text: &'a str, style: &mut Style) -> &'a str {
    if let Some(control) = text.strip_prefix('[') {
        let rest = control.trim_start_matches(|it| matches!(it, ' '..='?'));
        if rest.starts_with('m') {
            apply_codes(&control[..control.len() - rest.len()], style);
        }
        return rest.strip_prefix(|it| matches!(it, '@'..='~')).unwrap_or(rest);
    }
    if let Some(string) = text.strip_prefix([']', 'P', '_', '^', 'X']) {
        let (command, rest) =
            string.split_at(string.find(['\x07', '\x1b']).unwrap_or(string.len()));
        if let Some((_, url)) = command.strip_prefix("8;").and_then(|it| it.split_once(';')) {
            style.link = (!url.is_empty()).then(|| Link::for_url(url.into()).into());
        }
        return rest;
    }
    let rest = text.trim_start_matches(|it| matches!(it, ' '..='/'));
    rest.strip_prefix(|it| matches!(it, '0'..='~')).unwrap_or(rest)
}

fn number(digits: &str) -> u8 {
    digits.parse::<u64>().map_or(0, |number| number.min(255) as u8)
}

/// The colour after a 38 or 48: `5;n` or `2;r;g;b`.
fn extended_color(mut codes: impl Iterator<Item = u8>) -> Option<Color> {
    match codes.next()? {
        5 => Some(Color::indexed(codes.next()?)),
        2 => Some(Color::rgb(codes.next()?, codes.next()?, codes.next()?)),
        _ => None,
    }
}

fn apply_codes(codes: &str, style: &mut Style) {
    let mut codes = codes.split(';');
    while let Some(code) = codes.next() {
        let (code, parts) = code.split_once(':').unwrap_or((code, ""));
        let mut color = || match parts {
            "" => extended_color(codes.by_ref().map(number)),
            _ => extended_color(parts.split(':').filter(|part| !part.is_empty()).map(number)),
        };
        match number(code) {
            0 => *style = Style { link: style.link.take(), ..Style::NONE },
            code @ 30..=37 => style.fg = Some(Color::indexed(code - 30)),
            code @ 90..=97 => style.fg = Some(Color::indexed(code - 82)),
            code @ 40..=47 => style.bg = Some(Color::indexed(code - 40)),
            code @ 100..=107 => style.bg = Some(Color::indexed(code - 92)),
            38 => style.fg = color().or(style.fg),
            48 => style.bg = color().or(style.bg),
            58 => _ = color(),
            39 => style.fg = Some(Color::DEFAULT),
            49 => style.bg = Some(Color::DEFAULT),
            code => *style = style.clone().with(turned_on(code)).without(turned_off(code)),
        }
    }
}

fn turned_on(code: u8) -> Attributes {
    ATTRIBUTE_CODES.iter().filter(|(_, known)| *known == code).map(|(it, _)| *it).collect()
}

fn turned_off(code: u8) -> Attributes {
    match code {
        22 => Attributes::BOLD | Attributes::DIM,
        24 => Attributes::UNDERLINE | Attributes::UNDERLINE2,
        25 => Attributes::BLINK | Attributes::BLINK2,
        23 | 26..=29 => turned_on(code - 20),
        54 => Attributes::FRAME | Attributes::ENCIRCLE,
        55 => Attributes::OVERLINE,
        _ => Attributes::empty(),
    }
}
