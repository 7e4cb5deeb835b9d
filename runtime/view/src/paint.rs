//! From nodes to cells.
//!
//! Only damaged rows are painted, and from front to back, so that each cell is written once and a
//! widget that is covered is never asked to draw.

mod border;
mod cache;
mod keyline;
mod painter;
mod row;
mod scrollbars;

pub use scrollbars::horizontal_track;

use std::ops::Range;

use tuirun_css::values::KeylineKind;
use tuirun_text::{Frame, Region, Size};
use tuirun_value::NodeId;

use crate::geometry::Located;
use crate::{Drawn, Host, View, layout};
pub(crate) use cache::PaintCache;
use painter::Painter;
use row::Row;

/// The frame, and what was in view when it was painted.
#[derive(Default)]
pub(crate) struct Painted {
    frame: Frame,
    screens: Vec<NodeId>,
    /// For each screen that shows, lowest first, its nodes from back to front.
    scenes: Vec<Vec<Located>>,
    /// Whether anything may have changed since.
    pub is_stale: bool,
}

/// For each row of the frame, the stretches that are yet to be painted.
type Gaps = Vec<Vec<Range<i32>>>;

/// Brings [`View::frame`] up to date with the stack of `screens`, whose last is on top, and gives
/// the rows that were painted. It is [`layout`] of the screens that show, and then [`paint`].
pub fn update(host: &mut dyn Host, screens: &[NodeId], size: Size) -> Vec<i32> {
    let showing = host.view().showing(screens);
    layout(host, showing, size);
    paint(host, showing, size)
}

/// Paints what is damaged, as of the last layout, and gives the rows that were painted.
pub fn paint(host: &mut dyn Host, screens: &[NodeId], size: Size) -> Vec<i32> {
    let view = host.view();
    let screens = view.showing(screens);
    let painted = &view.painted;
    let is_current =
        !painted.is_stale && painted.screens == screens && painted.frame.size() == size;
    if is_current || view.layout.is_busy {
        return Vec::new();
    }
    view.layout.is_busy = true;
    let (scenes, rows) = view.find_damage(screens, size);
    for (level, (&screen, scene)) in screens.iter().zip(&scenes).enumerate() {
        let mut gaps: Gaps = vec![Vec::new(); size.height.max(0) as usize];
        rows.iter().for_each(|&y| gaps[y as usize].push(0..size.width));
        for located in scene.iter().rev() {
            paint_node(host, located, &mut gaps, level > 0 && located.id == screen);
        }
        if level == 0 {
            host.view().painted.clear(&gaps);
        }
    }
    let view = host.view();
    (view.painted.scenes, view.layout.is_busy) = (scenes, false);
    rows
}

impl Painted {
    /// Blanks what no node covers.
    fn clear(&mut self, gaps: &Gaps) {
        for (stretches, y) in gaps.iter().zip(0..) {
            for stretch in stretches {
                Row::new(self.frame.row_mut(y), 0)
                    .part(stretch.clone())
                    .fill(' ', &Default::default());
            }
        }
    }
}

impl View {
    /// The cells of the screen, as last painted.
    pub fn frame(&self) -> &Frame {
        &self.painted.frame
    }

    /// The same, to place the cursor.
    pub fn frame_mut(&mut self) -> &mut Frame {
        &mut self.painted.frame
    }

    /// The top of a stack of screens, down to the first that is opaque.
    pub fn showing<'a>(&mut self, screens: &'a [NodeId]) -> &'a [NodeId] {
        let opaque = screens.iter().rposition(|&screen| self.styles(screen).background.a >= 1.0);
        &screens[opaque.unwrap_or(0)..]
    }

    /// What is in view now, and the rows where that or its look has changed.
    fn find_damage(&mut self, screens: &[NodeId], size: Size) -> (Vec<Vec<Located>>, Vec<i32>) {
        let is_new = self.painted.screens != screens || self.painted.frame.size() != size;
        if self.painted.frame.size() != size {
            self.painted.frame = Frame::new(size);
        }
        (self.painted.screens, self.painted.is_stale) = (screens.to_vec(), false);
        self.forget_old_overlays();
        let scenes: Vec<_> =
            screens.iter().map(|&screen| self.scene(screen, size.region())).collect();

        let mut damaged = vec![is_new; size.height.max(0) as usize];
        let mut damage = |area: Region| {
            let area = area.intersection(size.region());
            (area.y..area.bottom()).for_each(|y| damaged[y as usize] = true);
        };
        for (old, new) in self.painted.scenes.iter().zip(&scenes) {
            differences(old, new).for_each(|located| damage(located.clip));
        }
        for located in scenes.iter().flatten() {
            self.current_look(located.id);
            let rows = self.nodes[located.id].paint.take_damage();
            let area = Region::from_edges(0, rows.start, located.region.width, rows.end);
            damage(area.translate(located.region.offset()).intersection(located.clip));
        }
        (scenes, (0..size.height).filter(|&y| damaged[y as usize]).collect())
    }
}

/// What is in either list, apart from the start and the end that they share.
fn differences<'a>(old: &'a [Located], new: &'a [Located]) -> impl Iterator<Item = &'a Located> {
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let (old, new) = (&old[head..], &new[head..]);
    let tail = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
    old[..old.len() - tail].iter().chain(&new[..new.len() - tail])
}

/// Takes from `gaps` all that lies in `area`, as rows with a stretch each.
fn claim(gaps: &mut Gaps, area: Region) -> Vec<(i32, Range<i32>)> {
    let mut claimed = Vec::new();
    for y in area.y..area.bottom() {
        let Some(stretches) = gaps.get_mut(y as usize) else { break };
        while let Some(index) =
            stretches.iter().position(|gap| gap.start < area.right() && area.x < gap.end)
        {
            let gap = stretches.swap_remove(index);
            let taken = gap.start.max(area.x)..gap.end.min(area.right());
            let rest = [gap.start..taken.start, taken.end..gap.end];
            stretches.extend(rest.into_iter().filter(|rest| !rest.is_empty()));
            claimed.push((y, taken));
        }
    }
    claimed
}

/// Paints one node where nothing in front of it has. A `translucent` screen tints what is there.
fn paint_node(host: &mut dyn Host, located: &Located, gaps: &mut Gaps, translucent: bool) {
    let Located { id, region, clip } = *located;
    let pieces = claim(gaps, clip);
    let (Some((top, _)), Some((bottom, _))) = (pieces.first(), pieces.last()) else { return };
    let content = region.shrink(host.view().gutter(id));
    let rows = top.saturating_sub(content.y).max(0)
        ..(bottom + 1).saturating_sub(content.y).min(content.height);
    draw_content(host, id, content.size(), rows);

    let view = host.view();
    view.current_look(id);
    let mut frame = std::mem::take(&mut view.painted.frame);
    if let Some(painter) = Painter::new(view, id, region.size(), translucent) {
        for (y, columns) in pieces {
            let cells = &mut frame.row_mut(y)[columns.start as usize..columns.end as usize];
            painter.paint_row(&mut Row::new(cells, columns.start - region.x), y - region.y);
        }
    }
    view.painted.frame = frame;
}

/// Has the host draw any of `rows` that are not remembered.
fn draw_content(host: &mut dyn Host, id: NodeId, size: Size, rows: Range<i32>) {
    let Some(node) = host.view().nodes.get_mut(id).filter(|_| !size.is_empty()) else { return };
    let Some(missing) = node.paint.missing(size, rows) else { return };
    let has_keylines = node.styles.keyline.kind != KeylineKind::None && node.is_container();
    let drawn = match host.draw(id, size, missing.clone()) {
        Drawn::Nothing if has_keylines => Drawn::Rows(host.view().keylines(id, missing.clone())),
        drawn => drawn,
    };
    if let Some(node) = host.view().nodes.get_mut(id) {
        node.paint.store(drawn, missing);
    }
}
