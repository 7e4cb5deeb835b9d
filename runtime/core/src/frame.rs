//! Layout and painting: what the view asks of widgets, and the events that layout causes.

use std::ops::Range;

use tuirun_text::{Attributes, Offset, Size, Strip, Style, Text};
use tuirun_value::{NodeId, Result, Value};
use tuirun_view::{Drawn, Host, View};

use crate::classes::Overrides;
use crate::{
    BaseWidget, Content, Context, Ui, Widget, dispatch, events, focus, pointer, screens, tree,
};

/// How often layout and the handlers of its events may answer each other within one turn.
const MOST_ROUNDS: usize = 32;

impl Ui {
    pub(crate) fn overrides(&self, id: NodeId, method: Overrides) -> bool {
        self.class_of(id).is_ok_and(|class| class.own.overrides.contains(method))
    }

    fn ask_script(&mut self, id: NodeId, method: &str, arguments: &[Value]) -> Option<i32> {
        let answer = self.call_script(id, method, arguments);
        let cells = answer.as_number().map(|number| number as i32);
        let wrong = || {
            answer
                .mismatch("a number")
                .prefixed(format_args!("{}:{method}: the result ", self.label(id)))
        };
        let checked = cells.ok_or_else(wrong);
        self.report(checked)
    }
}

impl Host for Ui {
    fn view(&mut self) -> &mut View {
        &mut self.view
    }

    fn content_width(&mut self, id: NodeId, container: Size, viewport: Size) -> Option<i32> {
        if self.overrides(id, Overrides::GET_CONTENT_WIDTH) {
            return self.ask_script(id, "get_content_width", &[container.into(), viewport.into()]);
        }
        let width = native_width(&mut self.at(id), container);
        self.report(width)?
    }

    fn content_height(
        &mut self,
        id: NodeId,
        container: Size,
        viewport: Size,
        width: i32,
    ) -> Option<i32> {
        if self.overrides(id, Overrides::GET_CONTENT_HEIGHT) {
            return self.ask_script(
                id,
                "get_content_height",
                &[container.into(), viewport.into(), width.into()],
            );
        }
        let height = native_height(&mut self.at(id), container, width);
        self.report(height)?
    }

    fn draw(&mut self, id: NodeId, size: Size, rows: Range<i32>) -> Drawn {
        let drawn = match self.overrides(id, Overrides::RENDER_LINE) {
            true => scripted_lines(self, id, rows).map(Drawn::Rows),
            false => native_draw(&mut self.at(id), size, rows),
        };
        self.report(drawn).unwrap_or_default()
    }
}

fn scripted_lines(ui: &mut Ui, id: NodeId, rows: Range<i32>) -> Result<Vec<Strip>> {
    rows.map(|y| {
        let line = ui.call_script(id, "render_line", &[y.into()]).to::<Option<Strip>>();
        let place = |error: tuirun_value::Error| {
            error.prefixed(format_args!("{}:render_line: the result ", ui.label(id)))
        };
        Ok(line.map_err(place)?.unwrap_or_default())
    })
    .collect()
}

/// What the widget's own `render` gives. One with nothing to show and no children shows its name.
pub(crate) fn native_render(cx: &mut Context) -> Result<Option<Content>> {
    let id = cx.id;
    if std::ptr::eq(cx.class_of(id)?.native, BaseWidget::class()) {
        return Ok(identifier(cx));
    }
    cx.with_widget(id, |widget, cx| widget.render(cx))
}

/// What a widget that should hold others shows while it has none: its class, id, classes and name.
pub fn identifier(cx: &Context) -> Option<Content> {
    let id = cx.id;
    if cx.view.is_container(id) {
        return None;
    }
    let mut text = Text::plain(cx.class_of(id).ok()?.name.as_str());
    if let Some(css_id) = cx.view.css_id(id) {
        text.push_styled(&format!("#{css_id}"), Style::NONE.with(Attributes::BOLD));
    }
    let classes: Vec<&str> = cx.view.classes(id).iter().map(|class| class.as_str()).collect();
    if !classes.is_empty() {
        text.push_str(".");
        text.push_styled(&classes.join("."), Style::NONE.with(Attributes::ITALIC));
    }
    if let Some(name) = cx.setting::<Option<String>>(id, "name") {
        text.push_styled(&format!("[name={name}]"), Style::NONE.with(Attributes::UNDERLINE));
    }
    Some(text.into())
}

/// What the widget of `cx` shows, if it is not drawn line by line.
pub fn render(cx: &mut Context) -> Result<Option<Content>> {
    let id = cx.id;
    if !cx.overrides(id, Overrides::RENDER) {
        return native_render(cx);
    }
    let shown = cx.call_script(id, "render", &[]);
    Ok(Some(Content::new(&shown, cx.setting(id, "markup"))))
}

fn measurable_content(cx: &mut Context) -> Result<Option<Content>> {
    let is_scroll_view = cx.view.role(cx.id).contains(tuirun_view::Role::SCROLL_VIEW);
    if cx.view.is_container(cx.id) || is_scroll_view { Ok(None) } else { render(cx) }
}

pub(crate) fn native_width(cx: &mut Context, container: Size) -> Result<Option<i32>> {
    if let Some(width) =
        cx.ui.with_widget(cx.id, |widget, cx| Ok(widget.content_width(cx, container)))?
    {
        return Ok(Some(width));
    }
    let Some(content) = measurable_content(cx)? else { return Ok(None) };
    let mut width = content.width(cx, container.width)?;
    if cx.setting(cx.id, "expand") {
        width = width.max(container.width);
    }
    Ok(Some(if cx.setting(cx.id, "shrink") { width.min(container.width) } else { width }))
}

pub(crate) fn native_height(cx: &mut Context, container: Size, width: i32) -> Result<Option<i32>> {
    match cx.ui.with_widget(cx.id, |widget, cx| Ok(widget.content_height(cx, container, width)))? {
        Some(height) => Ok(Some(height)),
        None => measurable_content(cx)?.map(|content| content.height(cx, width)).transpose(),
    }
}

pub(crate) fn native_draw(cx: &mut Context, size: Size, rows: Range<i32>) -> Result<Drawn> {
    if !cx.overrides(cx.id, Overrides::RENDER)
        && let Some(lines) = cx.ui.with_widget(cx.id, |widget, cx| widget.draw(cx, size, rows))?
    {
        return Ok(Drawn::Rows(lines));
    }
    render(cx)?.map_or(Ok(Drawn::Nothing), |content| content.draw(cx, size))
}

fn frozen<T: Default>(ui: &mut Ui, work: impl FnOnce(&mut Ui, &[NodeId]) -> T) -> T {
    let stack = screens::stack(ui).to_vec();
    if ui.tree.is_frozen || ui.borrowed_widgets > 0 || stack.is_empty() {
        return T::default();
    }
    ui.tree.is_frozen = true;
    let result = work(ui, &stack);
    ui.tree.is_frozen = false;
    tree::run_deferred(ui);
    result
}

/// The room that screens have: the terminal, or for an inline app the rows that it needs.
fn screen_size(ui: &mut Ui, stack: &[NodeId]) -> Size {
    let size = ui.app.size;
    match stack.last().filter(|_| ui.app.is_inline) {
        Some(&top) => {
            Size::new(size.width, tuirun_view::natural_height(ui, top, size).min(size.height))
        }
        None => size,
    }
}

/// Brings geometry up to date. While a widget's own code runs, or during drawing, it does nothing.
pub fn layout(ui: &mut Ui) {
    frozen(ui, |ui, stack| {
        let (size, showing) = (screen_size(ui, stack), ui.view.showing(stack).to_vec());
        tuirun_view::layout(ui, &showing, size);
    });
}

/// Handles messages and lays out, until neither causes more of the other.
pub(crate) fn settle(ui: &mut Ui) {
    for _ in 0..MOST_ROUNDS {
        dispatch::drain(ui);
        crate::animation::start_transitions(ui);
        layout(ui);
        let is_stale = run_followers(ui);
        announce_changes(ui);
        pointer::refresh_hover(ui);
        crate::observe::check_all(ui);
        crate::animation::start_transitions(ui);
        if ui.queue.is_empty() && !is_stale {
            break;
        }
    }
}

/// Looks at where a node has been put, and says whether it has changed anything in turn.
pub type Follower = fn(&mut Context) -> Result<bool>;

/// Calls `follower` after every layout and scroll, before drawing, for as long as `id` lives.
pub fn follow_layout(ui: &mut Ui, id: NodeId, follower: Follower) {
    ui.tree.followers.retain(|(known, _)| *known != id);
    ui.tree.followers.push((id, follower));
}

fn run_followers(ui: &mut Ui) -> bool {
    ui.tree.followers.retain(|(id, _)| ui.nodes.contains_key(*id));
    let mut has_changed = false;
    for (id, follower) in ui.tree.followers.clone() {
        if ui.is_mounted(id) {
            let result = follower(&mut ui.at(id));
            has_changed |= ui.report(result).unwrap_or_default();
        }
    }
    has_changed
}

fn announce_changes(ui: &mut Ui) {
    let changes = ui.view.take_changes();
    for id in changes.resized {
        let sizes = [ui.view.outer_size(id), ui.view.virtual_size(id), ui.view.size(id)];
        dispatch::post_event(ui, id, &events::RESIZE, sizes.map(Value::from));
    }
    for id in changes.hidden {
        // One that has only moved to another parent is in view again.
        if !(ui.view.is_laid_out(id) && ui.view.is_visible(id)) {
            dispatch::post_event(ui, id, &events::HIDE, []);
        }
    }
    for id in changes.shown {
        dispatch::post_event(ui, id, &events::SHOW, []);
    }
}

/// Brings the view's frame up to date between two calls of [`paint`], as for a screenshot.
pub fn paint_early(ui: &mut Ui) {
    ui.rows_painted_early = paint(ui);
}

/// Brings the view's frame up to date, and gives the rows that were painted.
pub fn paint(ui: &mut Ui) -> Vec<i32> {
    let mut rows = frozen(ui, |ui, stack| {
        let size = screen_size(ui, stack);
        tuirun_view::update(ui, stack, size)
    });
    if !ui.rows_painted_early.is_empty() {
        rows.append(&mut ui.rows_painted_early);
        rows.sort_unstable();
        rows.dedup();
    }
    ui.app.cursor = caret(ui).or(ui.app.cursor);
    ui.view.frame_mut().cursor = ui.app.cursor;
    rows
}

/// Where on the screen the focused widget's caret is, if that is in view.
pub(crate) fn caret(ui: &mut Ui) -> Option<Offset> {
    let id = focus::focused(ui)?;
    let caret = ui.with_widget(id, |widget, cx| Ok(widget.caret(cx))).ok()??;
    Some(caret + ui.view.content_region(id).offset())
        .filter(|at| ui.view.visible_region(id).contains(*at))
}
