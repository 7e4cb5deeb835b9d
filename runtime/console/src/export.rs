//! Lines as an HTML page or an SVG picture.

mod html;
mod svg;

pub use html::{HtmlOptions, html};
pub use svg::{SvgOptions, svg};
use tuirun_text::{Attributes, Color, Frame, Palette, Strip, Style, cells, sgr};

const FONTS: &str = "'Fira Code', Menlo, 'DejaVu Sans Mono', Consolas, monospace";

/// How far dim text fades into its background.
const DIMMING: f32 = 0.4;

fn screen_lines(screen: &Frame) -> Vec<Strip> {
    (0..screen.size().height).map(|y| screen.strip(y)).collect()
}

/// An app's screen as a picture of a window.
pub fn screen_svg(screen: &Frame, title: &str) -> String {
    let columns = screen.size().width.try_into().unwrap_or_default();
    svg(&screen_lines(screen), &SvgOptions { title, ..SvgOptions::new(columns) })
}

/// An app's screen as a page.
pub fn screen_html(screen: &Frame) -> String {
    html(&screen_lines(screen), &HtmlOptions { palette: Palette::SVG_EXPORT, ..Default::default() })
}

/// A style as a browser needs it.
struct Look {
    text: Color,
    /// `None` where the page shows through.
    background: Option<Color>,
    /// CSS for everything but the colours.
    font: String,
    /// An address that is safe to open, escaped for an attribute.
    link: Option<String>,
}

impl Look {
    fn of(style: &Style, palette: &Palette) -> Self {
        let has = |attributes| style.on.intersects(attributes);
        let page = Color::from_hex(palette.background);
        let mut text = palette.true_color(style.fg.unwrap_or(Color::DEFAULT), true);
        let mut behind = page.under(palette.true_color(style.bg.unwrap_or(Color::DEFAULT), false));
        if has(Attributes::REVERSE) {
            (text, behind) = (behind, text);
        }
        let fade = match () {
            () if has(Attributes::CONCEAL) => 1.0,
            () if has(Attributes::DIM) => DIMMING,
            () => 0.0,
        };
        let lines = [
            (Attributes::UNDERLINE | Attributes::UNDERLINE2, " underline"),
            (Attributes::STRIKE, " line-through"),
            (Attributes::OVERLINE, " overline"),
        ];
        let lines: String = lines.iter().filter(|(it, _)| has(*it)).map(|(_, css)| *css).collect();
        let font = [
            has(Attributes::BOLD).then(|| "; font-weight: bold".into()),
            has(Attributes::ITALIC).then(|| "; font-style: italic".into()),
            (!lines.is_empty()).then(|| format!("; text-decoration:{lines}")),
        ];
        Self {
            text: behind.under(text).blend(behind, fade),
            background: (behind != page).then_some(behind),
            font: font.into_iter().flatten().collect(),
            link: style.url().and_then(sgr::safe_url).map(|url| escape(&url)),
        }
    }

    /// `element`, inside its link if it has one.
    fn linked(&self, element: String) -> String {
        match &self.link {
            Some(url) => format!("<a href=\"{url}\">{element}</a>"),
            None => element,
        }
    }
}

/// `text` as the content of an element or an attribute, in HTML and in XML.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in cells::without_controls(text).chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use tuirun_text::Strip;

    use super::*;

    fn both(style: &str, text: &str) -> [String; 2] {
        let lines = [Strip::styled(text, Style::parse_console(style).unwrap())];
        let title = "<i>";
        [
            html(&lines, &HtmlOptions::default()),
            svg(&lines, &SvgOptions { title, ..SvgOptions::new(40) }),
        ]
    }

    #[test]
    fn text_stays_text() {
        for page in both("red", "<script>&\x1b") {
            assert!(page.contains("&lt;script&gt;&amp;<"), "{page}");
            assert!(!page.contains("<script") && !page.contains("<i>"));
        }
    }

    #[test]
    fn only_harmless_links_are_kept() {
        assert!(both("link javascript:alert(1)", "x").iter().all(|page| !page.contains("href")));
        let kept = "href=\"https://example.org/?a&amp;&quot;\"";
        assert!(both("link https://example.org/?a&\"", "x").iter().all(|page| page.contains(kept)));
    }

    #[test]
    fn a_wide_character_keeps_to_two_cells_in_html() {
        assert_eq!(both("red", "é日本")[0].matches("width: 2ch").count(), 2);
    }

    #[test]
    fn reverse_video_swaps_the_colours() {
        let look = Look::of(&Style::parse_console("reverse red").unwrap(), &Palette::DEFAULT);
        assert_eq!((look.text, look.background), (Color::WHITE, Some(Color::rgb(128, 0, 0))));
    }
}
