//! Digits: a number in figures three lines high.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_css::values::TextAlign;
use tuirun_text::{Attributes, cells};
use tuirun_view::Selection;

use crate::aligned;

const HEIGHT: usize = 3;
const GLYPH_WIDTH: usize = 3;

/// Some characters, and their glyphs side by side.
struct Font {
    characters: &'static str,
    rows: [&'static str; HEIGHT],
}

const THIN: Font = Font {
    characters: "0123456789+-",
    rows: [
        "╭─╮╶╮ ╶─╮╶─╮╷ ╷╭─╴╭─╴╶─┐╭─╮╭─╮      ",
        "│ │ │ ┌─┘ ─┤╰─┤╰─╮├─╮  │├─┤╰─┤╶┼╴╶─╴",
        "╰─╯╶┴╴╰─╴╶─╯  ╵╶─╯╰─╯  ╵╰─╯╶─╯      ",
    ],
};

const BOLD: Font = Font {
    characters: "0123456789+-",
    rows: [
        "┏━┓╺┓ ╺━┓╺━┓╻ ╻┏━╸┏━╸╺━┓┏━┓┏━┓      ",
        "┃ ┃ ┃ ┏━┛ ━┫┗━┫┗━┓┣━┓  ┃┣━┫┗━┫╺╋╸╺━╸",
        "┗━┛╺┻╸┗━╸╺━┛  ╹╺━┛┗━┛  ╹┗━┛╺━┛      ",
    ],
};

/// The glyphs that are the same in both weights.
const SIGNS: Font = Font {
    characters: " ^x:ABCDEF$£€()",
    rows: [
        "    ^       ╭─╮┌─╮╭─╮┌─╮╭─╴╭─╴╭╫╮╭─╮╭─╮╭╴  ╶╮",
        "       ×  : ├─┤├─┤│  │ │├─ ├─ ╰╫╮╪═ ╪═ │    │",
        "            ╵ ╵└─╯╰─╯└─╯╰─╴╵  ╰╫╯┷━╸╰─╯╰╴  ╶╯",
    ],
};

impl Font {
    fn glyph_row(&self, grapheme: &str, row: usize) -> Option<impl Iterator<Item = char>> {
        let index = self.characters.chars().position(|known| grapheme.chars().eq([known]))?;
        Some(self.rows.get(row)?.chars().skip(index * GLYPH_WIDTH).take(GLYPH_WIDTH))
    }
}

/// One row of `value`. A character without a glyph stands as itself, in the last row.
fn row_of(value: &str, row: usize, font: &Font) -> String {
    let mut line = String::new();
    for (grapheme, width) in cells::graphemes(value).filter(|(_, width)| *width > 0) {
        match [font, &SIGNS].into_iter().find_map(|font| font.glyph_row(grapheme, row)) {
            Some(glyph) => line.extend(glyph),
            None if row + 1 < HEIGHT => line.extend(std::iter::repeat_n(' ', width)),
            None => line.push_str(if grapheme == "." { "•" } else { grapheme }),
        }
    }
    line
}

#[derive(Default)]
pub(crate) struct Digits {
    value: String,
    width: usize,
}

impl Digits {
    fn update(&mut self, cx: &mut Context, value: String) -> Result {
        let width = row_of(&value, 0, &THIN).chars().count();
        if width == self.width {
            cx.refresh()
        } else {
            cx.refresh_layout()
        }
        *self = Self { value, width };
        Ok(())
    }
}

impl Widget for Digits {
    fn describe() -> Describe<Self> {
        let doc = "Large figures. It has glyphs for `0123456789+-^x:ABCDEF$£€()` and the space.";
        Describe::<Self>::new("Digits", doc)
            .example(r#"ui.Digits("3.14")"#)
            .css("Digits { box-sizing: border-box; height: auto; text-align: left; width: 1fr; }")
            .default_constructor("Digits(value?: string)")
            .getter("value: string", "What it shows.", |this, _| this.value.clone())
            .setter(Self::update)
            .method("update(value: string)", "Shows something else.", |this, cx, args| {
                this.update(cx, args.get("value")?)
            })
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let mut style = cx.style();
        let font = if style.on.contains(Attributes::BOLD) { &BOLD } else { &THIN };
        if cx.view.selection(cx.id).is_some() {
            style = (&style + &cx.ui.view.selection_style(cx.id)).flattened();
        }
        let styles = cx.ui.view.styles(cx.id);
        let spare_cells = (size.width.max(0) as usize).saturating_sub(self.width);
        let left = match styles.text_align {
            TextAlign::Center => spare_cells / 2,
            TextAlign::Right => spare_cells,
            _ => 0,
        };
        let picture = |row| {
            let line = Strip::styled(row_of(&self.value, row, font), style.clone());
            line.pad(left, spare_cells - left, &style)
        };
        Ok(Some(aligned::rows(cx, size, rows, Size::new(size.width, HEIGHT as i32), picture)))
    }

    fn content_width(&mut self, _: &mut Context, _: Size) -> Option<i32> {
        Some(self.width.try_into().unwrap_or(i32::MAX))
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(HEIGHT as i32)
    }

    fn selected_text(&mut self, _: &mut Context, _: Selection) -> Option<String> {
        Some(self.value.clone())
    }
}
