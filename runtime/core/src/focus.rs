//! Which widget of each screen has the focus, and the order in which it moves.

use rustc_hash::FxHashMap;
use tuirun_css::PseudoClasses;
use tuirun_value::NodeId;

use crate::classes::Overrides;
use crate::node::Life;
use crate::query::Selector;
use crate::scroll::{self, Motion, Reveal};
use crate::{Message, Ui, bindings, dispatch, events, frame, screens};

#[derive(Default)]
pub(crate) struct FocusState {
    by_screen: FxHashMap<NodeId, NodeId>,
    /// What had the focus when the terminal lost it.
    before_app_blur: Option<NodeId>,
}

/// The focused widget of the top screen.
pub fn focused(ui: &Ui) -> Option<NodeId> {
    focused_on(ui, screens::top(ui)?)
}

/// The focused widget of `screen`.
pub fn focused_on(ui: &Ui, screen: NodeId) -> Option<NodeId> {
    ui.focus.by_screen.get(&screen).copied()
}

fn allows(ui: &mut Ui, id: NodeId, overridden: Overrides, method: &str, setting: &str) -> bool {
    match ui.class_of(id) {
        Ok(class) if class.own.overrides.contains(overridden) => {
            ui.call_script(id, method, &[]).is_truthy()
        }
        _ => ui.setting(id, setting),
    }
}

/// Asks `id` whether it takes the focus at all, and has `:can-focus` follow its answer.
pub(crate) fn allows_focus(ui: &mut Ui, id: NodeId) -> bool {
    let allowed = allows(ui, id, Overrides::ALLOW_FOCUS, "allow_focus", "can_focus");
    if ui.overrides(id, Overrides::ALLOW_FOCUS) {
        ui.view.set_state(id, PseudoClasses::CAN_FOCUS, allowed);
    }
    allowed
}

/// Whether `id` can take the focus now.
pub fn is_focusable(ui: &mut Ui, id: NodeId) -> bool {
    allows_focus(ui, id)
        && ui.is_mounted(id)
        && ui.view.cover(id).is_none()
        && !ui.view.is_disabled(id)
        && ui.view.is_visible(id)
}

/// `id` or its nearest ancestor that can take the focus now.
pub(crate) fn nearest_focusable(ui: &mut Ui, id: NodeId) -> Option<NodeId> {
    let lineage: Vec<NodeId> = ui.view.lineage(id).collect();
    lineage.into_iter().find(|id| is_focusable(ui, *id))
}

/// Gives the focus of its screen to `id`, if it can take it.
pub fn focus(ui: &mut Ui, id: NodeId, scroll_visible: bool) {
    if let Some(screen) = ui.view.screen_of(id).filter(|_| is_focusable(ui, id)) {
        let is_new = focused_on(ui, screen) != Some(id);
        set(ui, screen, Some(id), false);
        if scroll_visible && is_new {
            reveal(ui, id);
        }
    }
}

/// Centres the newly focused `id`, unless all of it is in view already.
fn reveal(ui: &mut Ui, id: NodeId) {
    ui.at(id).after_refresh(move |cx| {
        let screen = cx.view.screen_of(id).filter(|&screen| focused_on(cx, screen) == Some(id));
        if let Some(screen) = screen.filter(|_| !scroll::can_view_entire(cx, id)) {
            let centred = Reveal { center: true, ..Reveal::default() };
            scroll::to_widget(cx.ui, screen, id, centred, Motion::default());
        }
        Ok(())
    });
}

/// Leaves `screen` with no focused widget.
pub fn clear(ui: &mut Ui, screen: NodeId) {
    set(ui, screen, None, false);
}

fn set(ui: &mut Ui, screen: NodeId, new: Option<NodeId>, from_app_focus: bool) {
    let old = match new {
        Some(id) => ui.focus.by_screen.insert(screen, id),
        None => ui.focus.by_screen.remove(&screen),
    };
    if old == new {
        return;
    }
    if let Some(old) = old {
        announce(ui, old, Message::new(&events::BLUR, Vec::new()));
    }
    if let Some(new) = new {
        announce(ui, new, Message::new(&events::FOCUS, vec![from_app_focus.into()]));
    }
    bindings::refresh(ui);
}

fn announce(ui: &mut Ui, id: NodeId, event: Message) {
    let has_focus = event.is(&events::FOCUS);
    ui.view.set_state(id, PseudoClasses::FOCUS, has_focus);
    ui.view.refresh(id);
    dispatch::post(ui, id, event.from(id));
    if let Some(parent) = ui.view.parent(id).filter(|_| ui.is_mounted(id)) {
        let kind = if has_focus { &events::DESCENDANT_FOCUS } else { &events::DESCENDANT_BLUR };
        dispatch::post(ui, parent, Message::new(kind, vec![id.into()]).from(id));
    }
}

/// The widgets that Tab visits on `screen`, in order: each container's by position.
pub fn chain(ui: &mut Ui, screen: NodeId) -> Vec<NodeId> {
    let mut found = chain_with_leaving(ui, screen);
    found.retain(|id| ui.is_mounted(*id));
    found
}

/// The same, with the widgets that are being removed still in their places.
fn chain_with_leaving(ui: &mut Ui, screen: NodeId) -> Vec<NodeId> {
    let (root, mut found) = (root_of_chain(ui, screen), Vec::new());
    for id in children_in_order(ui, root) {
        collect(ui, id, &mut found);
    }
    if let Some(maximized) = ui.view.maximized(screen).map(|it| it.node) {
        found.retain(|id| ui.view.lineage(*id).any(|above| above == maximized));
    }
    found
}

/// What the focus may not leave: `screen`, or a widget that traps it.
fn root_of_chain(ui: &mut Ui, screen: NodeId) -> NodeId {
    frame::layout(ui);
    let focused = focused_on(ui, screen).unwrap_or(screen);
    ui.view.lineage(focused).find(|id| ui.setting(*id, "traps_focus")).unwrap_or(screen)
}

/// The children of `parent` that Tab can reach, by position.
fn children_in_order(ui: &mut Ui, parent: NodeId) -> Vec<NodeId> {
    let mut children = ui.view.children(parent).to_vec();
    children.retain(|id| {
        ui.life(*id) > Life::Draft && !ui.view.states(*id).contains(PseudoClasses::DISABLED)
    });
    children.retain(|id| ui.view.is_displayed(*id) && ui.view.cover(*id).is_none());
    children.sort_by_cached_key(|id| {
        let (region, margin) = (ui.view.virtual_region(*id), ui.view.styles(*id).margin);
        (region.y.saturating_sub(margin.top), region.x.saturating_sub(margin.left))
    });
    children
}

fn is_stop(ui: &mut Ui, id: NodeId) -> bool {
    allows_focus(ui, id) && ui.view.is_visible(id)
}

fn lets_focus_in(ui: &mut Ui, id: NodeId) -> bool {
    let overridden = Overrides::ALLOW_FOCUS_CHILDREN;
    !ui.view.children(id).is_empty()
        && allows(ui, id, overridden, "allow_focus_children", "can_focus_children")
}

/// Adds the part of the chain that starts at `id` and lies within it.
fn collect(ui: &mut Ui, id: NodeId, found: &mut Vec<NodeId>) {
    if is_stop(ui, id) {
        found.push(id);
    }
    if lets_focus_in(ui, id) {
        for child in children_in_order(ui, id) {
            collect(ui, child, found);
        }
    }
}

/// The neighbour of the focused widget in the chain, found without working out all of it. None at
/// an end of the chain, or when the focus is outside it.
fn neighbour(ui: &mut Ui, screen: NodeId, forwards: bool) -> Option<NodeId> {
    let root = root_of_chain(ui, screen);
    let current = focused_on(ui, screen).filter(|_| ui.view.maximized(screen).is_none())?;
    let path: Vec<NodeId> = ui.view.lineage(current).take_while(|id| *id != root).collect();
    // For each widget on the way up, its siblings and its place among them.
    let mut levels = Vec::new();
    for &id in &path {
        let parent = ui.view.parent(id).filter(|it| *it == root || lets_focus_in(ui, *it))?;
        let siblings = children_in_order(ui, parent);
        levels.push((parent, siblings.iter().position(|it| *it == id)?, siblings));
    }
    if levels.is_empty() || !is_stop(ui, current) || !ui.is_mounted(current) {
        return None;
    }
    let nearest_in = |ui: &mut Ui, id| {
        let mut found = Vec::new();
        collect(ui, id, &mut found);
        found.retain(|id| *id != current && ui.is_mounted(*id));
        if forwards { found.first().copied() } else { found.last().copied() }
    };
    if forwards {
        let after = levels.iter().flat_map(|(_, place, siblings)| &siblings[place + 1..]);
        return [current].iter().chain(after).find_map(|id| nearest_in(ui, *id));
    }
    levels.iter().find_map(|&(parent, place, ref siblings)| {
        let before = siblings[..place].iter().rev().find_map(|id| nearest_in(ui, *id));
        before.or_else(|| (parent != root && is_stop(ui, parent)).then_some(parent))
    })
}

/// Moves the focus to the next or the previous widget that matches, and gives that widget.
pub fn step(
    ui: &mut Ui,
    screen: NodeId,
    forwards: bool,
    selector: Option<&Selector>,
) -> Option<NodeId> {
    let is_wanted = |ui: &Ui, id| selector.is_none_or(|selector| selector.matches(ui, id));
    if let Some(next) = neighbour(ui, screen, forwards).filter(|id| is_wanted(ui, *id)) {
        focus(ui, next, true);
        return focused_on(ui, screen);
    }
    let mut order = chain(ui, screen);
    if !forwards {
        order.reverse();
    }
    let current = focused_on(ui, screen);
    if let Some(index) = order.iter().position(|id| Some(*id) == current) {
        order.rotate_left(index + 1);
    }
    match order.iter().find(|id| is_wanted(ui, **id)) {
        Some(&next) => focus(ui, next, true),
        None if order.is_empty() => {}
        None => clear(ui, screen),
    }
    focused_on(ui, screen)
}

/// Focuses the first widget of `screen` that its `auto_focus` matches, unless one has the focus.
pub(crate) fn auto_focus(ui: &mut Ui, screen: NodeId) -> tuirun_value::Result {
    let own = ui.setting::<Option<String>>(screen, "auto_focus");
    let selector = own.or_else(|| ui.setting(ui.view.root()?, "auto_focus")).unwrap_or_default();
    if selector.is_empty() || focused_on(ui, screen).is_some() || !ui.app.has_focus() {
        return Ok(());
    }
    let selector = Selector::parse(&selector).map_err(|error| error.prefixed("`auto_focus` "))?;
    let candidates: Vec<NodeId> = ui.view.subtree(screen).skip(1).collect();
    let first =
        candidates.into_iter().find(|id| selector.matches(ui, *id) && is_focusable(ui, *id));
    first.into_iter().for_each(|id| focus(ui, id, true));
    Ok(())
}

/// Takes the focus from `id`, if it has it, and passes it to the widget before.
pub fn blur(ui: &mut Ui, id: NodeId) {
    let Some(screen) = ui.view.screen_of(id).filter(|it| focused_on(ui, *it) == Some(id)) else {
        return;
    };
    let mut order = chain_with_leaving(ui, screen);
    let heir = match order.iter().position(|each| *each == id) {
        Some(index) => {
            order.rotate_left(index);
            order.into_iter().rfind(|each| *each != id && ui.is_mounted(*each))
        }
        None => {
            let siblings = ui.view.parent(id).map(|parent| ui.view.children(parent).to_vec());
            let mut others = siblings.into_iter().flatten().filter(|sibling| *sibling != id);
            others.find(|sibling| is_focusable(ui, *sibling) && ui.view.is_displayed(*sibling))
        }
    };
    match heir {
        Some(heir) => focus(ui, heir, true),
        None => clear(ui, screen),
    }
}

/// Takes the focus from `id` and from all below it, as they are disabled or covered.
pub fn blur_within(ui: &mut Ui, id: NodeId) {
    let focused = ui.view.screen_of(id).and_then(|screen| focused_on(ui, screen));
    if let Some(focused) = focused.filter(|it| ui.view.lineage(*it).any(|above| above == id)) {
        blur(ui, focused);
    }
}

/// Takes the focus from the widgets that are being removed.
pub(crate) fn leave(ui: &mut Ui) {
    for (screen, id) in ui.focus.by_screen.clone() {
        if !ui.is_mounted(screen) {
            ui.focus.by_screen.remove(&screen);
        } else if !ui.is_mounted(id) {
            blur(ui, id);
        }
    }
}

/// Follows the terminal's own focus: the focused widget loses and regains it with the window.
pub(crate) fn follow_window(ui: &mut Ui, has_focus: bool) {
    let Some(screen) = screens::top(ui) else { return };
    if !has_focus {
        ui.focus.before_app_blur = focused_on(ui, screen);
        clear(ui, screen);
    } else if let Some(id) = ui.focus.before_app_blur.take()
        && ui.view.screen_of(id) == Some(screen)
        && focused_on(ui, screen).is_none()
        && is_focusable(ui, id)
    {
        set(ui, screen, Some(id), true);
    }
}
