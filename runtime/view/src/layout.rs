//! Where every node goes.
//!
//! A container's children are *arranged* in a given size, which depends on nothing outside it and
//! is remembered. *Placing* then hands each child its box, relative to its container, so that
//! scrolling lays out nothing.

mod arrange;
mod arrangement;
mod boxes;
mod cache;
mod flex;
mod grid;
mod overflow;
mod place;
mod stack;
mod taffy_tree;
mod tracks;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tuirun_css::Styles;
use tuirun_text::Size;
use tuirun_value::NodeId;

use crate::{Axis, Host, Pair, View};
pub(crate) use arrange::{shift_across, shift_down};
pub(crate) use arrangement::{Arrangement, Placement};
pub(crate) use cache::LayoutCache;
pub use grid::GridTuning;
pub(crate) use overflow::reserved_for_scrollbars;
pub(crate) use place::Geometry;

/// The widest that a box can be. Lines of text are made as wide as their box.
pub const MAX_WIDTH: i32 = u16::MAX as i32;
/// The tallest that a box can be.
pub const MAX_HEIGHT: i32 = 1 << 28;

/// What layout has done to nodes since it was last asked, for the events that tell them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    /// Those whose outer, container or virtual size changed, or that have one for the first time.
    pub resized: Vec<NodeId>,
    /// Those that came to be displayed and visible.
    pub shown: Vec<NodeId>,
    /// Those that ceased to be.
    pub hidden: Vec<NodeId>,
}

#[derive(Default)]
pub(crate) struct LayoutState {
    pub viewport: Size,
    /// Nodes whose content may have changed size.
    unmeasured: Vec<NodeId>,
    /// Nodes that must place their children again.
    unplaced: Vec<NodeId>,
    /// Nodes that have been placed with `overlay: screen`.
    pub overlays: Vec<NodeId>,
    pub changes: Changes,
    /// Counts placings, to tell the children of this one from those of the last.
    stamp: u64,
    /// Set while the host is being called, when it must not start another pass.
    pub is_busy: bool,
}

impl View {
    /// What layout has done since the last call. A node that went and came back has done neither.
    pub fn take_changes(&mut self) -> Changes {
        let mut changes = std::mem::take(&mut self.layout.changes);
        if !changes.shown.is_empty() && !changes.hidden.is_empty() {
            let mut balance: FxHashMap<NodeId, i32> = FxHashMap::default();
            for (ids, step) in [(&changes.shown, 1), (&changes.hidden, -1)] {
                ids.iter().for_each(|&id| *balance.entry(id).or_default() += step);
            }
            changes.shown.retain(|id| balance[id] > 0);
            changes.hidden.retain(|id| balance[id] < 0);
        }
        changes
    }
}

/// Restyles and lays out what is dirty, with each of `screens` filling `size`.
///
/// From inside a call to the host it does nothing, and geometry stays as it was.
pub fn layout(host: &mut dyn Host, screens: &[NodeId], size: Size) {
    Layouter::run(host, size, |layouter| {
        for &screen in screens {
            layouter.place_screen(screen, size);
        }
        layouter.place_pending();
    });
}

/// The rows that `screen` needs in a terminal of `size`, for an app that runs inline.
pub fn natural_height(host: &mut dyn Host, screen: NodeId, size: Size) -> i32 {
    let height = Layouter::run(host, size, |layouter| {
        let child = layouter.child(screen);
        floor(layouter.outer_size(&child, boxes::Room::filling(size, true)).y)
    });
    height.unwrap_or(size.height).min(size.height)
}

/// A node with its styles, held apart from the view while the host is called.
#[derive(Clone)]
struct Child {
    id: NodeId,
    styles: Rc<Styles>,
}

/// One pass of layout.
struct Layouter<'a> {
    host: &'a mut dyn Host,
    viewport: Size,
}

impl Layouter<'_> {
    fn run<T>(host: &mut dyn Host, size: Size, pass: impl FnOnce(&mut Layouter) -> T) -> Option<T> {
        let view = host.view();
        if std::mem::replace(&mut view.layout.is_busy, true) {
            return None;
        }
        view.restyle();
        if std::mem::replace(&mut view.layout.viewport, size) != size {
            view.invalidate_all_layout();
        }
        let mut layouter = Layouter { host, viewport: size };
        layouter.check_measures();
        let result = pass(&mut layouter);
        layouter.view().layout.is_busy = false;
        Some(result)
    }

    fn view(&mut self) -> &mut View {
        self.host.view()
    }

    fn child(&mut self, id: NodeId) -> Child {
        let view = self.view();
        let styles = view.nodes.get(id).map_or_else(|| view.unstyled(), |node| &node.styles);
        Child { id, styles: Rc::clone(styles) }
    }
}

/// The cell that an edge falls in. Shares such as three thirds must not fall just short.
fn floor(edge: f64) -> i32 {
    (edge + 1e-6).floor() as i32
}

fn floor_size(size: Pair<f64>) -> Size {
    Size::new(floor(size.x), floor(size.y))
}

fn exact_size(size: Size) -> Pair<f64> {
    Pair::from_fn(|axis: Axis| f64::from(axis.length(size)))
}
