//! The fields of a widget that stand for its styles.

use tuirun_css::{Property, StyleName};
use tuirun_text::Offset;
use tuirun_value::Value;

use super::writing::write;
use crate::{BaseWidget, Context, Describe};

fn offset(cx: &mut Context) -> Offset {
    let offset = cx.ui.view.styles(cx.id).offset;
    let (size, viewport) = (cx.view.size(cx.id), cx.view.viewport());
    let [x, y] = [offset.x, offset.y]
        .map(|length| length.resolve(size, viewport, 1.0).unwrap_or_default().round() as i32);
    Offset::new(x, y)
}

pub(crate) fn describe_shortcuts(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .node_getter("offset: Offset", "Its `offset` style, in cells.", offset)
        .node_setter(|cx, value: Value| {
            let style = StyleName::Property(Property::Offset);
            super::edit(cx, |inline, variables| write(inline, style, &value, variables))
        })
        .node_getter("opacity: number", "Its `opacity` style times that of every ancestor.", |cx| {
            super::reading::fraction(cx.ui.view.look(cx.id).opacity)
        })
        .node_getter(
            "background_colors: [Color, Color]",
            "The colour behind it, and its own background over that.",
            |cx| {
                let look = cx.ui.view.look(cx.id);
                Value::list([look.behind, look.background])
            },
        )
}
