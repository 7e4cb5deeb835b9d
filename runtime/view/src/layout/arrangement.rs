//! Where a container's children go, relative to its content box.

use tuirun_css::Styles;
use tuirun_css::values::{Constrain, Overlay, Position, Scalar};
use tuirun_text::{Offset, Region, Size, Spacing};
use tuirun_value::NodeId;

use super::Child;

/// Placements that share one bounding box, so that painting skips them together.
const BATCH: usize = 32;

/// Which placements are painted over which, within a layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Tier {
    #[default]
    Flow,
    Split,
    Dock,
}

/// Where one child goes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Placement {
    pub id: NodeId,
    pub region: Region,
    /// Moves it without disturbing anything else.
    pub offset: Offset,
    pub margin: Spacing,
    pub tier: Tier,
    pub is_overlay: bool,
    pub is_absolute: bool,
    /// Whether its last position depends on the screen, so that it may show from anywhere.
    pub is_floating: bool,
}

impl Placement {
    /// `child` in the flow at `region`. Percentages in its offset are of `basis`.
    pub(super) fn new(child: &Child, region: Region, basis: Size, viewport: Size) -> Self {
        let styles = &*child.styles;
        let resolve = |length: Scalar, whole: i32| {
            let cells = length.resolve(basis, viewport, f64::from(whole));
            cells.unwrap_or_default().round_ties_even() as i32
        };
        let (x, y) = (styles.offset.x, styles.offset.y);
        Self {
            id: child.id,
            region,
            offset: Offset::new(resolve(x, basis.width), resolve(y, basis.height)),
            margin: styles.margin,
            tier: Tier::Flow,
            is_overlay: styles.overlay == Overlay::Screen,
            is_absolute: styles.position == Position::Absolute,
            is_floating: is_constrained(styles),
        }
    }

    /// Whether it stays put when its container scrolls.
    pub fn is_fixed(&self) -> bool {
        self.tier != Tier::Flow
    }
}

fn is_constrained(styles: &Styles) -> bool {
    styles.constrain_x != Constrain::None || styles.constrain_y != Constrain::None
}

/// A container's children, laid out in one size.
#[derive(Debug, Default)]
pub(crate) struct Arrangement {
    pub(super) size: Size,
    pub(super) greedy: bool,
    /// Layer by layer, in the order of the children.
    pub placements: Vec<Placement>,
    /// All that there is to scroll over.
    pub extent: Region,
    /// The room that docks and splits take from the flow.
    pub dock_gutter: Spacing,
    /// The bounds of each batch of placements, or none where one can show at any scroll position.
    batches: Vec<Option<Region>>,
}

impl Arrangement {
    pub(super) fn new(
        size: Size,
        greedy: bool,
        placements: Vec<Placement>,
        dock_gutter: Spacing,
    ) -> Self {
        let flow = placements.iter().filter(|placed| !placed.is_fixed() && !placed.is_overlay);
        let extent = flow
            .fold(Region::default(), |extent, placed| {
                extent.union(placed.region.grow(placed.margin))
            })
            .grow(Spacing { top: 0, left: 0, ..dock_gutter });
        let batches = placements.chunks(BATCH).map(bounds).collect();
        Self { size, greedy, placements, extent, dock_gutter, batches }
    }

    /// The placements that may show in `window`, which is in scrolled coordinates.
    pub fn near(&self, window: Region) -> impl Iterator<Item = &Placement> {
        let batches = self.placements.chunks(BATCH).zip(&self.batches);
        batches
            .filter(move |(_, bounds)| bounds.is_none_or(|bounds| bounds.overlaps(window)))
            .flat_map(|(batch, _)| batch)
    }
}

fn bounds(batch: &[Placement]) -> Option<Region> {
    if batch.iter().any(|placed| placed.is_fixed() || placed.is_floating) {
        return None;
    }
    batch.iter().map(|placed| placed.region.translate(placed.offset)).reduce(Region::union)
}
