//! A word on a coloured ground.

use tuirun_text::{Color, Style, Text};
use tuirun_value::{Args, Method, Result};

use super::contrast::readable_on;
use super::ramp::rgb;

const VARIANTS: [(&str, u32); 5] = [
    ("default", 0x555555),
    ("info", 0x0b6bcb),
    ("success", 0x1f7a33),
    ("warning", 0xffc53d),
    ("error", 0xc62828),
];

fn badge(args: &Args) -> Result<Text> {
    let neutral = Color::from_hex(VARIANTS[0].1);
    let color = match args.value("variant") {
        _ if args.has("color") => rgb(args, "color")?,
        variant if variant.is_nil() => neutral,
        variant => {
            Color::from_hex(variant.one_of(&VARIANTS).map_err(|it| it.prefixed("`variant` "))?)
        }
    };
    let mut text = Text::default();
    let mut add = |name, ground| {
        let style = Style::NONE.with_fg(readable_on(ground)).with_bg(ground);
        text.push_styled(&format!(" {} ", args.value(name)), style);
    };
    if args.has("value") {
        add("label", neutral);
        add("value", color);
    } else {
        add("label", color);
    }
    Ok(text)
}

pub(crate) fn badge_function() -> Method {
    Method::function(
        "Badge(label: string, value?: string|number, *, variant?: string, color?: string|Color): Text",
        "A label, or a label and a value, on a `default`, `info`, `success`, `warning` or `error` ground.",
        |args| args.get::<String>("label").and_then(|_| badge(args)),
    )
}
