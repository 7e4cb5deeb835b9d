//! Selecting text with the mouse, across widgets, and copying it.

mod api;

use std::rc::Rc;

use tuirun_text::input::{Mouse, MouseAction};
use tuirun_text::{Offset, Region, Text};
use tuirun_value::NodeId;
use tuirun_view::{Axis, Selection, TextPosition};

use crate::classes::Overrides;
use crate::scroll::{self, Motion};
use crate::{Content, Ui, dispatch, events, frame, pointer, screens};
pub(crate) use api::{describe_screen, describe_widget};

#[derive(Default)]
pub(crate) struct SelectionState {
    /// The widgets that have a selection, in reading order.
    selected: Vec<NodeId>,
    press: Option<Press>,
}

/// Where the button went down.
#[derive(Clone, Copy)]
struct Press {
    point: Offset,
    /// The widget there and the place in its content, which hold while it scrolls. Absent when no
    /// selection can start there.
    anchor: Option<(NodeId, Offset)>,
}

/// One end of a drag.
struct End {
    /// The widget under it.
    id: NodeId,
    /// The widget whose text it is in, with the character.
    character: Option<(NodeId, Selection)>,
    /// That widget's region, or else just the cell.
    region: Region,
}

/// Where something stands within a container. What is scrolled out of a box further down counts as
/// lying at that box's edge, so that a drag across the box takes it too.
#[derive(Clone, Copy)]
struct Standing {
    region: Region,
    reading_order: (i32, i32, i32),
}

impl Standing {
    fn of(ui: &Ui, container: NodeId, id: NodeId, region: Region) -> Self {
        let boxes = ui.view.lineage(id).take_while(|&it| it != container).skip(1);
        let y = boxes.filter(|&it| ui.view.max_scroll(it).y > 0).fold(region.y, |y, it| {
            let window = ui.view.scrollable_content_region(it);
            y.min(window.bottom() - 1).max(window.y)
        });
        Self { region: Region { y, ..region }, reading_order: (y, region.y, region.x) }
    }
}

/// What the text of `id` is, if it shows text through `render`.
fn text_of(ui: &mut Ui, id: NodeId) -> Option<Rc<Text>> {
    if ui.overrides(id, Overrides::RENDER_LINE) {
        return None;
    }
    let content = frame::render(&mut ui.at(id));
    match ui.report(content)?? {
        Content::Text(text) => Some(text),
        Content::Renderable(_) => None,
    }
}

fn allows_select(ui: &Ui, id: NodeId) -> bool {
    ui.setting(id, "allow_select")
}

fn is_selectable(ui: &Ui, id: NodeId) -> bool {
    allows_select(ui, id) && !ui.view.is_container(id) && ui.view.is_laid_out(id)
}

fn is_enabled(ui: &Ui, screen: NodeId) -> bool {
    ui.app_setting::<bool>("allow_select") && allows_select(ui, screen)
}

/// Where the content of `id` starts on the screen, however it is scrolled.
fn content_origin(ui: &Ui, id: NodeId) -> Offset {
    ui.view.content_region(id).offset() - ui.view.scroll_offset(id)
}

fn end_at(ui: &mut Ui, id: NodeId, point: Offset) -> End {
    if !is_selectable(ui, id) {
        return End { id, character: None, region: Region::new(point.x, point.y, 1, 1) };
    }
    let character = if let Some(text) = text_of(ui, id) {
        ui.view.character_at(id, &text, point)
    } else {
        let cell = point - content_origin(ui, id);
        let start = TextPosition { line: cell.y.max(0) as usize, column: cell.x.max(0) as usize };
        Selection { start, end: TextPosition { column: start.column + 1, ..start } }
    };
    End { id, character: Some((id, character)), region: ui.view.region(id) }
}

/// Follows the mouse over `under`. A widget that captures it takes the drag for itself.
pub(crate) fn follow_mouse(ui: &mut Ui, mouse: Mouse, under: NodeId) {
    let Some(screen) = screens::top(ui) else { return };
    let (point, is_dragging) = (mouse.position, mouse.button != 0 && pointer::captor(ui).is_none());
    match (mouse.action, ui.selection.press) {
        (MouseAction::Down, _) => {
            let may_start = mouse.button == 1 && is_enabled(ui, screen) && allows_select(ui, under);
            let anchor = may_start.then(|| (under, point - content_origin(ui, under)));
            ui.selection.press = Some(Press { point, anchor });
        }
        (MouseAction::Move, Some(Press { anchor: Some((first, place)), .. }))
            if is_dragging && ui.is_mounted(first) =>
        {
            let start = end_at(ui, first, content_origin(ui, first) + place);
            let end = end_at(ui, under, point);
            let within =
                ui.view.lineage(first).find(|&id| ui.view.lineage(under).any(|it| it == id));
            select_between(ui, within.unwrap_or(screen), start, end);
            scroll_at_edge(ui, first, point);
        }
        (MouseAction::Up, Some(press)) => {
            if press.point == point {
                clear(ui);
            }
            end_drag(ui);
        }
        _ => {}
    }
}

/// The button is up, wherever that was.
pub(crate) fn end_drag(ui: &mut Ui) {
    let has_selected = ui.selection.press.take().is_some() && !ui.selection.selected.is_empty();
    if let Some(screen) = screens::top(ui).filter(|_| has_selected) {
        dispatch::post_event(ui, screen, &events::TEXT_SELECTED, []);
    }
}

/// Dragging past the top or bottom of what scrolls brings more of it into view.
fn scroll_at_edge(ui: &mut Ui, first: NodeId, point: Offset) {
    let scrolls = |&id: &NodeId| scroll::is_allowed(ui, id, Axis::Vertical);
    let Some(id) = ui.view.lineage(first).find(scrolls) else { return };
    let window = ui.view.scrollable_content_region(id);
    let beyond = (point.y - window.y).min(0) + (point.y - (window.bottom() - 1)).max(0);
    if beyond != 0 {
        scroll::step(ui, id, Axis::Vertical, f64::from(beyond), Motion::INSTANT);
    }
}

fn select_between(ui: &mut Ui, container: NodeId, a: End, b: End) {
    if let (Some((id, one)), Some((other_id, other))) = (a.character, b.character)
        && id == other_id
    {
        let selection =
            Selection { start: one.start.min(other.start), end: one.end.max(other.end) };
        return replace(ui, vec![(id, selection)]);
    }
    let mut both = [a, b].map(|end| (Standing::of(ui, container, end.id, end.region), end));
    both.sort_by_key(|(standing, _)| standing.reading_order);
    let [(from, first), (to, last)] = both;
    let bounds = from.region.union(to.region);
    let ends = [first.character, last.character].map(|end| end.map(|(id, _)| id));
    // Unlike a drag within one widget, this stops short of the character under its far end.
    let mut between = selectable_in(ui, container);
    between.retain(|&(id, region)| {
        let standing = Standing::of(ui, container, id, region);
        standing.region.overlaps(bounds)
            && (from.reading_order..to.reading_order).contains(&standing.reading_order)
            && !ends.contains(&Some(id))
    });
    let head =
        first.character.map(|(id, it)| (id, Selection { start: it.start, ..Selection::ALL }));
    let tail = last.character.map(|(id, it)| (id, Selection { end: it.start, ..Selection::ALL }));
    let whole = between.into_iter().map(|(id, _)| (id, Selection::ALL));
    replace(ui, head.into_iter().chain(whole).chain(tail).collect());
}

/// `container` and the widgets below it whose text can be selected, in the order of the tree.
fn selectable_in(ui: &mut Ui, container: NodeId) -> Vec<(NodeId, Region)> {
    let selectable = ui.view.subtree(container).filter(|&id| is_selectable(ui, id));
    let mut found: Vec<_> = selectable.map(|id| (id, ui.view.region(id))).collect();
    found.retain(|&(id, _)| ui.view.is_visible(id));

    found
}

fn replace(ui: &mut Ui, selections: Vec<(NodeId, Selection)>) {
    let ids: Vec<NodeId> = selections.iter().map(|&(id, _)| id).collect();
    let kept: rustc_hash::FxHashSet<NodeId> = ids.iter().copied().collect();
    for old in std::mem::replace(&mut ui.selection.selected, ids) {
        if !kept.contains(&old) {
            ui.view.set_selection(old, None);
        }
    }
    for (id, selection) in selections {
        ui.view.set_selection(id, Some(selection));
    }
}

/// A double click selects all of a widget's text, and a triple click all in its container.
pub(crate) fn follow_click(ui: &mut Ui, id: NodeId, chain: u32) {
    if is_selectable(ui, id) && screens::top(ui).is_some_and(|screen| is_enabled(ui, screen)) {
        match chain {
            2 => select_all(ui, id),
            3 => select_all(ui, ui.view.parent(id).unwrap_or(id)),
            _ => {}
        }
    }
}

/// Selects all the text of `id` and of the widgets below it.
pub fn select_all(ui: &mut Ui, id: NodeId) {
    frame::layout(ui);
    let all = selectable_in(ui, id).into_iter().map(|(id, _)| (id, Selection::ALL)).collect();
    replace(ui, all);
}

/// Selects nothing.
pub fn clear(ui: &mut Ui) {
    replace(ui, Vec::new());
}

/// Ends a drag and its selection, as the top screen changes.
pub(crate) fn leave_screen(ui: &mut Ui) {
    ui.selection.press = None;
    clear(ui);
}

/// The text of `id` that `selection` covers, as its native class knows it.
fn text_in(ui: &mut Ui, id: NodeId, selection: Selection) -> Option<String> {
    let own = ui.with_widget(id, |widget, cx| Ok(widget.selected_text(cx, selection)));
    ui.report(own).flatten().or_else(|| {
        let text = text_of(ui, id)?;
        Some(text.as_str()[selection.bytes_in(text.as_str())].to_owned())
    })
}

/// The selected text, with a line break between widgets, if there is any.
pub fn selected_text(ui: &mut Ui) -> Option<String> {
    let mut text = String::new();
    for id in ui.selection.selected.clone() {
        let Some(selection) = ui.view.selection(id).filter(|_| ui.is_mounted(id)) else { continue };
        let part = match ui.overrides(id, Overrides::GET_SELECTION) {
            true => ui
                .call_script(id, "get_selection", &[api::to_value(selection)])
                .as_str()
                .map(str::to_owned),
            false => text_in(ui, id, selection),
        };
        if let Some(part) = part {
            text.push_str(&part);
            // Such a widget, as a list's bullet is, belongs on one line with the next.
            text.extend((!ui.setting::<bool>(id, "is_selected_inline")).then_some('\n'));
        }
    }
    Some(text.trim_end_matches('\n').to_owned()).filter(|text| !text.is_empty())
}
