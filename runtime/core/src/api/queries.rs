//! The methods that find other nodes.

use tuirun_value::{Args, Error, NodeId, Result, bail};

use super::DomNode;
use crate::query::{self, Selector};
use crate::{App, Context, Describe, screens, tree};

fn expected(cx: &Context, args: &Args, found: NodeId) -> Result<NodeId> {
    match args.get::<Option<Selector>>("expect_type")? {
        Some(class) if !class.matches(cx, found) => {
            bail!("expected a {class}, but found {}", cx.label(found))
        }
        _ => Ok(found),
    }
}

fn first(cx: &Context, args: &Args, selector: &Selector) -> Result<NodeId> {
    let found =
        query::first(cx, cx.id, selector).ok_or_else(|| query::no_match(cx, cx.id, selector))?;
    expected(cx, args, found)
}

fn filtered(cx: &Context, args: &Args, name: &str, mut nodes: Vec<NodeId>) -> Result<Vec<NodeId>> {
    let selector: Option<Selector> = args.get(name)?;
    nodes.retain(|id| selector.as_ref().is_none_or(|selector| selector.matches(cx, *id)));
    Ok(nodes)
}

fn children(cx: &Context) -> Vec<NodeId> {
    tree::own_children(cx, query::base(cx, cx.id))
}

fn by_id(args: &Args) -> Result<Selector> {
    Selector::parse(&format!("#{}", args.get::<String>("id")?))
        .map_err(|error| error.prefixed("`id` "))
}

fn child(cx: &Context, selector: &Selector) -> Result<NodeId> {
    let found = children(cx).into_iter().find(|child| selector.matches(cx, *child));
    found.ok_or_else(|| {
        Error::new(format_args!("no child of {} matches `{selector}`", cx.label(cx.id)))
    })
}

fn walk(cx: &mut Context, args: &Args) -> Result<Vec<NodeId>> {
    let is_breadth = args.has("method")
        && args.value("method").one_of(&[("depth", false), ("breadth", true)])?;
    let mut nodes: Vec<NodeId> =
        args.get_or("with_self", false)?.then_some(cx.id).into_iter().collect();
    let top = screens::top(cx).filter(|_| cx.is::<App>(cx.id));
    nodes.extend(top);
    match is_breadth {
        true => nodes.extend(query::breadth_first(cx, top.unwrap_or(cx.id))),
        false => nodes.extend(query::descendants(cx, top.unwrap_or(cx.id))),
    }
    if args.get_or("reverse", false)? {
        nodes.reverse();
    }
    filtered(cx, args, "filter_type", nodes)
}

pub(super) fn describe(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_method("matches(selector: string|Class): boolean", "Whether it matches a selector, or is of a class.", |cx, args| {
            Ok(args.get::<Selector>("selector")?.matches(cx, cx.id))
        })
        .node_method("query(selector?: string|Class): Query", "Every match below it, in document order.", |cx, args| {
            filtered(cx, args, "selector", query::descendants(cx, cx.id).collect())
        })
        .node_method("query_children(selector?: string|Class): Query", "Every match among its children.", |cx, args| {
            filtered(cx, args, "selector", children(cx))
        })
        .node_method(
            "query_one(selector: string|Class, expect_type?: Class): Widget",
            "The shallowest match below it. Raises if there is none.",
            |cx, args| first(cx, args, &args.get("selector")?),
        )
        .node_method(
            "query_one_optional(selector: string|Class, expect_type?: Class): Widget?",
            "The shallowest match below it, if there is one.",
            |cx, args| query::first(cx, cx.id, &args.get("selector")?).map(|it| expected(cx, args, it)).transpose(),
        )
        .node_method(
            "query_exactly_one(selector: string|Class, expect_type?: Class): Widget",
            "The only match below it. Raises if there is none, or more than one.",
            |cx, args| expected(cx, args, query::exactly_one(cx, cx.id, &args.get("selector")?)?),
        )
        .node_method(
            "query_ancestor(selector: string|Class, expect_type?: Class): Widget",
            "The nearest match above it. Raises if there is none.",
            |cx, args| {
                let selector: Selector = args.get("selector")?;
                match cx.view.lineage(cx.id).skip(1).find(|id| selector.matches(cx, *id)) {
                    Some(found) => expected(cx, args, found),
                    None => bail!("nothing above {} matches `{selector}`", cx.label(cx.id)),
                }
            },
        )
        .node_method("get_widget_by_id(id: string, expect_type?: Class): Widget", "The widget below it with this id.", |cx, args| {
            first(cx, args, &by_id(args)?)
        })
        .node_method("get_child_by_id(id: string, expect_type?: Class): Widget", "Its child with this id.", |cx, args| {
            expected(cx, args, child(cx, &by_id(args)?)?)
        })
        .node_method("get_child_by_type(expect_type: Class): Widget", "Its first child of this class.", |cx, args| {
            child(cx, &args.get("expect_type")?)
        })
        .node_method(
            "walk_children(filter_type?: Class, *, with_self?: boolean, method?: 'depth'|'breadth', reverse?: boolean): Widget[]",
            "Everything below it, depth first or level by level.",
            walk,
        )
}
