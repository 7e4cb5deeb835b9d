//! Keylines: a line around each child, joined where they meet.

use std::ops::Range;

use tuirun_css::values::KeylineKind;
use tuirun_text::{Offset, Region, Spacing, Strip, Style};
use tuirun_value::NodeId;

use crate::View;

const UP: u8 = 1;
const RIGHT: u8 = 2;
const DOWN: u8 = 4;
const LEFT: u8 = 8;

/// A glyph for each set of directions that lines leave a cell in.
fn glyphs(kind: KeylineKind) -> Vec<char> {
    let glyphs = match kind {
        KeylineKind::None | KeylineKind::Thin => " ╵╶└╷│┌├╴┘─┴┐┤┬┼",
        KeylineKind::Heavy => " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋",
        KeylineKind::Double => " ╹╺╚╻║╔╠╸╝═╩╗╣╦╬",
    };
    glyphs.chars().collect()
}

/// Adds the part of the outline of `frame` that lies in row `y`.
fn trace(row: &mut [u8], y: i32, frame: Region) {
    let (right, bottom) = (frame.right() - 1, frame.bottom() - 1);
    if !(frame.y..=bottom).contains(&y) {
        return;
    }
    let flag = |direction: u8, is_on: bool| if is_on { direction } else { 0 };
    for x in frame.x.max(0)..frame.right().min(row.len() as i32) {
        let (on_side, on_end) = (x == frame.x || x == right, y == frame.y || y == bottom);
        row[x as usize] |= flag(UP, on_side && y > frame.y)
            | flag(DOWN, on_side && y < bottom)
            | flag(LEFT, on_end && x > frame.x)
            | flag(RIGHT, on_end && x < right);
    }
}

impl View {
    /// Some `rows` of the content of `id`, which are the keylines behind its children.
    pub(super) fn keylines(&self, id: NodeId, rows: Range<i32>) -> Vec<Strip> {
        let (Some(node), Some(geometry)) = (self.nodes.get(id), self.geometry(id)) else {
            return Vec::new();
        };
        let (width, scroll) = (geometry.container_size.width, node.scroll_offset());
        let around = Spacing::new(1, 1, 1, 1);
        let window =
            Region::from_edges(0, rows.start, width, rows.end).translate(scroll).grow(around);
        let frames: Vec<Region> = (geometry.arrangement.iter())
            .flat_map(|arrangement| arrangement.near(window))
            .filter(|placed| self.geometry(placed.id).is_some_and(|child| child.is_visible))
            .map(|placed| {
                let scroll = if placed.is_fixed() { Offset::default() } else { scroll };
                placed.region.translate(placed.offset - scroll).grow(around)
            })
            .collect();
        let keyline = node.styles.keyline;
        let (glyphs, style) =
            (glyphs(keyline.kind), Style::NONE.with_fg(node.look.behind.under(keyline.color)));
        let line = |y| {
            let mut row = vec![0; width.max(0) as usize];
            frames.iter().for_each(|&frame| trace(&mut row, y, frame));
            let text: String = row.into_iter().map(|lines| glyphs[usize::from(lines)]).collect();
            Strip::styled(text, style.clone())
        };
        rows.map(line).collect()
    }
}
