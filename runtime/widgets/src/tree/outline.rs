//! The shape of a tree, and which node is on which line.
//!
//! Each node keeps a running total of the lines and the width of its siblings up to itself. A
//! change spoils only the totals after it on the way to the root, and [`Outline::settle`] mends those.

use slotmap::SlotMap;

slotmap::new_key_type! {
    /// Names one node of an [`Outline`].
    pub(crate) struct Key;
}

/// The cells that a line takes besides its label.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Metrics {
    pub(super) indent: usize,
    pub(super) leaf_icon: usize,
    pub(super) collapsed_icon: usize,
    pub(super) expanded_icon: usize,
}

/// What decides the room that a node takes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Shape {
    pub(crate) is_expanded: bool,
    pub(crate) allow_expand: bool,
    pub(super) label_width: u32,
    /// The width of its icon and label as a script last drew them.
    pub(super) drawn_width: Option<u32>,
}

#[derive(Clone, Copy, Default)]
struct Extent {
    lines: u32,
    width: u32,
}

struct Node<T> {
    item: T,
    shape: Shape,
    parent: Option<Key>,
    children: Vec<Key>,
    /// Where it was among its siblings when it was last settled.
    position: u32,
    /// Of it and the siblings before it, with all that shows below them.
    total: Extent,
    /// The first child whose `total` may be wrong.
    stale_from: Option<u32>,
}

/// A tree of `T`s. Nothing in it recurses, so it may be of any depth.
pub(crate) struct Outline<T> {
    nodes: SlotMap<Key, Node<T>>,
    root: Key,
    metrics: Metrics,
    pub(super) show_root: bool,
}

impl<T> Node<T> {
    fn new(item: T, shape: Shape, parent: Option<Key>, position: usize) -> Self {
        let (position, total) = (position as u32, Extent::default());
        Self { item, shape, parent, children: Vec::new(), position, total, stale_from: None }
    }
}

impl<T> Outline<T> {
    pub(super) fn new(shape: Shape, make_root: impl FnOnce(Key) -> T) -> Self {
        let mut nodes = SlotMap::with_key();
        let root = nodes.insert_with_key(|key| Node::new(make_root(key), shape, None, 0));
        Self { nodes, root, metrics: Metrics::default(), show_root: true }
    }

    pub(crate) fn root(&self) -> Key {
        self.root
    }

    pub(crate) fn item(&self, key: Key) -> Option<&T> {
        self.nodes.get(key).map(|node| &node.item)
    }

    pub(crate) fn shape(&self, key: Key) -> Shape {
        self.nodes.get(key).map(|node| node.shape).unwrap_or_default()
    }

    pub(super) fn parent(&self, key: Key) -> Option<Key> {
        self.nodes.get(key)?.parent
    }

    pub(crate) fn children(&self, key: Key) -> &[Key] {
        self.nodes.get(key).map_or(&[], |node| &node.children)
    }

    /// The children of its parent, or just the root.
    pub(super) fn siblings(&self, key: Key) -> &[Key] {
        match self.parent(key) {
            Some(parent) => self.children(parent),
            None if key == self.root => std::slice::from_ref(&self.root),
            None => &[],
        }
    }

    pub(super) fn position(&self, key: Key) -> Option<usize> {
        let (siblings, last_known) = (self.siblings(key), self.nodes.get(key)?.position as usize);
        if siblings.get(last_known) == Some(&key) {
            return Some(last_known);
        }
        siblings.iter().position(|sibling| *sibling == key)
    }

    pub(super) fn sibling(&self, key: Key, step: isize) -> Option<Key> {
        self.siblings(key).get(self.position(key)?.checked_add_signed(step)?).copied()
    }

    pub(super) fn is_last(&self, key: Key) -> bool {
        self.siblings(key).last() == Some(&key)
    }

    /// `key` and all below it, from the top down.
    pub(crate) fn subtree(&self, key: Key) -> impl Iterator<Item = Key> {
        let mut waiting = vec![key];
        std::iter::from_fn(move || {
            let next = waiting.pop()?;
            waiting.extend(self.children(next).iter().rev());
            Some(next)
        })
    }

    /// Adds a child, unless `parent` has been removed.
    pub(super) fn insert(
        &mut self,
        parent: Key,
        position: usize,
        shape: Shape,
        make: impl FnOnce(Key) -> T,
    ) -> Option<Key> {
        let position = position.min(self.nodes.get(parent)?.children.len());
        let key =
            self.nodes.insert_with_key(|key| Node::new(make(key), shape, Some(parent), position));
        self.nodes[parent].children.insert(position, key);
        self.spoil(parent, position);
        Some(key)
    }

    /// Removes the children of `parent` from `first`, at most `count` of them, and gives all that went.
    pub(super) fn remove(&mut self, parent: Key, first: usize, count: usize) -> Vec<T> {
        let Some(Node { children, .. }) = self.nodes.get_mut(parent) else { return Vec::new() };
        let end = first.saturating_add(count).min(children.len());
        let mut waiting: Vec<Key> = children.drain(first.min(end)..end).collect();
        let mut removed = Vec::new();
        while let Some(node) = waiting.pop().and_then(|key| self.nodes.remove(key)) {
            waiting.extend(node.children);
            removed.push(node.item);
        }
        self.spoil(parent, first.min(end));
        removed
    }

    /// Changes the shape of a node, and says whether it is any different.
    pub(super) fn reshape(&mut self, key: Key, change: impl FnOnce(&mut Shape)) -> bool {
        let Some(node) = self.nodes.get_mut(key) else { return false };
        let before = node.shape;
        change(&mut node.shape);
        let has_changed = node.shape != before;
        if has_changed && let Some((parent, position)) = self.parent(key).zip(self.position(key)) {
            self.spoil(parent, position);
        }
        has_changed
    }

    pub(super) fn metrics(&self) -> Metrics {
        self.metrics
    }

    pub(super) fn set_metrics(&mut self, metrics: Metrics) {
        if std::mem::replace(&mut self.metrics, metrics) != metrics {
            self.nodes.values_mut().for_each(|node| node.stale_from = Some(0));
        }
    }

    fn spoil(&mut self, key: Key, position: usize) {
        let mut next = Some((key, position));
        while let Some((key, position)) = next {
            let (stale_from, position) = (&mut self.nodes[key].stale_from, position as u32);
            let was_stale = stale_from.is_some();
            *stale_from = Some(stale_from.map_or(position, |first| first.min(position)));
            next = if was_stale { None } else { self.parent(key).zip(self.position(key)) };
        }
    }

    /// Brings the totals up to date. Everything about lines and widths needs that done first.
    pub(super) fn settle(&mut self) {
        let mut unsettled = Some(self.root);
        while let Some(key) = unsettled {
            unsettled = self.settle_children(key).or_else(|| self.parent(key));
        }
    }

    /// Mends the totals of the children of `key`, up to one that must be settled itself first.
    fn settle_children(&mut self, key: Key) -> Option<Key> {
        let first = self.nodes[key].stale_from.take()? as usize;
        let mut total = self.total_before(key, first);
        for position in first..self.nodes[key].children.len() {
            let child = self.nodes[key].children[position];
            if self.nodes[child].stale_from.is_some() {
                self.nodes[key].stale_from = Some(position as u32);
                return Some(child);
            }
            let own = self.extent(child);
            total = Extent { lines: total.lines + own.lines, width: total.width.max(own.width) };
            let node = &mut self.nodes[child];
            (node.total, node.position) = (total, position as u32);
        }
        None
    }

    fn total_before(&self, parent: Key, position: usize) -> Extent {
        let previous = position.checked_sub(1).and_then(|it| self.children(parent).get(it));
        previous.map(|key| self.nodes[*key].total).unwrap_or_default()
    }

    fn extent_of_children(&self, key: Key) -> Extent {
        self.total_before(key, self.children(key).len())
    }

    fn extent(&self, key: Key) -> Extent {
        let (node, width) = (&self.nodes[key], self.own_width(key) as u32);
        if !node.shape.is_expanded || node.children.is_empty() {
            return Extent { lines: 1, width };
        }
        let below = self.extent_of_children(key);
        let indented = below.width.saturating_add(self.metrics.indent as u32);
        Extent { lines: below.lines + 1, width: width.max(indented) }
    }

    /// The width of a node's icon and label.
    pub(super) fn own_width(&self, key: Key) -> usize {
        let shape = self.shape(key);
        let icon = match (shape.allow_expand, shape.is_expanded) {
            (false, _) => self.metrics.leaf_icon,
            (true, false) => self.metrics.collapsed_icon,
            (true, true) => self.metrics.expanded_icon,
        };
        shape.drawn_width.map_or(icon + shape.label_width as usize, |width| width as usize)
    }

    fn whole(&self) -> Extent {
        if self.show_root { self.extent(self.root) } else { self.extent_of_children(self.root) }
    }

    pub(super) fn line_count(&self) -> usize {
        self.whole().lines as usize
    }

    pub(super) fn width(&self) -> usize {
        self.whole().width as usize
    }

    /// The line of a node, if it shows.
    pub(super) fn line_of(&self, mut key: Key) -> Option<usize> {
        let mut line = 0;
        while let Some(parent) = self.nodes.get(key)?.parent {
            if !self.shape(parent).is_expanded && (self.show_root || parent != self.root) {
                return None;
            }
            line += 1 + self.total_before(parent, self.position(key)?).lines as usize;
            key = parent;
        }
        line.checked_sub(usize::from(!self.show_root))
    }

    /// The nodes from the outermost that shows to the one on `line`; none past the last line.
    pub(super) fn path_to(&self, line: usize) -> Vec<Key> {
        if line >= self.line_count() {
            return Vec::new();
        }
        let mut path = Vec::from_iter(self.show_root.then_some(self.root));
        let (mut key, mut below) = (self.root, line + usize::from(!self.show_root));
        while below > 0 {
            let children = self.children(key);
            let position =
                children.partition_point(|child| (self.nodes[*child].total.lines as usize) < below);
            let Some(&child) = children.get(position) else { break };
            below -= 1 + self.total_before(key, position).lines as usize;
            key = child;
            path.push(key);
        }
        path
    }

    pub(super) fn at_line(&self, line: usize) -> Option<Key> {
        self.path_to(line).pop()
    }
}
