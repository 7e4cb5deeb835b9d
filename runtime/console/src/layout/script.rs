//! `rich.Layout`.

use tuirun_text::{Attributes, Style, StyleSpec, Text, spelling};
use tuirun_value::{Args, Described, Operator, Result, Shared, TypeBuilder, Value, bail};

use super::{Layout, Splitter};
use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Tree};

/// No console has room for more, and walking a layout recurses.
const DEEPEST_LEVEL: usize = 32;
/// Nor for more panes. One that is used twice counts twice.
const MOST_PANES: usize = 10_000;

/// `layout` and all the layouts inside it, each before its children.
fn family(layout: &Shared<Layout>, level: usize) -> Result<Vec<Shared<Layout>>> {
    if level > DEEPEST_LEVEL {
        bail!("layouts are nested more than {DEEPEST_LEVEL} deep");
    }
    let mut members = vec![layout.clone()];
    for child in &layout.read()?.children {
        members.extend(family(child, level + 1)?);
        if members.len() > MOST_PANES {
            bail!("a layout has more than {MOST_PANES} panes; is one used in several places?");
        }
    }
    Ok(members)
}

fn find(layout: &Shared<Layout>, name: &str) -> Result<Option<Shared<Layout>>> {
    let is_named = |it: &Shared<Layout>| it.read().is_ok_and(|it| it.name.as_deref() == Some(name));
    Ok(family(layout, 0)?.into_iter().find(is_named))
}

/// `layout.name`. One that is nearly a pane's name is an error.
fn index(layout: &Value, key: &Value) -> Result<Value> {
    let (layout, name) = (layout.to()?, key.to_string());
    if let Some(found) = find(&layout, &name)? {
        return Ok(found.into());
    }
    let names = family(&layout, 0)?.into_iter().filter_map(|it| it.read().ok()?.name.clone());
    match spelling::hint(&name, names) {
        hint if hint.is_empty() => Ok(Value::Nil),
        hint => bail!("there is no layout called `{name}`{hint}"),
    }
}

/// The arguments as layouts. Their parent is being changed, so meeting it among them is an error.
fn panes(args: &Args) -> Result<Vec<Shared<Layout>>> {
    let pane = |value: &Value| {
        let pane = value.downcast().unwrap_or_else(|| Shared::new(Layout::new(value.clone())));
        family(&pane, 1).map(|_| pane)
    };
    args.rest().iter().filter(|value| value.is_truthy()).map(pane).collect()
}

fn split(layout: &mut Layout, splitter: Splitter, args: &Args) -> Result {
    (layout.children, layout.splitter) = (panes(args)?, splitter);
    Ok(())
}

fn tree(layout: &Layout, level: usize) -> Result<Tree> {
    let (icon, style) = match layout.splitter {
        Splitter::Column => ("⬍", StyleSpec::console("layout.tree.column")),
        Splitter::Row => ("⬌", StyleSpec::console("layout.tree.row")),
    };
    let mut label = Text::default();
    label.push_styled(icon, style.clone());
    label.push_str(" ");
    let start = label.as_str().len();
    label.append(&layout.summary(usize::MAX)?);
    if !layout.visible {
        label.stylize(Style::NONE.with(Attributes::DIM), start..);
    }
    let children = layout.children.iter().filter(|_| level < DEEPEST_LEVEL);
    let children = children.map(|child| tree(&*child.read()?, level + 1)).collect::<Result<_>>()?;
    Ok(Tree::new(label.into(), style, children))
}

fn describe_splits(described: TypeBuilder<Layout>) -> TypeBuilder<Layout> {
    described
        .method(
            "split(*layouts: Layout|Renderable, splitter?: string)",
            "Splits it into a `column`, or a `row`.",
            |layout, args| split(layout, args.get_or("splitter", Splitter::Column)?, args),
        )
        .method("split_row(*layouts: Layout|Renderable)", "Puts panes side by side.", |it, args| {
            split(it, Splitter::Row, args)
        })
        .method("split_column(*layouts: Layout|Renderable)", "Stacks panes.", |it, args| {
            split(it, Splitter::Column, args)
        })
        .method("add_split(*layouts: Layout|Renderable)", "Adds to its panes.", |layout, args| {
            layout.children.extend(panes(args)?);
            Ok(())
        })
        .method("unsplit()", "Makes it one pane again.", |layout, _| {
            layout.children.clear();
            Ok(())
        })
}

impl Described for Layout {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Layout", "Splits the screen into panes.")
            .renderable()
            .constructor(
                "Layout(renderable?: Renderable, *, name?: string, size?: integer, \
                 minimum_size?: integer, ratio?: integer, visible?: boolean)",
                |args| configured(Self::new(Value::Nil), args),
            )
            .operator(Operator::Index, index)
            .shared_method(
                "get(name: string): Layout?",
                "The layout of this name, at any depth; `layout[name]` gives it too.",
                |layout, args| find(layout, &args.get::<String>("name")?),
            )
            .method("update(**renderable: Renderable)", "Replaces its content.", |layout, args| {
                layout.renderable = args.rest().first().cloned().unwrap_or_default();
                Ok(())
            })
            .getter("children: Layout[]", "Its visible panes.", |layout| {
                let is_shown = |child: &&Shared<Self>| child.read().is_ok_and(|it| it.visible);
                Value::list(layout.children.iter().filter(is_shown).cloned())
            })
            .try_getter("tree: Tree", "Its structure, to print.", |layout| {
                tree(layout, 0).map(Value::object)
            });
        fields! { describe_splits(described);
            renderable: "Renderable?" = "What it shows while it has no visible panes.",
            name: "string?" = "What `get` finds it by.",
            size: "integer?" = "A fixed number of rows or columns.",
            minimum_size: "integer" = "The least that its ratio may give it.",
            ratio: "integer" = "Its share of what fixed sizes leave.",
            visible: "boolean" = "Whether it is shown.",
        }
    }
}
