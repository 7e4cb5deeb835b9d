//! What a widget tells the view about itself, beyond its styles.

use std::sync::Arc;

use tuirun_text::{Link, Offset, Region, Size, Text};
use tuirun_value::NodeId;

use crate::node::Extras;
use crate::{Axis, GridTuning, Maximized, Role, ScrollbarState, Selection, View};

impl View {
    fn extra<'a, T>(&'a self, id: NodeId, get: impl FnOnce(&'a Extras) -> Option<T>) -> Option<T> {
        get(self.nodes.get(id)?.extras.as_deref()?)
    }

    /// Stores `value`, and says whether that changed anything.
    fn set_extra<T: PartialEq + Default>(
        &mut self,
        id: NodeId,
        field: impl FnOnce(&mut Extras) -> &mut T,
        value: T,
    ) -> bool {
        let Some(node) = self.nodes.get_mut(id) else { return false };
        if node.extras.is_none() && value == T::default() {
            return false;
        }
        let slot = field(node.extras_mut());
        let changed = *slot != value;
        *slot = value;
        changed
    }

    /// Draws the content of `id` again.
    pub fn refresh(&mut self, id: NodeId) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.paint.forget();
            self.painted.is_stale = true;
        }
    }

    /// Draws again the rows of `region`, which counts from the corner of the content box.
    pub fn refresh_region(&mut self, id: NodeId, region: Region) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.paint.forget_rows(region.y..region.bottom(), node.styles.gutter().top);
            self.painted.is_stale = true;
        }
    }

    /// Measures and draws the content of `id` again. If its size holds, nothing else is laid out.
    pub fn refresh_layout(&mut self, id: NodeId) {
        self.refresh(id);
        self.remeasure(id);
    }

    /// Paints the box of `id` again around the content that it has.
    pub(crate) fn repaint(&mut self, id: NodeId) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.paint.damage_all();
            self.painted.is_stale = true;
        }
    }

    /// The title in the top border of `id`.
    pub fn border_title(&self, id: NodeId) -> Option<&Text> {
        self.extra(id, |extras| extras.title.as_ref())
    }

    /// Sets the title in the top border of `id`.
    pub fn set_border_title(&mut self, id: NodeId, title: Option<Text>) {
        if self.set_extra(id, |extras| &mut extras.title, title) {
            self.repaint(id);
        }
    }

    /// The title in the bottom border of `id`.
    pub fn border_subtitle(&self, id: NodeId) -> Option<&Text> {
        self.extra(id, |extras| extras.subtitle.as_ref())
    }

    /// Sets the title in the bottom border of `id`.
    pub fn set_border_subtitle(&mut self, id: NodeId, title: Option<Text>) {
        if self.set_extra(id, |extras| &mut extras.subtitle, title) {
            self.repaint(id);
        }
    }

    /// How `id` departs from the usual layout.
    pub fn role(&self, id: NodeId) -> Role {
        self.nodes.get(id).map_or(Role::empty(), |node| node.role)
    }

    /// Turns `role` on or off for `id`.
    pub fn set_role(&mut self, id: NodeId, role: Role, on: bool) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let before = node.role;
        node.role.set(role, on);
        let changed = node.role ^ before;
        if changed.is_empty() {
            return;
        }
        self.repaint(id);
        // Anchoring moves short content down, which only layout does or undoes.
        let is_short = self.max_scroll(id).y == 0;
        let ignored = if is_short { Role::PLAIN_LINKS } else { Role::PLAIN_LINKS | Role::ANCHORED };
        if !(changed - ignored).is_empty() {
            self.invalidate_layout(id);
        }
    }

    /// Sets how much there is to scroll over in the scroll view `id`.
    pub fn set_virtual_size(&mut self, id: NodeId, size: Size) {
        let size = Size::new(size.width.max(0), size.height.max(0));
        if let Some(node) = self.nodes.get_mut(id).filter(|node| node.declared_size != size) {
            node.declared_size = size;
            self.refresh(id);
            self.invalidate_layout(id);
        }
    }

    /// How `id` adjusts its grid layout.
    pub fn grid_tuning(&self, id: NodeId) -> GridTuning {
        self.extra(id, |extras| Some(extras.tuning)).unwrap_or_default()
    }

    /// Adjusts the grid layout of `id`.
    pub fn set_grid_tuning(&mut self, id: NodeId, tuning: GridTuning) {
        if self.set_extra(id, |extras| &mut extras.tuning, tuning) {
            self.invalidate_layout(id);
        }
    }

    /// Puts `id` at a point of the screen, wherever its layout would have it, as for a tooltip.
    pub fn set_screen_position(&mut self, id: NodeId, position: Option<Offset>) {
        if self.set_extra(id, |extras| &mut extras.screen_position, position) {
            self.invalidate_place(id);
        }
    }

    /// The widget that has `screen` to itself.
    pub fn maximized(&self, screen: NodeId) -> Option<&Maximized> {
        self.extra(screen, |extras| extras.maximized.as_ref())
    }

    /// Gives `screen` to one of its widgets, until that is detached, or back to all.
    pub fn set_maximized(&mut self, screen: NodeId, maximized: Option<Maximized>) {
        let maximized =
            maximized.filter(|it| it.node != screen && self.screen_of(it.node) == Some(screen));
        if self.set_extra(screen, |extras| &mut extras.maximized, maximized) {
            self.invalidate_all_layout();
        }
    }

    /// Gives the screen back if the widget that has it is leaving with `id`.
    pub(crate) fn leave_maximized(&mut self, id: NodeId) {
        let Some(screen) = self.screen_of(id).filter(|&screen| screen != id) else { return };
        if self.maximized(screen).is_some_and(|it| self.lineage(it.node).any(|above| above == id)) {
            self.set_maximized(screen, None);
        }
    }

    /// Says what the pointer is doing to a scrollbar of `id`.
    pub fn set_scrollbar_state(&mut self, id: NodeId, axis: Axis, state: ScrollbarState) {
        if self.set_extra(id, |extras| &mut extras.scrollbars[axis], state) {
            self.repaint(id);
        }
    }

    /// Says which link of `id` is under the pointer. The frame's cell there has it in its style.
    pub fn set_hovered_link(&mut self, id: NodeId, link: Option<Arc<Link>>) {
        if self.set_extra(id, |extras| &mut extras.hovered_link, link) {
            self.repaint(id);
        }
    }

    /// The part of the text of `id` that is selected.
    pub fn selection(&self, id: NodeId) -> Option<Selection> {
        self.extra(id, |extras| extras.selection)
    }

    /// Selects part of the text of `id`, or none.
    pub fn set_selection(&mut self, id: NodeId, selection: Option<Selection>) {
        if self.set_extra(id, |extras| &mut extras.selection, selection) {
            self.refresh(id);
        }
    }
}
