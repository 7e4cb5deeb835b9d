//! Finding the widgets that a compound widget is made of.

use tuirun_core::prelude::*;
use tuirun_core::query;
use tuirun_text::spelling;

/// The shallowest `T` below the widget. It is missing only if a script has removed it.
pub(crate) fn part<T: Widget>(cx: &Context) -> Result<NodeId> {
    query::breadth_first(cx, cx.id).find(|id| cx.is::<T>(*id)).ok_or_else(|| {
        Error::new(format_args!("{} has lost its {}", cx.label(cx.id), T::class().name))
    })
}

/// The id of `node`; empty if it has none.
pub(crate) fn id_of(cx: &Context, node: NodeId) -> String {
    cx.view.css_id(node).map(|id| id.as_str().to_owned()).unwrap_or_default()
}

/// The child of `parent` with this `id`.
pub(crate) fn find_child(cx: &Context, parent: NodeId, id: &str) -> Option<NodeId> {
    let has_id = |child: &NodeId| cx.view.css_id(*child).is_some_and(|own| own.as_str() == id);
    cx.view.children(parent).iter().copied().find(has_id)
}

/// The same, or an error that calls it `what` and suggests the nearest id.
pub(crate) fn expect_child(cx: &Context, parent: NodeId, id: &str, what: &str) -> Result<NodeId> {
    find_child(cx, parent, id).ok_or_else(|| {
        let known = cx.view.children(parent).iter().map(|child| id_of(cx, *child));
        Error::new(format_args!(
            "there is no {what} with the id `{id}`{}",
            spelling::hint(id, known)
        ))
    })
}

/// Whether `node` itself is disabled, whatever its ancestors are.
pub(crate) fn is_marked_disabled(cx: &Context, node: NodeId) -> bool {
    cx.view.states(node).contains(tuirun_css::PseudoClasses::DISABLED)
}
