//! The methods that change the tree.

use tuirun_value::{Args, Function, NodeId, Result, Value, bail};

use super::BaseWidget;
use crate::query::Selector;
use crate::{App, Context, Describe, Widget, create, screens, tree};

/// The node that `mount` on the node of `cx` adds to: the app's go to its top screen.
fn holder(cx: &Context) -> Result<NodeId> {
    if cx.is::<App>(cx.id) { screens::expect_top(cx) } else { Ok(cx.id) }
}

/// The parent and index that `before` or `after` names, if one is given.
fn spot(cx: &mut Context, args: &Args) -> Result<Option<(NodeId, usize)>> {
    let parent = holder(cx)?;
    let (name, shift) = match (args.value("before").is_truthy(), args.value("after").is_truthy()) {
        (true, true) => bail!("give `before` or `after`, not both"),
        (true, false) => ("before", 0),
        (false, true) => ("after", 1),
        (false, false) => return Ok(None),
    };
    let found = tree::find_spot(cx, parent, args.value(name));
    let (parent, index) = found.map_err(|error| error.prefixed(format_args!("`{name}`: ")))?;
    Ok(Some((parent, index + shift)))
}

fn mount(cx: &mut Context, args: &Args, widgets: Vec<Value>) -> Result {
    let (parent, index) = spot(cx, args)?.unwrap_or((holder(cx)?, usize::MAX));
    tree::mount(cx, parent, &create::widgets_in(widgets)?, index)
}

/// `mount` and `mount_all`, which the app has too.
pub(super) fn mounting<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_method(
            "mount(*widgets: Widget, before?: integer|string|Widget, after?: integer|string|Widget)",
            "Adds children: at the end, or beside a position, a selector or a widget.",
            |cx, args| mount(cx, args, args.rest().to_vec()),
        )
        .node_method(
            "mount_all(widgets: Widget[], *, before?: integer|string|Widget, after?: integer|string|Widget)",
            "Adds a list of children, as `mount` does.",
            |cx, args| mount(cx, args, args.get("widgets")?),
        )
        .node_method(
            "mount_compose(widgets: Widget[], *, before?: integer|string|Widget, after?: integer|string|Widget)",
            "Adds what a function like `compose` has returned; the same as `mount_all`.",
            |cx, args| mount(cx, args, args.get("widgets")?),
        )
}

fn move_child(cx: &mut Context, args: &Args) -> Result {
    tree::check_unfrozen(cx)?;
    let id = cx.id;
    let (from_parent, from) = tree::find_spot(cx, id, args.value("child"))?;
    let Some((to_parent, to)) = spot(cx, args)? else { bail!("give `before` or `after`") };
    let child =
        cx.view.children(id).get(from).copied().filter(|_| from_parent == id && to_parent == id);
    let Some(child) = child else { bail!("both widgets must be children of {}", cx.label(id)) };
    cx.view.insert(id, if to > from { to - 1 } else { to }, child).map_err(tuirun_value::Error::new)
}

fn sort_children(cx: &mut Context, args: &Args) -> Result {
    tree::check_unfrozen(cx)?;
    let key: Option<Function> = args.get("key")?;
    let mut keyed = Vec::new();
    for child in cx.children() {
        let rank = match &key {
            Some(key) => cx.call(key, &[child.into()])?,
            None => cx.node(child)?.serial.into(),
        };
        keyed.push((rank, child));
    }
    let is_reversed = args.get_or("reverse", false)?;
    keyed.sort_by(|(a, _), (b, _)| if is_reversed { b.total_cmp(a) } else { a.total_cmp(b) });
    let sorted: Vec<NodeId> = keyed.into_iter().map(|(_, child)| child).collect();
    cx.ui.view.reorder(cx.id, &sorted);
    Ok(())
}

fn remove_children(cx: &mut Context, args: &Args) -> Result {
    let mut children = tree::own_children(cx, cx.id);
    if args.value("selector").as_plain_table().is_some() {
        children = args.get("selector")?;
    } else if let Some(selector) = args.get::<Option<Selector>>("selector")? {
        children.retain(|child| selector.matches(cx, *child));
    }
    tree::remove(cx, &children)
}

pub(super) fn describe(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .and(mounting)
        .node_method(
            "remove()",
            "Takes it out of the tree, and ends its timers and workers.",
            |cx, _| {
                if screens::is_stacked(cx, cx.id) {
                    bail!("a screen on the stack cannot be removed; use `dismiss` or `pop_screen`");
                }
                tree::remove(cx.ui, &[cx.id])
            },
        )
        .node_method(
            "remove_children(selector?: string|Class|Widget[])",
            "Removes its children, or those that match.",
            remove_children,
        )
        .node_method(
            "move_child(child: integer|Widget, *, before?: integer|Widget, after?: integer|Widget)",
            "Moves one of its children beside another.",
            move_child,
        )
        .node_method(
            "sort_children(*, key?: fun(child: Widget): any, reverse?: boolean)",
            "Orders its children by what `key` gives, or else as they were made.",
            sort_children,
        )
        .node_getter("siblings: Widget[]", "The other children of its parent.", |cx| siblings(cx))
        .node_getter(
            "visible_siblings: Widget[]",
            "Those of them that are displayed and visible.",
            |cx| {
                let mut others = siblings(cx);
                others.retain(|id| cx.ui.view.is_displayed(*id) && cx.ui.view.is_visible(*id));
                others
            },
        )
}

fn siblings(cx: &Context) -> Vec<NodeId> {
    let all = cx.view.parent(cx.id).map(|parent| tree::own_children(cx, parent));
    all.into_iter().flatten().filter(|id| *id != cx.id).collect()
}
