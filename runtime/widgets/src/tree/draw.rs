//! Drawing the lines of a Tree that are in view.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::Attributes;

use super::outline::Key;
use super::{label, model};

/// One look of the guide lines.
struct Guides {
    style: Style,
    /// Beside a last child's descendants, beside another's, to a last child, and to another.
    glyphs: [String; 4],
}

impl Guides {
    fn new(cx: &mut Context, class: &str, indent: usize) -> Self {
        let style = &cx.partial_style(&["tree--guides"]) + &cx.partial_style(&[class]);
        let is_hidden = cx.partial_style(&[class]).fg.is_none();
        let [upright, corner, branch, across] = match style.on {
            _ if is_hidden || !cx.setting::<bool>(cx.id, "show_guides") => [" "; 4],
            on if on.contains(Attributes::BOLD) => ["┃", "┗", "┣", "━"],
            on if on.contains(Attributes::UNDERLINE2) => ["║", "╚", "╠", "═"],
            _ => ["│", "└", "├", "─"],
        };
        let glyphs = [(" ", " "), (upright, " "), (corner, across), (branch, across)]
            .map(|(first, rest)| format!("{first}{} ", rest.repeat(indent.saturating_sub(2))));
        Self { style, glyphs }
    }
}

/// What all the lines of one drawing share.
struct Painter {
    columns: Range<usize>,
    indent: usize,
    guides: Guides,
    hover_guides: Guides,
    cursor_guides: Guides,
    hovered: Option<Key>,
    cursor: Option<Key>,
}

pub(super) fn rows(cx: &mut Context, size: Size, rows: Range<i32>) -> Result<Vec<Strip>> {
    let (indent, cursor, hovered) = model::with_lines(cx, |model| {
        (model.outline.metrics().indent, model.cursor_key(), model.hovered)
    })?;
    let scroll = cx.scroll_offset();
    let left = scroll.x.max(0) as usize;
    let painter = Painter {
        columns: left..left + size.width.max(0) as usize,
        indent,
        guides: Guides::new(cx, "tree--guides", indent),
        hover_guides: Guides::new(cx, "tree--guides-hover", indent),
        cursor_guides: Guides::new(cx, "tree--guides-selected", indent),
        hovered,
        cursor,
    };
    rows.map(|row| painter.line(cx, row.saturating_add(scroll.y).max(0) as usize)).collect()
}

impl Painter {
    fn line(&self, cx: &mut Context, line: usize) -> Result<Strip> {
        let path = model::with_lines(cx, |model| model.outline.path_to(line))?;
        let Some(&key) = path.last() else { return Ok(Strip::default()) };
        let base = match self.hovered.is_some_and(|hovered| path.contains(&hovered)) {
            true => cx.component_style(&["tree--highlight-line"]),
            false => cx.style(),
        };
        // Guides that have scrolled off to the left are never made.
        let skipped = (self.columns.start / self.indent.max(1)).min(path.len() - 1);
        let mut strip = self.guides(cx, &path, skipped)?.on_style(&base);
        let style = self.label_style(cx, key);
        let label = label::shown(cx, key, &base, &style)?;
        if label::note_width(cx, key, label.width())? {
            model::change(cx, |_| ())?;
        }
        strip.append(label.render_line(&base, &cx.view.style_names(cx.id)));
        let start = self.columns.start - skipped * self.indent;
        Ok(strip.crop(start, start + self.columns.len()).fit(self.columns.len(), &base))
    }

    fn guides(&self, cx: &Context, path: &[Key], skipped: usize) -> Result<Strip> {
        let depth_of = |key: Option<Key>| path.iter().position(|it| Some(*it) == key);
        let cursor = depth_of(self.cursor.filter(|_| cx.has_focus()));
        let hovered = depth_of(self.hovered);
        let in_view = self.columns.len() / self.indent.max(1) + 2;
        model::with(cx, |model| {
            let guide = |(depth, key): (usize, &Key)| {
                let is_below = |other: Option<usize>| other.is_some_and(|other| other < depth);
                let look = match (is_below(cursor), is_below(hovered)) {
                    (true, _) => &self.cursor_guides,
                    (_, true) => &self.hover_guides,
                    _ => &self.guides,
                };
                let glyph = 2 * usize::from(depth + 1 == path.len())
                    + usize::from(!model.outline.is_last(*key));
                Segment::new(look.glyphs[glyph].as_str(), look.style.clone())
            };
            path.iter().enumerate().skip(1 + skipped).take(in_view).map(guide).collect()
        })
    }

    fn label_style(&self, cx: &mut Context, key: Key) -> Style {
        let mut style = cx.partial_style(&["tree--label"]);
        if self.hovered == Some(key) {
            style = &style + &cx.partial_style(&["tree--highlight"]);
        }
        if self.cursor == Some(key) {
            style = &style + &cx.component_style(&["tree--cursor"]);
        }
        style
    }
}
