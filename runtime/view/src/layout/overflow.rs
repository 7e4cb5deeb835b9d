//! Which scrollbars a box needs, and keeping its scroll position within its content.

use std::rc::Rc;

use tuirun_css::Styles;
use tuirun_css::values::{Overflow, ScrollbarGutter};
use tuirun_text::{Size, Spacing};
use tuirun_value::NodeId;

use super::boxes::inside;
use super::{Arrangement, Child, Layouter};
use crate::{Axis, Pair, Role, View};

/// The inside of a box, tried with some scrollbars showing.
pub(super) struct Filling {
    pub arrangement: Option<Rc<Arrangement>>,
    pub virtual_size: Size,
    /// The scrollbars that it then calls for.
    pub needs: Pair<bool>,
}

/// Starting from `shown`, tries scrollbars until they are the ones that `attempt` says are needed.
/// If two states only call for each other, the bars of both are shown.
pub(super) fn settle(
    mut shown: Pair<bool>,
    mut attempt: impl FnMut(Pair<bool>) -> Pair<bool>,
) -> Pair<bool> {
    let mut tried = [[false; 2]; 2];
    loop {
        tried[usize::from(shown.x)][usize::from(shown.y)] = true;
        let needs = attempt(shown);
        if needs == shown {
            return shown;
        }
        if tried[usize::from(needs.x)][usize::from(needs.y)] {
            let both = Pair::from_fn(|axis| needs[axis] || shown[axis]);
            attempt(both);
            return both;
        }
        shown = needs;
    }
}

/// The room that scrollbars take from the content box.
pub(crate) fn reserved_for_scrollbars(styles: &Styles, shown: Pair<bool>) -> Spacing {
    let keeps_column = shown.y || styles.scrollbar_gutter == ScrollbarGutter::Stable;
    Spacing {
        right: if keeps_column { styles.scrollbar_size_vertical } else { 0 },
        bottom: if shown.x { styles.scrollbar_size_horizontal } else { 0 },
        ..Spacing::default()
    }
}

/// The scrollbars that `content` calls for in `room`. One bar can make the other necessary.
fn scrollbars_needed(styles: &Styles, content: Size, room: Size) -> Pair<bool> {
    let needs = |axis: Axis, lost: i32| match axis.pick(styles.overflow_x, styles.overflow_y) {
        Overflow::Hidden => false,
        Overflow::Scroll => true,
        Overflow::Auto => axis.length(content) > axis.length(room).saturating_sub(lost),
    };
    Pair::from_fn(|axis| {
        let other = axis.pick(styles.scrollbar_size_vertical, styles.scrollbar_size_horizontal);
        needs(axis, if needs(axis.cross(), 0) { other } else { 0 })
    })
}

impl Layouter<'_> {
    /// Lays out the inside of `child`, whose content box is `size`, with some scrollbars `shown`.
    pub(super) fn fill(&mut self, child: &Child, size: Size, shown: Pair<bool>) -> Filling {
        let window = inside(size, reserved_for_scrollbars(&child.styles, shown));
        let (arrangement, virtual_size) = match self.view().nodes.get(child.id) {
            Some(node) if node.is_scroll_view() => (None, node.declared_size),
            Some(node) if node.is_container() => {
                let arrangement = self.arrange(child.id, window, true);
                let whole = window.region().union(arrangement.extent);
                (Some(arrangement), whole.size())
            }
            // What cannot scroll draws no scrollbar, yet `auto` makes room for one that is demanded.
            _ => {
                let needs = scrollbars_needed(&child.styles, Size::default(), size);
                return Filling { arrangement: None, virtual_size: size, needs };
            }
        };
        Filling {
            arrangement,
            virtual_size,
            needs: scrollbars_needed(&child.styles, virtual_size, size),
        }
    }
}

impl View {
    /// The scroll position that puts the end of the content at the bottom. For children that leave
    /// room to spare it is negative, so that they grow upwards as in Textual.
    fn bottom_scroll(&self, id: NodeId) -> i32 {
        match self.geometry(id).and_then(|geometry| geometry.arrangement.as_ref()) {
            Some(arrangement) if !arrangement.placements.is_empty() => {
                let spare =
                    self.scrollable_size(id).height.saturating_sub(arrangement.extent.height);
                self.max_scroll(id).y - spare.max(0)
            }
            _ => self.max_scroll(id).y,
        }
    }

    pub(super) fn keep_scroll_in_range(&mut self, id: NodeId) {
        let mut position = self.clamp_scroll(id, self.scroll(id));
        if self.role(id).contains(Role::ANCHORED) {
            position.y = f64::from(self.bottom_scroll(id));
        }
        self.store_scroll(id, position);
    }
}
