//! Remembered measurements and arrangements, and what makes them stale.

use std::rc::Rc;

use tuirun_css::values::{Layout, Scalar, Side, Unit};
use tuirun_text::Size;
use tuirun_value::NodeId;

use super::{Arrangement, Layouter, MAX_HEIGHT, MAX_WIDTH};
use crate::{Axis, Pair, Role, View};

/// Enough for a box measured and placed both with scrollbars and without.
const REMEMBERED: usize = 8;

/// A question about the size of a node's content.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Question {
    Width { container: Size },
    Height { container: Size, width: i32 },
}

impl Question {
    /// Whether a widget that looks only at widths must answer both alike.
    fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Width { container: a }, Self::Width { container: b }) => a.width == b.width,
            (Self::Height { width: a, .. }, Self::Height { width: b, .. }) => a == b,
            _ => false,
        }
    }
}

#[derive(Default)]
pub(crate) struct LayoutCache {
    /// What the host said. While there is any, the container's layout may rest on it.
    answers: Vec<(Question, Option<i32>)>,
    /// Whether an answer was dropped for lack of room, and so cannot be checked.
    lost_answers: bool,
    is_unmeasured: bool,
    pub(super) arrangements: Vec<Rc<Arrangement>>,
    has_relative_children: Pair<Option<bool>>,
    heeds_height: Option<bool>,
    /// Whether its children and scrollbars are right for the size that it was last given.
    pub(super) is_placed: bool,
    pub(super) stamp: u64,
}

impl LayoutCache {
    /// Forgets everything, and says whether the container's layout rested on any of it.
    fn clear(&mut self) -> bool {
        let was_measured = !self.answers.is_empty()
            || self.has_relative_children != Pair::default()
            || self.heeds_height.is_some();
        self.answers.clear();
        self.arrangements.clear();
        (self.lost_answers, self.is_placed) = (false, false);
        (self.has_relative_children, self.heeds_height) = (Pair::default(), None);
        was_measured
    }

    pub(super) fn remember(&mut self, arrangement: Rc<Arrangement>) {
        push_bounded(&mut self.arrangements, arrangement);
    }
}

/// Says whether the oldest item had to go.
fn push_bounded<T>(items: &mut Vec<T>, item: T) -> bool {
    let is_full = items.len() >= REMEMBERED;
    if is_full {
        items.remove(0);
    }
    items.push(item);
    is_full
}

impl View {
    /// Lays out the inside of `id` again, and each container whose size follows from it.
    pub(crate) fn invalidate_layout(&mut self, id: NodeId) {
        let mut next = Some(id);
        while let Some((id, node)) = next.and_then(|id| Some((id, self.nodes.get_mut(id)?))) {
            if node.layout.is_placed {
                self.layout.unplaced.push(id);
            }
            next = if node.layout.clear() { node.container() } else { None };
        }
    }

    /// Lays out `id` and its siblings again.
    pub(crate) fn invalidate_place(&mut self, id: NodeId) {
        self.invalidate_layout(id);
        // The two differ for a maximized node, whose styles its parent still looks at.
        let Some(node) = self.nodes.get(id) else { return };
        for holder in [node.container(), node.parent].into_iter().flatten() {
            self.invalidate_layout(holder);
        }
    }

    pub(crate) fn invalidate_all_layout(&mut self) {
        for node in self.nodes.values_mut() {
            node.layout.clear();
        }
        self.painted.is_stale = true;
    }

    /// Has the next layout check whether the content of `id` still measures the same.
    pub(crate) fn remeasure(&mut self, id: NodeId) {
        let Some(cache) = self.nodes.get_mut(id).map(|node| &mut node.layout) else { return };
        if !cache.answers.is_empty() && !std::mem::replace(&mut cache.is_unmeasured, true) {
            self.layout.unmeasured.push(id);
        }
    }

    /// Whether a child of `id` takes a share of it along `axis`, itself or through `auto` boxes.
    pub(super) fn has_relative_children(&mut self, id: NodeId, axis: Axis) -> bool {
        let Some(node) = self.nodes.get(id).filter(|node| node.is_container()) else {
            return false;
        };
        if let Some(known) = node.layout.has_relative_children[axis] {
            return known;
        }
        let children: Vec<NodeId> = self.displayed_children(id).collect();
        let found = children.into_iter().any(|child| {
            let length = super::boxes::relative_length(&self.nodes[child].styles, axis);
            length.is_some_and(Scalar::is_fraction)
                || (length.is_some_and(Scalar::is_auto) && self.has_relative_children(child, axis))
        });
        self.nodes[id].layout.has_relative_children[axis] = Some(found);
        found
    }

    /// Whether the children of `id` are measured in the height of its container, and not in none:
    /// when all of them adapt, so that a `max-height: 100%` holds through `auto` boxes.
    fn lends_height(&mut self, id: NodeId) -> bool {
        let styles = &self.nodes[id].styles;
        let adapts = |child| {
            self.nodes[child].styles.height.is_some_and(|it| it.is_auto() || it.is_fraction())
        };
        let is_auto = styles.height.is_some_and(Scalar::is_auto);
        styles.layout != Layout::Stream
            && styles.dock == Side::None
            && self.displayed_children(id).all(adapts)
            // Where the height makes no difference, one arrangement serves as the container grows.
            && (!is_auto || self.heeds_height(id))
    }

    /// Whether a child of `id` is sized by the height that it is given, itself or through `auto`.
    fn heeds_height(&mut self, id: NodeId) -> bool {
        let node = &self.nodes[id];
        if let Some(known) = node.layout.heeds_height.or(node.children.is_empty().then_some(false))
        {
            return known;
        }
        let children: Vec<NodeId> = self.displayed_children(id).collect();
        let found = children.into_iter().any(|child| {
            let node = &self.nodes[child];
            let mut limits =
                super::boxes::limits(&node.styles, Axis::Vertical).into_iter().flatten();
            node.role.contains(Role::READS_CONTAINER)
                || limits.any(|limit| limit.unit != Unit::Cells)
                || node.styles.height.is_some_and(Scalar::is_fraction)
                || (node.styles.height.is_some_and(Scalar::is_auto) && self.heeds_height(child))
        });
        self.nodes[id].layout.heeds_height = Some(found);
        found
    }
}

impl Layouter<'_> {
    /// Asks again what was asked of refreshed nodes. Only a new answer disturbs the layout.
    pub(super) fn check_measures(&mut self) {
        for id in std::mem::take(&mut self.view().layout.unmeasured) {
            let Some(node) = self.view().nodes.get_mut(id) else { continue };
            node.layout.is_unmeasured = false;
            let (lost, answers) = (node.layout.lost_answers, node.layout.answers.clone());
            if lost || answers.into_iter().any(|(question, old)| self.ask(id, question) != old) {
                self.view().invalidate_layout(id);
            }
        }
    }

    fn ask(&mut self, id: NodeId, question: Question) -> Option<i32> {
        Some(match question {
            Question::Width { container } => {
                self.host.content_width(id, container, self.viewport)?.clamp(0, MAX_WIDTH)
            }
            Question::Height { container, width } => {
                self.host.content_height(id, container, self.viewport, width)?.clamp(0, MAX_HEIGHT)
            }
        })
    }

    fn answer(&mut self, id: NodeId, question: Question) -> Option<i32> {
        let node = self.view().nodes.get(id)?;
        let is_exact = node.role.contains(Role::READS_CONTAINER);
        let fits =
            |known: Question| if is_exact { known == question } else { known.is_like(question) };
        if let Some(&(_, answer)) = node.layout.answers.iter().find(|(known, _)| fits(*known)) {
            return answer;
        }
        let answer = self.ask(id, question);
        let cache = &mut self.view().nodes.get_mut(id)?.layout;
        cache.lost_answers |= push_bounded(&mut cache.answers, (question, answer));
        answer
    }

    /// The width that the content of `id` would like.
    pub(super) fn content_width(&mut self, id: NodeId, container: Size) -> i32 {
        if let Some(width) = self.answer(id, Question::Width { container }) {
            return width;
        }
        match self.view().nodes.get(id) {
            Some(node) if node.is_scroll_view() => node.declared_size.width,
            Some(node) if !node.children.is_empty() => {
                let width = if node.role.contains(Role::NO_SHRINK) { container.width } else { 0 };
                self.arrange(id, Size::new(width, 0), false).extent.right()
            }
            _ => 0,
        }
    }

    /// The height of the content of `id` at `width`.
    pub(super) fn content_height(&mut self, id: NodeId, container: Size, width: i32) -> i32 {
        let width = width.max(0);
        if let Some(height) = self.answer(id, Question::Height { container, width }) {
            return height;
        }
        let view = self.view();
        match view.nodes.get(id) {
            Some(node) if node.is_scroll_view() => node.declared_size.height,
            Some(node) if !node.children.is_empty() && width > 0 => {
                let height = if view.lends_height(id) { container.height } else { 0 };
                self.arrange(id, Size::new(width, height), true).extent.height
            }
            _ => 0,
        }
    }
}
