//! DOMNode: what the app, screens and widgets all have.

use tuirun_css::values::{Display, Visibility};
use tuirun_css::{Declaration, Name};
use tuirun_text::input::Key;
use tuirun_value::{Args, Result, Value, bail};

use super::{classes, queries};
use crate::{ActionState, Binding, Context, Describe, Widget, actions, bindings, screens, tree};

/// The base of the app, of screens and of widgets.
pub struct DomNode;

impl Widget for DomNode {
    fn describe() -> Describe<Self> {
        Describe::<Self>::root("DOMNode", "What the app, screens and widgets have in common.")
            .and(crate::notifications::describe)
            .and(identity)
            .and(relatives)
            .and(classes::describe)
            .and(queries::describe)
            .and(crate::styles::describe)
            .and(crate::animation::describe)
            .and(behaviour)
    }
}

fn identity(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_getter("id: string?", "What `#id` selects it by.", |cx| {
            cx.view.css_id(cx.id).map(|id| Value::from(id.as_str()))
        })
        .node_setter(set_id)
        .setting::<Option<String>>("name: string?", "A name for the app's own use.", None)
        .node_getter("display: boolean", "Whether it takes part in layout.", |cx| {
            cx.ui.view.styles(cx.id).display != Display::None
        })
        .node_setter(|cx, value: Value| {
            let shown =
                value.to().or_else(|_| value.one_of(&[("block", true), ("none", false)]))?;
            set_inline(cx, Declaration::Display(if shown { Display::Block } else { Display::None }))
        })
        .node_getter(
            "visible: boolean",
            "Whether it is drawn. An invisible widget keeps its room.",
            |cx| cx.ui.view.is_visible(cx.id),
        )
        .node_setter(|cx, value: Value| {
            let shown =
                value.to().or_else(|_| value.one_of(&[("visible", true), ("hidden", false)]))?;
            set_inline(
                cx,
                Declaration::Visibility(if shown {
                    Visibility::Visible
                } else {
                    Visibility::Hidden
                }),
            )
        })
        .node_getter("is_mounted: boolean", "Whether it is in a running app.", |cx| {
            cx.is_mounted(cx.id)
        })
        .node_getter("is_attached: boolean", "The same as `is_mounted`.", |cx| cx.is_mounted(cx.id))
        .node_getter("is_running: boolean", "The same as `is_mounted`.", |cx| cx.is_mounted(cx.id))
        .node_getter("is_modal: boolean", "Whether it is a modal screen.", |cx| {
            screens::is_modal(cx, cx.id)
        })
        .node_getter("css_identifier: string", "Its class and id, as in `Button#ok`.", |cx| {
            cx.label(cx.id)
        })
}

fn set_inline(cx: &mut Context, declaration: Declaration) -> Result {
    crate::styles::set(cx.ui, cx.id, declaration);
    Ok(())
}

fn set_id(cx: &mut Context, id: Option<String>) -> Result {
    let id = id.map(|id| classes::checked_name(&id)).transpose()?;
    let old: Option<Name> = cx.view.css_id(cx.id);
    if let Some(old) = old.filter(|old| Some(*old) != id) {
        bail!("is `{old}` already, and cannot be changed");
    }
    cx.ui.view.set_css_id(cx.id, id);
    Ok(())
}

fn relatives(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_getter("app: App", "The running app.", |cx| cx.view.root())
        .node_getter("screen: Screen", "The screen that it is on.", |cx| cx.view.screen_of(cx.id))
        .node_getter("parent: Widget?", "The node that holds it.", |cx| cx.view.parent(cx.id))
        .node_getter("children: Widget[]", "The widgets that it holds.", |cx| {
            tree::own_children(cx, cx.id)
        })
        .node_getter("displayed_children: Widget[]", "Those of them that are displayed.", |cx| {
            let mut children = tree::own_children(cx, cx.id);
            children.retain(|child| cx.ui.view.styles(*child).display != Display::None);
            children
        })
        .node_getter("is_empty: boolean", "Whether it has no displayed children.", |cx| {
            cx.view.has_state(cx.id, tuirun_css::PseudoClasses::EMPTY)
        })
        .node_getter("ancestors: Widget[]", "Its parent, and so on up to the app.", |cx| {
            Value::list(cx.view.lineage(cx.id).skip(1))
        })
        .node_getter("ancestors_with_self: Widget[]", "Itself, and then its ancestors.", |cx| {
            Value::list(cx.view.lineage(cx.id))
        })
}

fn behaviour(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_method("compose(): (Widget|false|table)[]", "Gives its children. Override it.", |cx, _| {
            cx.ui.with_widget(cx.id, |widget, cx| widget.compose(cx))
        })
        .node_method("recompose()", "Removes its children, and mounts what `compose` now gives.", |cx, _| {
            tree::recompose(cx.ui, cx.id)
        })
        .node_method(
            "refresh(*regions: Region, repaint?: boolean, layout?: boolean, recompose?: boolean): self",
            "Draws it again; with `layout` it is measured again, and with `recompose` built again.",
            refresh,
        )
        .node_method("run_action(action: string, default_namespace?: DOMNode): boolean", "Runs an action string, here or on another node, and says whether it was handled.", |cx, args| {
            actions::run(cx.ui, args.get_or("default_namespace", cx.id)?, &args.get::<String>("action")?)
        })
        .node_method(
            "check_action(action: string, parameters?: any[]): boolean?",
            "Whether an action may run: true to allow it, false to hide it, nil to grey it. Override it.",
            |cx, args| {
                let (action, parameters): (String, Vec<Value>) = (args.get("action")?, args.get_or("parameters", Vec::new())?);
                let state = cx.ui.with_widget(cx.id, |widget, cx| Ok(widget.check_action(cx, &action, &parameters)))?;
                Ok((state != ActionState::Greyed).then_some(state == ActionState::Enabled))
            },
        )
        .node_method(
            "check_consume_key(key: string, character?: string): boolean",
            "Whether it takes a key as typing, which hides the bindings above it. Override it.",
            |cx, args| {
                let key = Key::from_name(&args.get::<String>("key")?);
                cx.ui.with_widget(cx.id, |widget, cx| Ok(widget.consumes_key(cx, &key)))
            },
        )
        .node_method("refresh_bindings()", "Has the footer ask `check_action` again.", |cx, _| {
            bindings::refresh(cx);
            Ok(())
        })
        .node_method(
            "bind(keys: string, action: string, *, description?: string, show?: boolean, key_display?: string, priority?: boolean)",
            "Adds a key binding to this node.",
            |cx, args| {
                let fields = args.named().iter().map(|(name, value)| (if *name == "keys" { "key" } else { name }, value.clone()));
                bindings::bind(cx.ui, cx.id, Value::record(fields).to::<Binding>()?)
            },
        )
        .node_method("trap_focus(trap_focus?: boolean)", "Keeps Tab inside it while the focus is there.", |cx, args| {
            cx.ui.store_setting(cx.id, "traps_focus", args.get_or("trap_focus", true)?);
            Ok(())
        })
}

fn refresh(cx: &mut Context, args: &Args) -> Result {
    if args.get_or("recompose", false)? {
        tree::recompose_soon(cx.ui, cx.id);
    }
    if args.get_or("layout", false)? {
        cx.refresh_layout();
    } else if args.rest().is_empty() {
        cx.refresh();
    }
    for region in args.rest_as()? {
        cx.ui.view.refresh_region(cx.id, region);
    }
    Ok(())
}
