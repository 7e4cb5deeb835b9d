//! What a Tree holds, and the changes that can be made to it.
//!
//! It is kept beside the widget rather than in it, since a script's `render_label` asks about
//! nodes in the middle of drawing.

use rustc_hash::FxHashMap;
use tuirun_core::prelude::*;
use tuirun_text::cells;
use tuirun_value::{Described, Shared, TypeBuilder};

use super::label::{self, Decorate, Label};
use super::node::TreeNode;
use super::outline::{Key, Metrics, Outline, Shape};
use super::{NODE_COLLAPSED, NODE_EXPANDED, cursor};

const SETTING: &str = "tree model";

pub(crate) struct Model {
    pub(crate) outline: Outline<Shared<TreeNode>>,
    /// The cursor's line, and the node that it stays with as lines come and go.
    pub(super) cursor: Option<(usize, Key)>,
    pub(super) hover_line: Option<usize>,
    /// The node that was on that line when the pointer came to it.
    pub(super) hovered: Option<Key>,
    pub(super) decorate: Decorate,
    by_id: FxHashMap<u64, Key>,
    last_id: u64,
    /// Whether the widget's size and cursor have yet to follow a change.
    is_behind: bool,
}

impl Described for Model {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::new("Tree", "")
    }
}

impl Model {
    pub(crate) fn node(&self, key: Key) -> Option<Shared<TreeNode>> {
        self.outline.item(key).cloned()
    }

    pub(super) fn nodes(&self, keys: &[Key]) -> Vec<Shared<TreeNode>> {
        keys.iter().filter_map(|key| self.node(*key)).collect()
    }

    pub(super) fn find(&self, id: u64) -> Option<Shared<TreeNode>> {
        self.node(*self.by_id.get(&id)?)
    }

    pub(crate) fn cursor_key(&self) -> Option<Key> {
        self.cursor.map(|(_, key)| key)
    }
}

/// A node that is about to be added.
pub(crate) struct NewNode {
    pub(crate) label: Value,
    pub(crate) data: Value,
    pub(crate) expand: bool,
    pub(crate) allow_expand: bool,
}

/// Gives the widget of `cx` its root.
pub(super) fn create(cx: &mut Context, label: &Value, data: Value, decorate: Decorate) -> Result {
    let label = Label::new(label);
    let shape = Shape { allow_expand: true, label_width: label.width(), ..Shape::default() };
    let outline = Outline::new(shape, |key| TreeNode::share(cx, key, 0, label, data));
    let by_id = FxHashMap::from_iter([(0, outline.root())]);
    let (cursor, hover_line, hovered) = (None, None, None);
    let model = Model {
        outline,
        cursor,
        hover_line,
        hovered,
        decorate,
        by_id,
        last_id: 0,
        is_behind: false,
    };
    cx.ui.store_setting(cx.id, SETTING, Value::object(model));
    apply_settings(cx)
}

/// Runs `body`, which may not call scripts, on the model as it is.
pub(crate) fn with<R>(cx: &Context, body: impl FnOnce(&mut Model) -> R) -> Result<R> {
    let Some(model) = cx.setting::<Option<Shared<Model>>>(cx.id, SETTING) else {
        bail!("its tree has been removed");
    };
    Ok(body(&mut *model.write()?))
}

/// Like [`with`], for what depends on lines.
pub(super) fn with_lines<R>(cx: &Context, body: impl FnOnce(&mut Model) -> R) -> Result<R> {
    with(cx, |model| {
        model.outline.settle();
        body(model)
    })
}

/// Like [`with`], for a change that the widget must follow.
pub(super) fn change<R>(cx: &mut Context, body: impl FnOnce(&mut Model) -> R) -> Result<R> {
    let (result, was_behind) =
        with(cx, |model| (body(model), std::mem::replace(&mut model.is_behind, true)))?;
    if !was_behind {
        cx.later(catch_up);
    }
    Ok(result)
}

/// Brings the widget's virtual size and cursor up to date with its nodes.
pub(crate) fn catch_up(cx: &mut Context) -> Result {
    if !with(cx, |model| std::mem::take(&mut model.is_behind))? {
        return Ok(());
    }
    cursor::follow_node(cx)?;
    label::measure_scripted(cx)?;
    let [width, height] =
        with_lines(cx, |model| [model.outline.width(), model.outline.line_count()])?
            .map(|cells| i32::try_from(cells).unwrap_or(i32::MAX));
    cx.ui.view.set_virtual_size(cx.id, Size::new(width, height));
    cx.refresh();
    Ok(())
}

/// Takes up the widget's icons, `guide_depth` and `show_root`.
pub(crate) fn apply_settings(cx: &mut Context) -> Result {
    let icon = |name| cells::width(&cx.setting::<String>(cx.id, name));
    let metrics = Metrics {
        indent: cx.setting(cx.id, "guide_depth"),
        leaf_icon: icon("icon_file"),
        collapsed_icon: icon("icon_node"),
        expanded_icon: icon("icon_node_expanded"),
    };
    let show_root = cx.setting(cx.id, "show_root");
    change(cx, |model| {
        model.outline.set_metrics(metrics);
        model.outline.show_root = show_root;
    })
}

/// Adds a child at `position`, or at the end if that is past it.
pub(crate) fn add(cx: &mut Context, parent: Key, position: usize, new: NewNode) -> Result<Key> {
    let label = Label::processed(cx, &new.label);
    let (is_expanded, allow_expand) = (new.expand, new.allow_expand);
    let shape = Shape { is_expanded, allow_expand, label_width: label.width(), drawn_width: None };
    let id = change(cx, |model| {
        model.last_id += 1;
        model.last_id
    })?;
    let make = |key| TreeNode::share(cx, key, id, label, new.data);
    let added = with(cx, |model| {
        let key = model.outline.insert(parent, position, shape, make)?;
        model.by_id.insert(id, key);
        Some(key)
    });
    added?.ok_or_else(|| Error::new("this node has been removed from its tree"))
}

/// Removes at most `count` children of `parent`, from `first`.
pub(super) fn remove(cx: &mut Context, parent: Key, first: usize, count: usize) -> Result {
    change(cx, |model| {
        for node in model.outline.remove(parent, first, count) {
            model.by_id.remove(&node.read()?.id);
        }
        Ok(())
    })?
}

pub(crate) fn remove_children(cx: &mut Context, parent: Key) -> Result {
    remove(cx, parent, 0, usize::MAX)
}

/// Removes all but the root, and numbers nodes afresh.
pub(super) fn clear(cx: &mut Context) -> Result {
    let root = with(cx, |model| {
        model.last_id = 0;
        model.outline.root()
    })?;
    remove_children(cx, root)
}

pub(super) fn set_label(cx: &mut Context, node: &Shared<TreeNode>, label: Label) -> Result {
    let (key, width) = (node.read()?.key, label.width());
    node.write()?.label = label;
    let resize = |shape: &mut Shape| (shape.label_width, shape.drawn_width) = (width, None);
    change(cx, |model| model.outline.reshape(key, resize)).map(drop)
}

/// Takes away the children of a node, and gives it another label and data.
pub(crate) fn reset(
    cx: &mut Context,
    node: &Shared<TreeNode>,
    label: &Value,
    data: Value,
) -> Result {
    let (key, label) = (node.read()?.key, Label::processed(cx, label));
    node.write()?.data = data;
    remove_children(cx, key)?;
    set_label(cx, node, label)
}

/// Opens or closes a node, and with `all` every node below it.
pub(crate) fn set_expanded(cx: &mut Context, key: Key, expanded: bool, all: bool) -> Result {
    let nodes = change(cx, |model| {
        let keys = if all { model.outline.subtree(key).collect() } else { vec![key] };
        for key in &keys {
            model.outline.reshape(*key, |shape| shape.is_expanded = expanded);
        }
        // As in Textual, the root alone loses its highlight when anything opens or closes.
        model.hovered.take_if(|hovered| *hovered == model.outline.root());
        model.nodes(&keys)
    })?;
    for node in nodes {
        cx.post(if expanded { &NODE_EXPANDED } else { &NODE_COLLAPSED }, [node.into()]);
    }
    Ok(())
}

/// Opens or closes a node as the user does, so only if that is allowed.
pub(super) fn toggle(cx: &mut Context, key: Key) -> Result {
    let shape = with(cx, |model| model.outline.shape(key))?;
    if shape.allow_expand { set_expanded(cx, key, !shape.is_expanded, false) } else { Ok(()) }
}
