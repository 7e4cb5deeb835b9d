//! The grid layout: children take cells in reading order, and tracks are sized around them.

use tuirun_css::values::{KeylineKind, Scalar, Unit};
use tuirun_text::{Offset, Region, Size, Spacing};

use super::arrange::widest;
use super::boxes::{self, Room, inside};
use super::tracks::{self, Track};
use super::{Child, Layouter, Placement, floor_size};
use crate::{Axis, Pair};

/// The most columns, stated rows, or tracks in one span.
const MAX_TRACKS: i32 = 1000;

/// How a container adjusts its grid beyond what styles can say.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GridTuning {
    /// Makes as many columns as fit at this width, whatever `grid-size` says.
    pub min_column_width: Option<i32>,
    /// Narrows the grid so that no column is wider than this.
    pub max_column_width: Option<i32>,
    /// Makes every child as tall as its cell.
    pub stretch_height: bool,
    /// With `min_column_width`, drops columns until the last row is full.
    pub regular: bool,
    /// Widens the columns in proportion to fill the grid.
    pub expand: bool,
    /// Narrows the columns to fit the grid, sparing each child's [`GridTuning::min_cell_width`].
    pub shrink: bool,
    /// The width below which `shrink` takes from other columns first.
    pub min_cell_width: i32,
}

/// The tracks that one child covers.
struct Cell<'a> {
    child: &'a Child,
    start: Pair<usize>,
    span: Pair<usize>,
}

/// A grid whose children have their cells.
struct Grid<'a> {
    container: &'a Child,
    tuning: GridTuning,
    cells: Vec<Cell<'a>>,
    counts: Pair<usize>,
    size: Size,
}

fn track_count(stated: i32) -> usize {
    stated.clamp(1, MAX_TRACKS) as usize
}

impl<'a> Grid<'a> {
    fn new(
        container: &'a Child,
        children: &'a [Child],
        tuning: GridTuning,
        mut size: Size,
    ) -> Self {
        let styles = &container.styles;
        let count = i32::try_from(children.len()).unwrap_or(i32::MAX);
        if let Some(most) = tuning.max_column_width.map(|most| most.max(1)) {
            size.width = (size.width / most).min(count).max(1) * most;
        }
        let mut columns = styles.grid_size_columns;
        if let Some(least) = tuning.min_column_width {
            let gutter = styles.grid_gutter_horizontal;
            let fitting = size.width.saturating_add(gutter) / least.saturating_add(gutter).max(1);
            let is_allowed = |columns: &i32| !tuning.regular || count % columns == 0;
            columns = (1..=fitting.min(count)).rev().find(is_allowed).unwrap_or(1);
        }
        let cells = assign_cells(children, track_count(columns));
        let rows = match styles.grid_size_rows {
            0 => cells.last().map_or(1, |cell| cell.start.y + 1),
            stated => track_count(stated),
        };
        Self { container, tuning, cells, counts: Pair { x: track_count(columns), y: rows }, size }
    }

    fn gutter(&self, axis: Axis) -> i32 {
        let styles = &self.container.styles;
        axis.pick(styles.grid_gutter_vertical, styles.grid_gutter_horizontal)
    }

    /// The stated length of each track. Rows fit their content when there is no height to share.
    fn stated(&self, axis: Axis) -> Vec<Scalar> {
        let styles = &self.container.styles;
        let fits = axis == Axis::Vertical
            && (self.size.height == 0 || styles.height.is_some_and(Scalar::is_auto));
        let usual = [if fits { Scalar::AUTO } else { Scalar::new(1.0, Unit::Fraction) }];
        let stated = axis.pick(&styles.grid_columns, &styles.grid_rows);
        let pattern = if stated.is_empty() { &usual[..] } else { stated };
        pattern.iter().copied().cycle().take(self.counts[axis]).collect()
    }
}

/// Gives each child the next place, in reading order, where all its span is free.
fn assign_cells<'a>(children: &'a [Child], columns: usize) -> Vec<Cell<'a>> {
    let mut free_from_row = vec![0; columns];
    let mut next = 0;
    let assign = |child: &'a Child| {
        let styles = &child.styles;
        let span = Pair { x: track_count(styles.column_span), y: track_count(styles.row_span) };
        loop {
            let start = Pair { x: next % columns, y: next / columns };
            let covered = &mut free_from_row[start.x..columns.min(start.x + span.x)];
            next += 1;
            if covered.iter().all(|&row| row <= start.y) {
                covered.fill(start.y + span.y);
                return Cell { child, start, span };
            }
        }
    };
    children.iter().map(assign).collect()
}

impl Layouter<'_> {
    pub(super) fn grid(
        &mut self,
        container: &Child,
        children: &[Child],
        size: Size,
        greedy: bool,
    ) -> Vec<Placement> {
        let tuning = self.view().grid_tuning(container.id);
        let mut grid = Grid::new(container, children, tuning, size);
        // Keylines run around the outside as well as in the gutters.
        let frame = i32::from(container.styles.keyline.kind != KeylineKind::None);
        grid.size = inside(grid.size, Spacing::new(frame, frame, frame, frame));
        let (across, down) =
            (frame * grid.gutter(Axis::Vertical), frame * grid.gutter(Axis::Horizontal));
        let keyline_room = Spacing::new(down, across, down, across);

        let columns = self.track_edges(&grid, Axis::Horizontal, &[]);
        let rows = self.track_edges(&grid, Axis::Vertical, &columns);
        let stretches = tuning.stretch_height && children.len() > 1;
        let place = |cell: &Cell| {
            let (left, right) = cell.edges(Axis::Horizontal, &columns)?;
            let (top, bottom) = cell.edges(Axis::Vertical, &rows)?;
            let area =
                Region::from_edges(left, top, right, bottom).translate(Offset::new(frame, frame));
            let placed = self.place_in_cell(cell.child, area, greedy, stretches);
            Some(Placement { margin: widest(placed.margin, keyline_room), ..placed })
        };
        grid.cells.iter().filter_map(place).collect()
    }

    fn place_in_cell(
        &mut self,
        child: &Child,
        area: Region,
        greedy: bool,
        stretches: bool,
    ) -> Placement {
        let room = Room { bounded: true, ..Room::filling(area.size(), greedy) };
        let (size, margin) = (floor_size(self.outer_size(child, room)), child.styles.margin);
        let width = size.width.saturating_add(margin.width()).min(area.width);
        let height = size.height.saturating_add(margin.height()).min(area.height);
        let region = Region { width, height: if stretches { area.height } else { height }, ..area };
        let placed = Placement::new(child, region.shrink(margin), area.size(), self.viewport);
        Placement { is_overlay: false, is_absolute: false, ..placed }
    }

    /// The tracks along `axis`. Rows need the `columns`, since text wraps in them.
    fn track_edges(&mut self, grid: &Grid, axis: Axis, columns: &[(i32, i32)]) -> Vec<(i32, i32)> {
        let stated = grid.stated(axis);
        let track = |length: &Scalar| match length.unit {
            Unit::Fraction => Track::Share(length.value),
            _ => Track::Cells(length.resolve(grid.size, self.viewport, 0.0).unwrap_or_default()),
        };
        let mut wanted: Vec<Track> = stated.iter().map(track).collect();
        for cell in grid.cells.iter().filter(|cell| cell.span[axis] == 1) {
            let index = cell.start[axis];
            let is_auto = stated.get(index).is_some_and(|length| length.is_auto());
            if let (true, Some(Track::Cells(most))) = (is_auto, wanted.get_mut(index)) {
                *most = most.max(self.natural_length(cell, grid.size, axis, columns));
            }
        }
        let gutters = f64::from(grid.gutter(axis)) * (wanted.len() - 1) as f64;
        let room = f64::from(axis.length(grid.size)) - gutters;
        let mut lengths = tracks::lengths(&wanted, room);
        if axis == Axis::Horizontal && grid.tuning.expand {
            tracks::expand(&mut lengths, room);
        }
        if axis == Axis::Horizontal && grid.tuning.shrink {
            let minimums = self.column_minimums(grid);
            tracks::shrink(&mut lengths, &minimums, room);
        }
        tracks::edges(&lengths, grid.gutter(axis))
    }

    fn column_minimums(&mut self, grid: &Grid) -> Vec<f64> {
        let mut minimums = vec![1.0_f64; grid.counts.x];
        for cell in &grid.cells {
            let content = self.view().grid_tuning(cell.child.id).min_cell_width;
            let least = f64::from(content.saturating_add(cell.child.styles.gutter().width()));
            minimums[cell.start.x] = minimums[cell.start.x].max(least);
        }
        minimums
    }

    /// What the child in `cell` needs of an `auto` track. A row measures it in the narrowest of
    /// the columns that it spans.
    fn natural_length(
        &mut self,
        cell: &Cell,
        size: Size,
        axis: Axis,
        columns: &[(i32, i32)],
    ) -> f64 {
        let (id, styles) = (cell.child.id, &*cell.child.styles);
        let gutter = styles.gutter();
        let content = match axis {
            Axis::Horizontal => self.content_width(id, size),
            Axis::Vertical => {
                let spanned = columns.iter().skip(cell.start.x).take(cell.span.x);
                let width = spanned.map(|(start, end)| end.saturating_sub(*start)).min();
                self.content_height(id, size, width.unwrap_or(0).saturating_sub(gutter.width()))
            }
        };
        let natural = f64::from(content.saturating_add(axis.total(gutter)));
        let [least, most] = boxes::limits(styles, axis)
            .map(|limit| Some(limit?.resolve(size, self.viewport, natural)?.floor()));
        natural.max(least.unwrap_or(0.0)).min(most.unwrap_or(f64::MAX))
    }
}

impl Cell<'_> {
    /// Where it starts and ends along `axis`; nowhere if the grid has too few tracks.
    fn edges(&self, axis: Axis, tracks: &[(i32, i32)]) -> Option<(i32, i32)> {
        let covered = tracks.get(self.start[axis]..)?;
        Some((covered.first()?.0, covered.iter().take(self.span[axis]).next_back()?.1))
    }
}
