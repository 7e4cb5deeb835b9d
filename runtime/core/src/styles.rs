//! A node's styles, as scripts and widgets read and set them.

mod length;
mod motion;
mod object;
mod reading;
mod shortcuts;
mod writing;

use std::rc::Rc;

pub(crate) use motion::{Move, animation_key};
use object::{Layer, NodeStyles};
pub(crate) use shortcuts::describe_shortcuts;
use tuirun_css::{Declaration, Declarations, Property, Theme, Variables};
use tuirun_value::{Args, Described, Error, NodeId, Result, Value};

use crate::classes::component_names;
use crate::{Context, Describe, DomNode, Ui};

/// Sets one of the inline styles of `id`.
pub fn set(ui: &mut Ui, id: NodeId, declaration: Declaration) {
    ui.view.edit_inline_styles(id, |inline| _ = inline.set(declaration));
}

/// Clears one of the inline styles of `id`, so that the stylesheet's value shows.
pub fn clear(ui: &mut Ui, id: NodeId, property: Property) {
    ui.view.edit_inline_styles(id, |inline| _ = inline.remove(property));
}

/// The variables that inline styles can name. Before an app runs, they are the default theme's.
fn variables(ui: &Ui) -> Rc<Variables> {
    thread_local! {
        static DEFAULT: Rc<Variables> = Rc::new(Theme::default().variables());
    }
    match ui.view.root() {
        Some(_) => Rc::clone(ui.view.stylesheet().variables()),
        None => DEFAULT.with(Rc::clone),
    }
}

/// Changes the inline styles of a node, wholly or not at all.
fn edit(cx: &mut Context, change: impl FnOnce(&mut Declarations, &Variables) -> Result) -> Result {
    cx.node(cx.id)?;
    let mut inline = cx.view.inline_styles(cx.id).clone();
    change(&mut inline, &variables(cx))?;
    cx.ui.view.edit_inline_styles(cx.id, |old| *old = inline);
    Ok(())
}

/// Adds declarations, given as TCSS or as a table.
fn merge(inline: &mut Declarations, variables: &Variables, styles: &Value) -> Result {
    match styles {
        Value::Nil => Ok(()),
        Value::Str(css) => inline.merge_css(css, variables).map_err(|it| Error::new(it.summary())),
        Value::Table(table) if table.items().is_empty() => {
            let mut fields = table.fields();
            // A table has no order, and this one puts `margin` before `margin_top`.
            fields.sort_by_cached_key(|(name, _)| name.to_string());
            fields.iter().try_for_each(|(name, value)| {
                writing::write(inline, writing::style_named(&name.to_string())?, value, variables)
            })
        }
        _ => Err(styles.mismatch("TCSS declarations, or a table of styles by name")),
    }
}

fn set_styles(cx: &mut Context, args: &Args) -> Result {
    edit(cx, |inline, variables| {
        merge(inline, variables, args.value("css"))?;
        merge(inline, variables, args.value("styles"))
    })
}

fn reset(cx: &mut Context) {
    cx.ui.view.edit_inline_styles(cx.id, |inline| *inline = Declarations::new());
}

pub(crate) fn describe(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .object_types(&[NodeStyles::object_type, length::Length::object_type])
        .node_getter(
            "styles: Styles",
            "Its styles, to read and set. Assigning a table sets several.",
            |cx| NodeStyles::of(cx, Layer::Computed),
        )
        .node_setter(|cx, styles: Value| {
            edit(cx, |inline, variables| merge(inline, variables, &styles))
        })
        .node_method(
            "set_styles(css?: string|table, styles?: table): self",
            "Sets inline styles from TCSS declarations, from a table, or from both.",
            set_styles,
        )
        .node_method(
            "reset_styles()",
            "Clears its inline styles, and those of all below it.",
            |cx, _| {
                let subtree: Vec<NodeId> = cx.view.subtree(cx.id).collect();
                subtree.into_iter().for_each(|id| reset(&mut cx.at(id)));
                Ok(())
            },
        )
        .node_method(
            "get_component_styles(*names: string): Styles",
            "The styles of some of its component classes, the later over the earlier.",
            |cx, args| {
                let names = component_names(cx, args)?;
                Ok(NodeStyles::of(cx, Layer::Components(names)))
            },
        )
}
