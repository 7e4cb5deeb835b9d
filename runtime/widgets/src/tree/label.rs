//! A node's icon and label, as the widget or a script's `render_label` makes them.

use tuirun_core::prelude::*;
use tuirun_text::{CompactString, Dialect, cells};

use super::model;
use super::outline::{Key, Shape};

/// How many lines from the top of the view are measured ahead through a script.
const LINES_MEASURED_AHEAD: usize = 200;

/// Styles a label by what kind of node it is on, once the line's own style is on it.
pub(crate) type Decorate = fn(&mut Context, &mut Text, Shape);

/// One line of text, kept small where it has no styles.
#[derive(Clone)]
pub(crate) enum Label {
    Plain(CompactString),
    Styled(Box<Text>),
}

impl Label {
    pub(super) fn new(value: &Value) -> Self {
        match value {
            Value::Str(text) if !text.contains(char::is_control) => Self::Plain(text.clone()),
            _ => Self::Styled(Box::new(one_line(value))),
        }
    }

    /// As a script's `process_label` would have it, if there is one.
    pub(super) fn processed(cx: &mut Context, value: &Value) -> Self {
        if !cx.ui.script_defines(cx.id, "process_label") {
            return Self::new(value);
        }
        Self::new(&cx.ui.call_script(cx.id, "process_label", std::slice::from_ref(value)))
    }

    /// A copy that scripts can change in place, as they can Rich's Text.
    pub(super) fn text(&self) -> Text {
        let text = match self {
            Self::Plain(text) => Text::plain(text),
            Self::Styled(text) => (**text).clone(),
        };
        text.in_dialect(Dialect::Console)
    }

    pub(super) fn width(&self) -> u32 {
        match self {
            Self::Plain(text) => cells::width(text) as u32,
            Self::Styled(text) => text.width() as u32,
        }
    }
}

fn one_line(value: &Value) -> Text {
    value.to_plain_text().first_line().with_tabs_expanded(8).into_owned()
}

pub(super) fn icon(cx: &Context, shape: Shape) -> CompactString {
    let name = match (shape.allow_expand, shape.is_expanded) {
        (false, _) => "icon_file",
        (true, false) => "icon_node",
        (true, true) => "icon_node_expanded",
    };
    cx.setting(cx.id, name)
}

/// The icon in `base`, and then the label in `style`.
pub(super) fn native(cx: &mut Context, key: Key, base: &Style, style: &Style) -> Result<Text> {
    let (node, shape, decorate) =
        model::with(cx, |model| (model.node(key), model.outline.shape(key), model.decorate))?;
    let Some(node) = node else { return Ok(Text::default()) };
    let mut label = node.read()?.label.text();
    label.stylize(style.clone(), ..);
    decorate(cx, &mut label, shape);
    let mut text = Text::default().in_dialect(Dialect::Console);
    text.push_styled(&icon(cx, shape), base.clone());
    text.append(&label);
    Ok(text)
}

/// What is drawn for a node.
pub(super) fn shown(cx: &mut Context, key: Key, base: &Style, style: &Style) -> Result<Text> {
    if !cx.ui.script_defines(cx.id, "render_label") {
        return native(cx, key, base, style);
    }
    let Some(node) = model::with(cx, |model| model.node(key))? else { return Ok(Text::default()) };
    let arguments = [node.into(), base.clone().into(), style.clone().into()];
    Ok(one_line(&cx.ui.call_script(cx.id, "render_label", &arguments)))
}

/// The cells that [`shown`] takes.
pub(super) fn width(cx: &mut Context, key: Key) -> Result<usize> {
    Ok(shown(cx, key, &Style::NONE, &Style::NONE)?.width())
}

/// Notes how wide a label really is, and says whether that is news.
pub(super) fn note_width(cx: &Context, key: Key, width: usize) -> Result<bool> {
    model::with(cx, |model| {
        model.outline.own_width(key) != width
            && model.outline.reshape(key, |shape| shape.drawn_width = Some(width as u32))
    })
}

/// A script's labels may be of any width. Those in view are measured; the rest are taken to be plain.
pub(super) fn measure_scripted(cx: &mut Context) -> Result {
    if !cx.is_mounted(cx.id) || !cx.ui.script_defines(cx.id, "render_label") {
        return Ok(());
    }
    let lines = (cx.scroll_offset().y.max(0) as usize..).take(LINES_MEASURED_AHEAD);
    let keys: Vec<Key> = model::with_lines(cx, |model| {
        lines.map_while(|line| model.outline.at_line(line)).collect()
    })?;
    for key in keys {
        let width = width(cx, key)?;
        note_width(cx, key, width)?;
    }
    Ok(())
}
