//! The content that a node last drew, and the rows of its box that need painting.

use std::collections::BTreeMap;
use std::ops::Range;

use tuirun_css::Styles;
use tuirun_css::values::AlignHorizontal;
use tuirun_text::{Size, Strip};

use crate::Drawn;
use crate::layout::{shift_across, shift_down};

/// The rows kept of a widget that draws by rows and is taller than the screen.
const REMEMBERED_ROWS: usize = 512;

/// What a node last drew.
#[derive(Default)]
pub(super) enum Content {
    #[default]
    Unknown,
    Nothing,
    Whole {
        lines: Vec<Strip>,
        /// Of the widest line.
        width: i32,
    },
    Rows(BTreeMap<i32, Strip>),
}

#[derive(Default)]
pub(crate) struct PaintCache {
    pub(super) content: Content,
    size: Size,
    /// Rows of the whole box.
    damage: Range<i32>,
    /// Whether the node was refreshed while it drew, so that what it drew serves only once.
    is_outdated: bool,
}

impl PaintCache {
    /// Has the content drawn again, and the box painted.
    pub fn forget(&mut self) {
        self.is_outdated = true;
        self.damage_all();
    }

    /// The same for some `rows` of the content, which starts `top` rows into the box.
    pub fn forget_rows(&mut self, rows: Range<i32>, top: i32) {
        match &mut self.content {
            Content::Rows(known) => known.retain(|y, _| !rows.contains(y)),
            _ => self.is_outdated = true,
        }
        let (start, end) = (rows.start.saturating_add(top), rows.end.saturating_add(top));
        self.damage = match &self.damage {
            old if old.is_empty() => start..end,
            old => old.start.min(start)..old.end.max(end),
        };
    }

    pub fn damage_all(&mut self) {
        self.damage = 0..i32::MAX;
    }

    pub(super) fn take_damage(&mut self) -> Range<i32> {
        std::mem::take(&mut self.damage)
    }

    /// The run of `rows` that must be drawn for a content box of `size`.
    pub(super) fn missing(&mut self, size: Size, rows: Range<i32>) -> Option<Range<i32>> {
        if std::mem::take(&mut self.is_outdated) | (std::mem::replace(&mut self.size, size) != size)
        {
            self.content = Content::Unknown;
        }
        match &mut self.content {
            Content::Unknown => Some(rows).filter(|rows| !rows.is_empty()),
            Content::Nothing | Content::Whole { .. } => None,
            Content::Rows(known) => {
                if known.len() > REMEMBERED_ROWS {
                    known.retain(|y, _| rows.contains(y));
                }
                let mut absent = rows.filter(|y| !known.contains_key(y));
                let first = absent.next()?;
                Some(first..absent.next_back().unwrap_or(first) + 1)
            }
        }
    }

    /// The rows that `content-align` puts above the content.
    pub fn top(&self, styles: &Styles) -> i32 {
        let Content::Whole { lines, .. } = &self.content else { return 0 };
        shift_down(styles.content_align_vertical, self.size.height - lines.len() as i32)
    }

    /// The line in row `y` of the content box, and how far `content-align` moves it across.
    pub fn line(&self, styles: &Styles, y: i32) -> Option<(&Strip, i32)> {
        match &self.content {
            Content::Unknown | Content::Nothing => None,
            Content::Rows(rows) => Some((rows.get(&y)?, 0)),
            Content::Whole { lines, width } => {
                let line = lines.get(usize::try_from(y.saturating_sub(self.top(styles))).ok()?)?;
                let align = styles.content_align_horizontal;
                let used =
                    if align == AlignHorizontal::Right { line.width() as i32 } else { *width };
                Some((line, shift_across(align, self.size.width.saturating_sub(used))))
            }
        }
    }

    pub(super) fn store(&mut self, drawn: Drawn, rows: Range<i32>) {
        self.content = match (drawn, std::mem::take(&mut self.content)) {
            (Drawn::Nothing, _) => Content::Nothing,
            (Drawn::Whole(mut lines), _) => {
                lines.truncate(self.size.height.max(0) as usize);
                let widest = lines.iter().map(Strip::width).max().unwrap_or(0);
                Content::Whole { lines, width: i32::try_from(widest).unwrap_or(i32::MAX) }
            }
            (Drawn::Rows(lines), old) => {
                let mut known =
                    if let Content::Rows(known) = old { known } else { BTreeMap::new() };
                known
                    .extend(rows.zip(lines.into_iter().chain(std::iter::repeat(Strip::default()))));
                Content::Rows(known)
            }
        };
    }
}
