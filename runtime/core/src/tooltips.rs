//! Showing a widget's tooltip once the pointer rests on it.

use tuirun_value::{NodeId, Result, Value};

use crate::timers::{self, TimerId};
use crate::{Context, Ui, pointer, screens};

#[derive(Default)]
pub(crate) struct TooltipState {
    /// The widget that the pointer last moved on.
    subject: Option<NodeId>,
    delay: TimerId,
    /// The Tooltip, while it is displayed.
    shown: Option<NodeId>,
}

/// Starts the wait afresh as the pointer moves on `widget`. A move on the widget whose tooltip is
/// up only puts that away.
pub(crate) fn follow_move(ui: &mut Ui, widget: NodeId) {
    let dismisses = ui.tooltip.shown.is_some() && ui.tooltip.subject == Some(widget);
    cancel(ui);
    if !dismisses && ui.app_setting("show_tooltips") {
        ui.tooltip.subject = Some(widget);
        ui.tooltip.delay = timers::once(ui, widget, ui.app_setting("tooltip_delay"), show);
    }
}

/// Puts the tooltip away if layout has brought another widget under the pointer.
pub(crate) fn follow_layout(ui: &mut Ui, under: Option<NodeId>) {
    if ui.tooltip.subject.is_some() && ui.tooltip.subject != under {
        cancel(ui);
    }
}

/// Shows the new `tooltip` of the widget of `cx`, if its old one is up.
pub(crate) fn follow_change(cx: &mut Context) -> Result {
    let lineage = cx.tooltip.subject.into_iter().flat_map(|subject| cx.view.lineage(subject));
    let concerns_subject = { lineage }.any(|id| id == cx.id);
    if let Some(subject) =
        cx.tooltip.subject.filter(|_| concerns_subject && cx.tooltip.shown.is_some())
    {
        cx.ui.at(subject).later(show);
    }
    Ok(())
}

/// Puts the tooltip away, if it is up.
pub(crate) fn hide(ui: &mut Ui) {
    if let Some(tooltip) = ui.tooltip.shown.take().filter(|id| ui.is_mounted(*id)) {
        let hidden = ui.set(tooltip, "display", false);
        ui.report(hidden);
    }
}

/// Puts the tooltip away, and stops waiting to show one.
pub(crate) fn cancel(ui: &mut Ui) {
    timers::stop(ui, ui.tooltip.delay);
    ui.tooltip.subject = None;
    hide(ui);
}

/// The nearest `tooltip` at or above `widget`, or nil.
fn content_for(ui: &Ui, widget: NodeId) -> Value {
    let mut contents = ui.view.lineage(widget).map(|id| ui.setting::<Value>(id, "tooltip"));
    contents.find(Value::is_truthy).unwrap_or_default()
}

fn show(cx: &mut Context) -> Result {
    let content = content_for(cx, cx.id);
    let is_wanted = !content.is_nil() && cx.tooltip.subject == Some(cx.id);
    let Some(screen) = cx.view.screen_of(cx.id).filter(|_| is_wanted) else {
        hide(cx);
        return Ok(());
    };
    let tooltip = screens::system_part(cx, screen, "Tooltip")?;
    cx.tooltip.shown = Some(tooltip);
    let position = pointer::position(cx);
    cx.view.set_screen_position(tooltip, position);
    cx.set(tooltip, "content", content)?;
    cx.set(tooltip, "display", true)
}
