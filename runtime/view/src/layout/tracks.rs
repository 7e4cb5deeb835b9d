//! The columns or rows of a grid, along one axis.

use taffy::style_helpers::{flex, length};

use super::taffy_tree;

/// Taffy's limit on the tracks of a grid.
const MAX_SHARED_TRACKS: usize = 10_000;

/// What one column or row asks for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Track {
    Cells(f64),
    Share(f64),
}

/// The lengths of `tracks` in `room` cells, gutters left out.
pub(super) fn lengths(tracks: &[Track], room: f64) -> Vec<f64> {
    let (mut fixed, mut weights) = (0.0, Vec::new());
    for track in tracks {
        match *track {
            Track::Cells(cells) => fixed += cells,
            Track::Share(weight) => weights.push(weight),
        }
    }
    let mut shares = share_out(&weights, (room - fixed).max(0.0)).into_iter();
    let length = |track: &Track| match *track {
        Track::Cells(cells) => cells,
        Track::Share(_) => shares.next().unwrap_or_default(),
    };
    tracks.iter().map(length).collect()
}

fn share_out(weights: &[f64], room: f64) -> Vec<f64> {
    let weights = &weights[..weights.len().min(MAX_SHARED_TRACKS)];
    let total: f64 = weights.iter().sum();
    if total <= 0.0 {
        return Vec::new();
    }
    // In CSS, shares that add up to less than one leave room unused; here they never do.
    let columns = weights.iter().map(|weight| flex((weight / total.min(1.0)) as f32));
    let grid = taffy::Style {
        display: taffy::Display::Grid,
        grid_template_columns: columns.collect(),
        grid_template_rows: vec![length(1.0)],
        ..taffy::Style::default()
    };
    let items = vec![taffy::Style::default(); weights.len()];
    let size = taffy::Size { width: Some(room as f32), height: Some(1.0) };
    let layouts = taffy_tree::solve(grid, items, size, &mut |_, _| taffy::Size::ZERO);
    layouts.iter().map(|layout| f64::from(layout.size.width)).collect()
}

/// Widens `lengths` in proportion until they fill `room`.
pub(super) fn expand(lengths: &mut [f64], room: f64) {
    let used: f64 = lengths.iter().sum();
    if used > 0.0 && used < room {
        lengths.iter_mut().for_each(|length| *length *= room / used);
    }
}

/// Narrows `lengths` until they fit `room`: each by its part of the excess, but not below its
/// minimum unless the minimums themselves do not fit.
pub(super) fn shrink(lengths: &mut [f64], minimums: &[f64], room: f64) {
    let mut used: f64 = lengths.iter().sum();
    if used <= room || used <= 0.0 {
        return;
    }
    for (length, &minimum) in lengths.iter_mut().zip(minimums) {
        let narrowed = (*length - (*length / used).max(1.0) * (used - room)).max(minimum);
        used += narrowed - *length;
        *length = narrowed;
        if used <= room {
            return;
        }
    }
    lengths.iter_mut().for_each(|length| *length *= room.max(0.0) / used);
}

/// Where each track starts and ends, in whole cells.
pub(super) fn edges(lengths: &[f64], gutter: i32) -> Vec<(i32, i32)> {
    let mut edge = 0.0;
    let span = |length: &f64| {
        let (start, end) = (edge, edge + length);
        edge = end + f64::from(gutter);
        (taffy_tree::floor(start), taffy_tree::floor(end))
    };
    lengths.iter().map(span).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_take_what_fixed_tracks_leave_and_never_gap() {
        let tracks =
            [Track::Share(0.25), Track::Cells(3.0), Track::Share(0.25), Track::Share(0.25)];
        assert_eq!(edges(&lengths(&tracks, 13.0), 1), [(0, 3), (4, 7), (8, 11), (12, 16)]);
    }
}
