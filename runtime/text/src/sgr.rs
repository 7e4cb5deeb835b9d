//! Styles as the escape codes that a terminal reads.

use crate::{Attributes, Color, ColorKind, ColorSystem, Strip, Style, cells};

/// Turns every colour and attribute off.
pub const RESET: &str = "\x1b[0m";

/// The code that turns each attribute on.
pub(crate) const ATTRIBUTE_CODES: [(Attributes, u8); 13] = [
    (Attributes::BOLD, 1),
    (Attributes::DIM, 2),
    (Attributes::ITALIC, 3),
    (Attributes::UNDERLINE, 4),
    (Attributes::BLINK, 5),
    (Attributes::BLINK2, 6),
    (Attributes::REVERSE, 7),
    (Attributes::CONCEAL, 8),
    (Attributes::STRIKE, 9),
    (Attributes::UNDERLINE2, 21),
    (Attributes::FRAME, 51),
    (Attributes::ENCIRCLE, 52),
    (Attributes::OVERLINE, 53),
];

/// Writes a number and the `;` after it.
fn push_code(out: &mut String, code: u8) {
    if code >= 100 {
        out.push(char::from(b'0' + code / 100));
    }
    if code >= 10 {
        out.push(char::from(b'0' + code / 10 % 10));
    }
    out.push(char::from(b'0' + code % 10));
    out.push(';');
}

/// `base` is 30 for the text and 40 for the background.
fn push_color(out: &mut String, color: Color, base: u8) {
    let codes: &[u8] = match color.kind {
        ColorKind::Default => &[base + 9],
        ColorKind::Indexed(index @ ..8) => &[base + index],
        ColorKind::Indexed(index @ ..16) => &[base + 52 + index],
        ColorKind::Indexed(index) => &[base + 8, 5, index],
        ColorKind::Rgb | ColorKind::Auto => &[base + 8, 2, color.r, color.g, color.b],
    };
    codes.iter().for_each(|code| push_code(out, *code));
}

/// Writes the one sequence that turns `style` on, from a reset state. Gives `false`, and writes
/// nothing, if the style has nothing to show. Its link is left to [`write_link`].
pub fn write_style(out: &mut String, style: &Style, system: ColorSystem) -> bool {
    let visible = |color: Option<Color>| {
        color.filter(|color| system != ColorSystem::Monochrome && !color.is_transparent())
    };
    let colors = [(visible(style.fg), 30), (visible(style.bg), 40)];
    if style.on.is_empty() && colors.iter().all(|(color, _)| color.is_none()) {
        return false;
    }
    out.push_str("\x1b[");
    for (attribute, code) in ATTRIBUTE_CODES {
        if style.on.contains(attribute) {
            push_code(out, code);
        }
    }
    for (color, base) in colors {
        if let Some(color) = color {
            push_color(out, color.downgrade(system), base);
        }
    }
    out.pop();
    out.push('m');
    true
}

/// `url` with every byte that could end an escape code percent-encoded, or nothing if opening it
/// would run a script.
pub fn safe_url(url: &str) -> Option<String> {
    const SCRIPT_SCHEMES: [&str; 3] = ["javascript:", "vbscript:", "data:"];
    // Browsers skip blanks and control characters inside a scheme.
    let squeezed: String = url.chars().filter(|character| *character > ' ').take(16).collect();
    if SCRIPT_SCHEMES.iter().any(|scheme| squeezed.to_ascii_lowercase().starts_with(scheme)) {
        return None;
    }
    let mut safe = String::with_capacity(url.len());
    for byte in url.bytes() {
        match byte {
            b'!'..=b'~' => safe.push(char::from(byte)),
            _ => safe.push_str(&format!("%{byte:02X}")),
        }
    }
    Some(safe)
}

/// Starts a hyperlink (OSC 8) to `url`, or with `None` ends one.
pub fn write_link(out: &mut String, url: Option<&str>) {
    write_link_with(out, "", url);
}

/// [`write_link`] for a link that is drawn in pieces. Terminals join those that have the same id
/// and address.
pub fn write_link_piece(out: &mut String, url: Option<&str>) {
    write_link_with(out, if url.is_some() { "id=tuirun" } else { "" }, url);
}

fn write_link_with(out: &mut String, parameters: &str, url: Option<&str>) {
    out.extend(["\x1b]8;", parameters, ";"]);
    out.push_str(&url.and_then(safe_url).unwrap_or_default());
    out.push_str("\x1b\\");
}

/// Writes one line with its styles and links, and leaves the terminal reset.
pub fn write_strip(out: &mut String, strip: &Strip, system: ColorSystem) {
    for run in strip.segments().chunk_by(|left, right| left.style == right.style) {
        let Some(style) = run.first().map(|segment| &segment.style) else { continue };
        let url = style.url();
        if url.is_some() {
            write_link(out, url);
        }
        let is_styled = write_style(out, style, system);
        run.iter().for_each(|segment| out.push_str(&cells::without_controls(&segment.text)));
        if is_styled {
            out.push_str(RESET);
        }
        if url.is_some() {
            write_link(out, None);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_gets_the_codes_it_knows() {
        let style = Style::NONE.with(Attributes::BOLD).with_fg(Color::rgb(255, 0, 0));
        let written = |system| {
            let mut out = String::new();
            write_strip(&mut out, &Strip::styled("a\x1b", style.clone()), system);
            out
        };
        assert_eq!(written(ColorSystem::TrueColor), "\x1b[1;38;2;255;0;0ma\x1b[0m");
        assert_eq!(written(ColorSystem::EightBit), "\x1b[1;38;5;196ma\x1b[0m");
        assert_eq!(written(ColorSystem::Standard), "\x1b[1;31ma\x1b[0m");
        assert_eq!(written(ColorSystem::Monochrome), "\x1b[1ma\x1b[0m");
    }

    #[test]
    fn a_link_cannot_drive_the_terminal_or_run_a_script() {
        assert_eq!(safe_url("http://a/\x1b\\ é").as_deref(), Some("http://a/%1B\\%20%C3%A9"));
        assert_eq!(safe_url(" Java\tScript:alert(1)"), None);
    }
}
