//! `loading`: another widget stands in for one whose content is on its way.

use tuirun_value::{Args, Error, NodeId, Result, Value, bail};

use crate::node::Life;
use crate::{App, BaseWidget, Context, Describe, Screen, bindings, create, tree};

const GET_WIDGET: &str = "get_loading_widget(): Widget";

/// Adds `loading` to every widget.
pub(crate) fn describe(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .setting(
            "loading: boolean",
            "Whether an indicator covers it, and it takes no input.",
            false,
        )
        .then(|cx| {
            cx.defer(apply);
            Ok(())
        })
        .node_method("set_loading(loading: boolean)", "Assigns `loading`.", |cx, args| {
            cx.ui.set(cx.id, "loading", args.value("loading").clone())
        })
        .node_method(
            GET_WIDGET,
            "Makes what covers it while it loads; by default, its screen does. Override it.",
            ask_above,
        )
}

/// Adds the app's `get_loading_widget`.
pub(crate) fn describe_app(class: Describe<App>) -> Describe<App> {
    class.node_method(
        GET_WIDGET,
        "Makes what covers a widget that is loading. Override it.",
        indicator,
    )
}

fn indicator(cx: &mut Context, _: &Args) -> Result<Value> {
    create::make_named(cx, "LoadingIndicator", &[], &[]).map(Value::from)
}

fn ask_above(cx: &mut Context, args: &Args) -> Result<Value> {
    let above = if cx.is::<Screen>(cx.id) { cx.view.root() } else { cx.view.screen_of(cx.id) };
    match above.filter(|id| *id != cx.id) {
        Some(id) => Ok(cx.call_script(id, "get_loading_widget", &[])),
        None => indicator(cx, args),
    }
}

/// Covers or uncovers a mounted widget, as its `loading` says.
pub(crate) fn apply(cx: &mut Context) -> Result {
    let id = cx.id;
    match (cx.view.cover(id), cx.setting(id, "loading")) {
        (None, true) if cx.life(id) == Life::Mounted => {
            let label = cx.label(id);
            cover(cx)
                .map_err(|error| error.prefixed(format_args!("{label}:get_loading_widget: ")))?;
        }
        (Some(cover), false) => tree::remove(cx, &[cover])?,
        _ => return Ok(()),
    }
    bindings::refresh(cx);
    Ok(())
}

fn cover(cx: &mut Context) -> Result {
    let made = cx.ui.call_script(cx.id, "get_loading_widget", &[]);
    let cover: NodeId = made.to().map_err(|error| error.prefixed("the result "))?;
    if cx.life(cover) != Life::Draft || cx.is::<Screen>(cover) || cx.is::<App>(cover) {
        bail!("the result must be a new widget; got {}", cx.label(cover));
    }
    cx.view.set_class(cover, "-textual-loading-indicator", true);
    cx.ui.view.set_cover(cx.id, Some(cover)).map_err(Error::new)?;
    tree::bring_up(cx, &[cover])
}
