//! `content-align` for widgets that draw their own rows.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_css::values::{AlignHorizontal, AlignVertical};

/// The `rows` of a content box of `size`, which holds a picture of size `shape`.
/// `picture` gives each of its rows, from 0.
pub(crate) fn rows(
    cx: &mut Context,
    size: Size,
    rows: Range<i32>,
    shape: Size,
    mut picture: impl FnMut(usize) -> Strip,
) -> Vec<Strip> {
    let blank = cx.style().background_only();
    let styles = cx.ui.view.styles(cx.id);
    let spare_cells = size.width.saturating_sub(shape.width).max(0) as usize;
    let left = match styles.content_align_horizontal {
        AlignHorizontal::Left => 0,
        AlignHorizontal::Center => spare_cells / 2,
        AlignHorizontal::Right => spare_cells,
    };
    let spare_rows = size.height.saturating_sub(shape.height).max(0);
    let top = match styles.content_align_vertical {
        AlignVertical::Top => 0,
        AlignVertical::Middle => spare_rows / 2,
        AlignVertical::Bottom => spare_rows,
    };
    rows.map(|y| match y.saturating_sub(top) {
        row if (0..shape.height).contains(&row) => picture(row as usize).pad(left, 0, &blank),
        _ => Strip::default(),
    })
    .collect()
}
