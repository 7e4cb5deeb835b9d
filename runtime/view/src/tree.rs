//! The arena: making, joining, moving and freeing nodes.

use std::cell::OnceCell;
use std::fmt;
use std::rc::Rc;

use slotmap::SlotMap;
use tuirun_css::{Name, Styles};
use tuirun_value::NodeId;

use crate::layout::LayoutState;
use crate::node::{Node, Stale};
use crate::paint::Painted;
use crate::restyle::StyleState;

/// How deep widgets can nest. Layout recurses, so the stack needs a bound.
pub const MAX_DEPTH: usize = 128;

/// Why a node cannot go where it was asked to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeError {
    /// It, or the new parent, has been freed.
    Freed,
    /// The new parent is the node itself or lies inside it.
    Cycle,
    /// The tree would be deeper than [`MAX_DEPTH`].
    TooDeep,
}

impl fmt::Display for TreeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Freed => f.write_str("the widget has been removed; make a new one"),
            Self::Cycle => f.write_str("a widget cannot be put inside itself"),
            Self::TooDeep => write!(
                f,
                "widgets are nested more than {MAX_DEPTH} deep; does a widget compose itself?"
            ),
        }
    }
}

impl std::error::Error for TreeError {}

/// The tree of an app, its screens and their widgets, with their styles, geometry and cells.
///
/// Every method accepts a freed id: setters ignore it and getters give an empty answer.
#[derive(Default)]
pub struct View {
    pub(crate) nodes: SlotMap<NodeId, Node>,
    pub(crate) root: Option<NodeId>,
    pub(crate) style: StyleState,
    pub(crate) layout: LayoutState,
    pub(crate) painted: Painted,
    /// How many nodes have each CSS id.
    pub(crate) id_counts: rustc_hash::FxHashMap<Name, usize>,
    unstyled: OnceCell<Rc<Styles>>,
}

impl View {
    /// A detached node whose class and bases are `types`, its own class first.
    pub fn create(&mut self, types: Rc<[Name]>) -> NodeId {
        let styles = Rc::clone(self.unstyled());
        self.nodes.insert(Node::new(types, styles))
    }

    /// The styles of a node that no rule has reached.
    pub(crate) fn unstyled(&self) -> &Rc<Styles> {
        self.unstyled.get_or_init(Rc::default)
    }

    /// Makes `id` the app's node, whose children are screens.
    pub fn set_root(&mut self, id: NodeId) {
        if let Some(old) = self.root.replace(id) {
            self.adopt(old, 0, false);
        }
        self.adopt(id, 0, true);
        self.mark_stale(id, Stale::Subtree);
    }

    /// The app's node.
    pub fn root(&self) -> Option<NodeId> {
        self.root
    }

    /// Whether `id` has not been freed.
    pub fn contains(&self, id: NodeId) -> bool {
        self.nodes.contains_key(id)
    }

    /// Whether `id` is the root or lies under it.
    pub fn is_attached(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| node.attached)
    }

    /// The node that holds `id`.
    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.nodes.get(id)?.parent
    }

    /// The nodes that `id` holds, in order.
    pub fn children(&self, id: NodeId) -> &[NodeId] {
        self.nodes.get(id).map_or(&[], |node| &node.children)
    }

    /// `id`, its parent, and so on up.
    pub fn lineage(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&id| self.parent(id))
    }

    /// `id` and all below it, each parent before its children.
    pub fn subtree(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let mut pending = vec![id];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(self.children(next).iter().rev());
            Some(next)
        })
    }

    /// The screen that `id` is on, or is.
    pub fn screen_of(&self, id: NodeId) -> Option<NodeId> {
        let root = self.root?;
        self.lineage(id).find(|&id| self.parent(id) == Some(root))
    }

    /// Makes `child` the child at `index` of `parent`, or the last if there are too few. It leaves
    /// its old place first, so this also moves and reorders.
    pub fn insert(&mut self, parent: NodeId, index: usize, child: NodeId) -> Result<(), TreeError> {
        if self.parent(child) == Some(parent) {
            self.unlist(parent, child);
        } else {
            self.link(parent, child)?;
        }
        let children = &mut self.nodes[parent].children;
        children.insert(index.min(children.len()), child);
        self.children_changed(parent);
        Ok(())
    }

    /// Makes `child` the last child of `parent`.
    pub fn append(&mut self, parent: NodeId, child: NodeId) -> Result<(), TreeError> {
        self.insert(parent, usize::MAX, child)
    }

    /// Puts the children of `parent` in the order of `sorted`; any that it leaves out come last.
    pub fn reorder(&mut self, parent: NodeId, sorted: &[NodeId]) {
        let ranks: slotmap::SparseSecondaryMap<NodeId, usize> =
            sorted.iter().copied().zip(0..).collect();
        if let Some(node) = self.nodes.get_mut(parent) {
            node.children.sort_by_key(|&child| ranks.get(child).copied().unwrap_or(usize::MAX));
            self.children_changed(parent);
        }
    }

    /// Shows `cover` in the place of `id`, as for a loading indicator. An earlier one is detached.
    pub fn set_cover(&mut self, id: NodeId, cover: Option<NodeId>) -> Result<(), TreeError> {
        if let Some(old) = self.cover(id) {
            self.detach(old);
        }
        if let Some(cover) = cover {
            self.link(id, cover)?;
            self.nodes[id].extras_mut().cover = Some(cover);
            self.invalidate_layout(id);
        }
        Ok(())
    }

    /// The node shown in the place of `id`. Its parent is `id`, but it is not among the children.
    pub fn cover(&self, id: NodeId) -> Option<NodeId> {
        self.nodes.get(id)?.cover()
    }

    /// Takes `id` out of its parent. It and all below it live on as drafts.
    pub fn detach(&mut self, id: NodeId) {
        let Some(parent) = self.parent(id) else { return };
        self.leave_maximized(id);
        self.invalidate_place(id);
        self.unplace(id);
        self.leave_focus_path(id);
        if self.cover(parent) == Some(id) {
            self.nodes[parent].extras_mut().cover = None;
        } else {
            self.unlist(parent, id);
        }
        self.nodes[id].parent = None;
        self.adopt(id, 0, false);
        self.children_changed(parent);
    }

    /// Detaches `id` and frees it with all below it.
    pub fn free(&mut self, id: NodeId) {
        self.detach(id);
        self.root = self.root.filter(|&root| root != id);
        let mut pending = vec![id];
        while let Some(next) = pending.pop() {
            if let Some(node) = self.nodes.remove(next) {
                self.release_id(node.id);
                pending.extend(node.cover());
                pending.extend(node.children);
            }
        }
    }

    /// Whether `child` and all below it would be within [`MAX_DEPTH`] inside `parent`.
    pub fn has_room(&self, parent: NodeId, child: NodeId) -> bool {
        self.nodes.get(parent).is_none_or(|it| it.depth + self.levels_below(child) < MAX_DEPTH)
    }

    fn link(&mut self, parent: NodeId, child: NodeId) -> Result<(), TreeError> {
        let (Some(above), true) = (self.nodes.get(parent), self.contains(child)) else {
            return Err(TreeError::Freed);
        };
        let (depth, attached) = (above.depth + 1, above.attached);
        if self.root == Some(child) || self.lineage(parent).any(|id| id == child) {
            return Err(TreeError::Cycle);
        }
        if !self.has_room(parent, child) {
            return Err(TreeError::TooDeep);
        }
        self.detach(child);
        self.nodes[child].parent = Some(parent);
        self.adopt(child, depth, attached);
        self.mark_stale(child, Stale::Subtree);
        Ok(())
    }

    /// Looks at both ends first, where removing children one by one finds them.
    fn unlist(&mut self, parent: NodeId, child: NodeId) {
        let children = &mut self.nodes[parent].children;
        if children.last() == Some(&child) {
            children.pop();
        } else if let Some(index) = children.iter().position(|&id| id == child) {
            children.remove(index);
        }
    }

    fn levels_below(&self, id: NodeId) -> usize {
        let below = self.children(id).iter().copied().chain(self.cover(id));
        below.map(|child| self.levels_below(child) + 1).max().unwrap_or(0)
    }

    fn adopt(&mut self, id: NodeId, depth: usize, attached: bool) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        (node.depth, node.attached, node.look_epoch) = (depth, attached, 0);
        self.for_each_below(id, |view, child| view.adopt(child, depth + 1, attached));
    }

    /// Visits the children of `id` and its cover.
    pub(crate) fn for_each_below(&mut self, id: NodeId, mut visit: impl FnMut(&mut Self, NodeId)) {
        let mut index = 0;
        while let Some(&child) = self.children(id).get(index) {
            visit(self, child);
            index += 1;
        }
        if let Some(cover) = self.cover(id) {
            visit(self, cover);
        }
    }

    fn children_changed(&mut self, parent: NodeId) {
        self.order_changed(parent);
        self.invalidate_layout(parent);
    }
}
