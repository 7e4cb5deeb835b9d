//! TreeNode: a script's hold on one node.

use tuirun_core::prelude::*;
use tuirun_core::{UiHandle, observe};
use tuirun_value::{Described, Operator, Shared, TypeBuilder};

use super::label::Label;
use super::model::{self, Model, NewNode};
use super::outline::Key;

/// It holds its own label and data, which can be read even after it or its tree is removed.
pub(crate) struct TreeNode {
    place: Place,
    pub(crate) key: Key,
    pub(super) id: u64,
    pub(super) label: Label,
    pub(crate) data: Value,
}

#[derive(Clone)]
struct Place {
    ui: UiHandle,
    tree: NodeId,
}

impl Place {
    fn with<R>(&self, body: impl FnOnce(&mut Context) -> Result<R>) -> Result<R> {
        self.ui.with(|ui| {
            observe::note_use(ui, self.tree);
            body(&mut ui.at(self.tree))
        })
    }
}

impl TreeNode {
    pub(super) fn share(
        cx: &Context,
        key: Key,
        id: u64,
        label: Label,
        data: Value,
    ) -> Shared<Self> {
        Shared::new(Self { place: Place { ui: cx.handle(), tree: cx.id }, key, id, label, data })
    }

    fn ask<R>(&self, question: impl FnOnce(&Model, Key) -> R) -> Result<R> {
        self.place.with(|cx| model::with(cx, |model| question(model, self.key)))
    }
}

/// The key of `node`, which must be from the tree of `cx`.
pub(crate) fn own_key(cx: &Context, node: &Shared<TreeNode>) -> Result<Key> {
    let node = node.read()?;
    if node.place.tree != cx.id {
        bail!("that node belongs to another tree");
    }
    Ok(node.key)
}

/// Runs `body` on the node's tree, with the node free for scripts to use meanwhile.
fn on_tree<R>(
    node: &Shared<TreeNode>,
    body: impl FnOnce(&mut Context, Key) -> Result<R>,
) -> Result<R> {
    let (place, key) = node.read().map(|node| (node.place.clone(), node.key))?;
    place.with(|cx| body(cx, key))
}

/// Where `before` or `after` puts a new child of `parent`.
fn position(cx: &Context, parent: Key, args: &Args) -> Result<usize> {
    let (name, past) = match (args.has("before"), args.has("after")) {
        (true, true) => bail!("give `before` or `after`, not both"),
        (true, false) => ("before", 0),
        (false, true) => ("after", 1),
        (false, false) => return Ok(usize::MAX),
    };
    if let Some(sibling) = args.value(name).downcast::<TreeNode>() {
        let key = own_key(cx, &sibling)?;
        let found = model::with(cx, |Model { outline, .. }| {
            outline.position(key).filter(|_| outline.parent(key) == Some(parent))
        });
        let Some(position) = found? else { bail!("`{name}` must be a child of this node") };
        return Ok(position + past);
    }
    let wrong =
        |_| args.value(name).mismatch("a node or a position").prefixed(format_args!("`{name}` "));
    let number: i64 = args.value(name).to().map_err(wrong)?;
    let count = model::with(cx, |model| model.outline.children(parent).len())? as i64;
    let index = if number < 0 { count + number } else { number - 1 };
    Ok(usize::try_from(index + past as i64).unwrap_or(0))
}

fn add(
    node: &Shared<TreeNode>,
    args: &Args,
    allow_expand: bool,
) -> Result<Option<Shared<TreeNode>>> {
    let new = NewNode {
        label: args.value("label").clone(),
        data: args.value("data").clone(),
        expand: args.get_or("expand", false)?,
        allow_expand,
    };
    on_tree(node, |cx, parent| {
        let key = model::add(cx, parent, position(cx, parent, args)?, new)?;
        model::with(cx, |model| model.node(key))
    })
}

/// Opens or closes a node, or with no `expanded` does whichever changes it.
fn expand(node: &Shared<TreeNode>, expanded: Option<bool>, all: bool) -> Result {
    on_tree(node, |cx, key| {
        let is_expanded = model::with(cx, |model| model.outline.shape(key).is_expanded)?;
        model::set_expanded(cx, key, expanded.unwrap_or(!is_expanded), all)
    })
}

fn set_label(node: &Shared<TreeNode>, label: &Value) -> Result {
    on_tree(node, |cx, _| {
        let label = Label::processed(cx, label);
        model::set_label(cx, node, label)
    })
}

fn remove(cx: &mut Context, key: Key) -> Result {
    let (root, place) = model::with(cx, |Model { outline, .. }| {
        (outline.root(), outline.parent(key).zip(outline.position(key)))
    })?;
    if key == root {
        bail!("the root cannot be removed; use the tree's `clear` or `reset`");
    }
    place.map_or(Ok(()), |(parent, position)| model::remove(cx, parent, position, 1))
}

impl Described for TreeNode {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("TreeNode", "One node of a Tree.")
            .getter("id: integer", "Its number in its tree; the root's is 0.", |node| node.id)
            .getter("tree: Tree", "The tree that it was added to.", |node| node.place.tree)
            .field("data: any", "Anything that you want kept with it.", |node| &mut node.data)
            .getter("label: Text", "What it shows. A string is plain text.", |node| {
                node.label.text()
            })
            .shared_setter(|node, label: Value| set_label(node, &label))
            .try_getter("allow_expand: boolean", "Whether the user may open it.", |node| {
                node.ask(|model, key| model.outline.shape(key).allow_expand)
            })
            .shared_setter(|node, allowed: bool| {
                on_tree(node, |cx, key| {
                    model::change(cx, |model| {
                        model.outline.reshape(key, |it| it.allow_expand = allowed)
                    })
                })
                .map(drop)
            })
            .operator(Operator::ToString, |node, _| {
                let label = node.to::<Shared<Self>>()?.read()?.label.text();
                Ok(format!("TreeNode({:?})", label.as_str()).into())
            });
        describe_changes(describe_relatives(described))
    }
}

fn describe_relatives(described: TypeBuilder<TreeNode>) -> TypeBuilder<TreeNode> {
    described
        .try_getter("parent: TreeNode?", "The node above it.", |node| {
            node.ask(|model, key| model.node(model.outline.parent(key)?))
        })
        .try_getter("children: TreeNode[]", "A new list of the nodes just below it.", |node| {
            node.ask(|model, key| model.nodes(model.outline.children(key)))
        })
        .try_getter("siblings: TreeNode[]", "Its parent's children, itself among them.", |node| {
            node.ask(|model, key| model.nodes(model.outline.siblings(key)))
        })
        .try_getter("next_sibling: TreeNode?", "The sibling after it.", |node| {
            node.ask(|model, key| model.node(model.outline.sibling(key, 1)?))
        })
        .try_getter("previous_sibling: TreeNode?", "The sibling before it.", |node| {
            node.ask(|model, key| model.node(model.outline.sibling(key, -1)?))
        })
        .try_getter("line: integer?", "Its line, if it shows.", |node| {
            node.place.with(|cx| {
                model::with_lines(cx, |model| Some(model.outline.line_of(node.key)? + 1))
            })
        })
        .try_getter("is_root: boolean", "Whether it is the root.", |node| {
            node.ask(|model, key| model.outline.root() == key)
        })
        .try_getter("is_last: boolean", "Whether no sibling follows it.", |node| {
            node.ask(|model, key| model.outline.is_last(key))
        })
        .try_getter("is_expanded: boolean", "Whether it is open.", |node| {
            node.ask(|model, key| model.outline.shape(key).is_expanded)
        })
        .try_getter("is_collapsed: boolean", "Whether it is closed.", |node| {
            node.ask(|model, key| !model.outline.shape(key).is_expanded)
        })
}

fn describe_changes(described: TypeBuilder<TreeNode>) -> TypeBuilder<TreeNode> {
    described
        .shared_method(
            "add(label: string|Text, data?: any, *, before?: TreeNode|integer, after?: TreeNode|integer, \
             expand?: boolean, allow_expand?: boolean): TreeNode",
            "Adds a child, at the end unless `before` or `after` says where.",
            |node, args| add(node, args, args.get_or("allow_expand", true)?),
        )
        .shared_method(
            "add_leaf(label: string|Text, data?: any, *, before?: TreeNode|integer, after?: TreeNode|integer): TreeNode",
            "Adds a child that cannot be opened.",
            |node, args| add(node, args, false),
        )
        .shared_method("set_label(label: string|Text)", "Shows another label.", |node, args| {
            set_label(node, args.value("label"))
        })
        .shared_method("expand(): self", "Opens it.", |node, _| expand(node, Some(true), false))
        .shared_method("expand_all(): self", "Opens it and all below it.", |node, _| expand(node, Some(true), true))
        .shared_method("collapse(): self", "Closes it.", |node, _| expand(node, Some(false), false))
        .shared_method("collapse_all(): self", "Closes it and all below it.", |node, _| expand(node, Some(false), true))
        .shared_method("toggle(): self", "Opens or closes it.", |node, _| expand(node, None, false))
        .shared_method("toggle_all(): self", "Opens or closes it, and all below it likewise.", |node, _| expand(node, None, true))
        .shared_method("remove()", "Removes it and all below it.", |node, _| on_tree(node, remove))
        .shared_method("remove_children()", "Removes all below it.", |node, _| on_tree(node, model::remove_children))
        .shared_method("refresh()", "Draws it again.", |node, _| on_tree(node, |cx, _| model::change(cx, |_| ())))
}
