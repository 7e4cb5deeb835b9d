//! Lines as a page that needs no other file.

use tuirun_text::{Color, Palette, Strip, cells};

use super::{FONTS, Look, escape};

const PAGE: &str = "<!DOCTYPE html>
<html>
<head>
<meta charset=\"UTF-8\">
<style>
body { color: {foreground}; background-color: {background}; }
pre { font-family: {fonts}; line-height: normal; }
{stylesheet}</style>
</head>
<body>
<pre>
{code}</pre>
</body>
</html>
";

/// How to write a page.
pub struct HtmlOptions<'a> {
    /// What the terminal's own colours look like.
    pub palette: Palette,
    /// Whether each run carries its CSS, for pasting where there is no stylesheet.
    pub inline_styles: bool,
    /// The page, with `{code}`, `{stylesheet}`, `{foreground}` and `{background}` to fill in.
    pub template: &'a str,
}

impl Default for HtmlOptions<'_> {
    fn default() -> Self {
        Self { palette: Palette::DEFAULT, inline_styles: false, template: PAGE }
    }
}

/// `text`, escaped. Each wide character is held to two cells, which its font may not give it.
fn in_cells(text: &str) -> String {
    const WIDE: &str = "display: inline-block; width: 2ch; line-height: 1; text-align: center";
    if text.is_ascii() {
        return escape(text);
    }
    let held = |(grapheme, width)| match width {
        2 => format!("<span style=\"{WIDE}\">{}</span>", escape(grapheme)),
        _ => escape(grapheme),
    };
    cells::graphemes(text).map(held).collect()
}

/// `lines` as an HTML page.
pub fn html(lines: &[Strip], options: &HtmlOptions) -> String {
    let mut classes = rustc_hash::FxHashMap::default();
    let (mut code, mut stylesheet) = (String::new(), String::new());
    for line in lines {
        for run in line.simplified().segments() {
            let (look, text) = (Look::of(&run.style, &options.palette), in_cells(&run.text));
            let behind = look.background.map(|it| format!("; background-color: {}", it.hex6()));
            let css =
                format!("color: {}{}{}", look.text.hex6(), behind.unwrap_or_default(), look.font);
            code += &look.linked(if run.style.is_none() {
                text
            } else if options.inline_styles {
                format!("<span style=\"{css}\">{text}</span>")
            } else {
                let next = classes.len() + 1;
                let class = classes.entry(css).or_insert_with_key(|css| {
                    stylesheet += &format!(".r{next} {{ {css}; }}\n");
                    next
                });
                format!("<span class=\"r{class}\">{text}</span>")
            });
        }
        code.push('\n');
    }
    // The code goes in last, so that nothing in it is taken for a place to fill.
    (options.template.replace("{fonts}", FONTS))
        .replace("{foreground}", &Color::from_hex(options.palette.foreground).hex6())
        .replace("{background}", &Color::from_hex(options.palette.background).hex6())
        .replace("{stylesheet}", &stylesheet)
        .replace("{code}", &code)
}
