//! The stack of screens in each mode.

use rustc_hash::{FxHashMap, FxHashSet};
use tuirun_value::{Error, NodeId, Result, Table, Value, bail};
use tuirun_view::Maximized;

use crate::query::{self, Selector};
use crate::{ModalScreen, Ui, bindings, dispatch, events, pointer, tree};

/// How many screens one stack can hold.
const MOST_SCREENS: usize = 1000;

#[derive(Default)]
pub(crate) struct Screens {
    stacks: FxHashMap<String, Vec<NodeId>>,
    mode: String,
    /// The screen that the app composed into.
    default: Option<NodeId>,
    /// Screens that live on while they are in no stack.
    kept: FxHashSet<NodeId>,
}

/// The mode that is shown.
pub fn mode(ui: &Ui) -> &str {
    &ui.screens.mode
}

/// The screens of `mode`, bottom first.
pub fn stack_of<'a>(ui: &'a Ui, mode: &str) -> &'a [NodeId] {
    ui.screens.stacks.get(mode).map_or(&[], Vec::as_slice)
}

/// The screens of the mode that is shown, bottom first.
pub fn stack(ui: &Ui) -> &[NodeId] {
    stack_of(ui, mode(ui))
}

fn stack_mut(ui: &mut Ui) -> &mut Vec<NodeId> {
    ui.screens.stacks.entry(ui.screens.mode.clone()).or_default()
}

/// The screen that takes input.
pub fn top(ui: &Ui) -> Option<NodeId> {
    stack(ui).last().copied()
}

/// The screen that takes input, or an error when the app is not running.
pub fn expect_top(ui: &Ui) -> Result<NodeId> {
    top(ui).ok_or_else(|| Error::new("the app has no screen yet; do this in `on_mount` or later"))
}

/// The screen that the app composed into, unless that has gone.
pub fn first(ui: &Ui) -> Option<NodeId> {
    ui.screens.default.filter(|id| ui.is_mounted(*id))
}

/// The screen that the app composed into, or the top one once that has gone.
pub fn default(ui: &Ui) -> Result<NodeId> {
    first(ui).map_or_else(|| expect_top(ui), Ok)
}

/// Whether `screen` shuts out the app's bindings.
pub fn is_modal(ui: &Ui, screen: NodeId) -> bool {
    ui.is::<ModalScreen>(screen)
}

/// Whether the user is at the screen of `id`: it is on top, in a window that has the focus.
pub fn is_in_use(ui: &Ui, id: NodeId) -> bool {
    ui.app.has_focus() && ui.view.screen_of(id) == top(ui)
}

/// The widget of the native class `name` that the runtime has added to `screen`.
pub(crate) fn find_system_part(ui: &Ui, screen: NodeId, name: &str) -> Option<NodeId> {
    let is_it = |id: &NodeId| {
        ui.view.has_class(*id, tree::SYSTEM_CLASS)
            && ui.class_of(*id).is_ok_and(|class| class.native.name == name)
    };
    ui.view.children(screen).iter().copied().rfind(is_it)
}

/// The same, added now if need be, so that a screen pays only for the parts that it uses.
pub(crate) fn system_part(ui: &mut Ui, screen: NodeId, name: &str) -> Result<NodeId> {
    if let Some(part) = find_system_part(ui, screen, name) {
        return Ok(part);
    }
    let part = crate::create::make_named(ui, name, &[], &[])?;
    ui.view.set_class(part, tree::SYSTEM_CLASS, true);
    tree::mount(ui, screen, &[part], usize::MAX).map(|()| part)
}

/// Whether `screen` is in the stack of any mode.
pub fn is_stacked(ui: &Ui, screen: NodeId) -> bool {
    ui.screens.stacks.values().flatten().any(|id| *id == screen)
}

/// Keeps `screen` alive while it is in no stack, or ceases to.
pub fn keep(ui: &mut Ui, screen: NodeId, on: bool) -> Result {
    if on {
        ui.screens.kept.insert(screen);
        return Ok(());
    }
    if is_stacked(ui, screen) {
        bail!("{} is on the screen stack; pop it first", ui.label(screen));
    }
    ui.screens.kept.remove(&screen);
    tree::remove(ui, &[screen])
}

/// Changes the stacks with `change`, and tells the old and the new top screen.
fn transition(ui: &mut Ui, change: impl FnOnce(&mut Ui) -> Vec<NodeId>) -> Result {
    tree::check_unfrozen(ui)?;
    let root = ui.view.root().filter(|root| ui.is_mounted(*root));
    let root =
        root.ok_or_else(|| Error::new("the app is not running; do this in `on_mount` or later"))?;
    let old = top(ui);
    let dropped = change(ui);
    let new = top(ui);
    if let Some(old) = old.filter(|_| old != new) {
        pointer::leave_screen(ui);
        ui.view.set_class(old, "-screen-suspended", true);
        dispatch::deliver(ui, old, &mut crate::Message::new(&events::SCREEN_SUSPEND, Vec::new()));
    }
    if let Some(new) = new.filter(|_| old != new) {
        ui.view.set_class(new, "-screen-suspended", false);
        apply_breakpoints(ui, new);
        let is_fresh = !ui.is_mounted(new);
        if is_fresh {
            tree::mount(ui, root, &[new], usize::MAX)?;
        }
        // The app's first screen is still empty here, and so has nothing to focus yet.
        if is_fresh && old.is_some() && top(ui) == Some(new) {
            dispatch::deliver(
                ui,
                new,
                &mut crate::Message::new(&events::SCREEN_RESUME, Vec::new()),
            );
        } else {
            dispatch::post_event(ui, new, &events::SCREEN_RESUME, []);
        }
        crate::notifications::refresh(ui);
        bindings::refresh(ui);
    }
    let is_unwanted = |id: &NodeId| !ui.screens.kept.contains(id) && !is_stacked(ui, *id);
    let unwanted: Vec<NodeId> = dropped.into_iter().filter(is_unwanted).collect();
    tree::remove(ui, &unwanted)
}

fn check_showable(ui: &Ui, screen: NodeId) -> Result {
    if ui.life(screen) > crate::node::Life::Mounted {
        bail!("this screen was removed when it left the stack; make a new one, or install it");
    }
    Ok(())
}

/// Shows `screen` on top.
pub fn push(ui: &mut Ui, screen: NodeId) -> Result {
    check_showable(ui, screen)?;
    if stack(ui).len() >= MOST_SCREENS {
        bail!("the stack holds {MOST_SCREENS} screens; use `switch_screen`, or pop some");
    }
    transition(ui, |ui| {
        stack_mut(ui).push(screen);
        Vec::new()
    })
}

/// Takes the top screen away.
pub fn pop(ui: &mut Ui) -> Result {
    if stack(ui).len() <= 1 {
        bail!("the last screen cannot be popped; use `exit` to end the app");
    }
    transition(ui, |ui| stack_mut(ui).pop().into_iter().collect())
}

/// Takes `screen` out of its stack, though others lie above it or its mode is not shown.
pub fn withdraw(ui: &mut Ui, screen: NodeId) -> Result {
    let place = ui.screens.stacks.iter().find_map(|(mode, stack)| {
        let index = stack.iter().rposition(|id| *id == screen).filter(|_| stack.len() > 1)?;
        Some((mode.clone(), index))
    });
    let Some((mode, index)) = place else {
        bail!("the last screen cannot be dismissed; use `exit` to end the app");
    };
    transition(ui, |ui| vec![ui.screens.stacks.entry(mode).or_default().remove(index)])
}

/// Replaces the top screen.
pub fn switch(ui: &mut Ui, screen: NodeId) -> Result {
    check_showable(ui, screen)?;
    transition(ui, |ui| {
        let old = stack_mut(ui).pop();
        stack_mut(ui).push(screen);
        old.into_iter().collect()
    })
}

/// Shows the stack of `mode`, which starts with `first` if it is empty.
pub fn switch_mode(ui: &mut Ui, mode: &str, first: Option<NodeId>) -> Result {
    first.map_or(Ok(()), |screen| check_showable(ui, screen))?;
    transition(ui, |ui| {
        mode.clone_into(&mut ui.screens.mode);
        ui.screens.default = ui.screens.default.or(first);
        stack_mut(ui).extend(first);
        Vec::new()
    })
}

/// Removes the screens of a mode that is not shown.
pub fn remove_mode(ui: &mut Ui, mode: &str) -> Result {
    if mode == ui.screens.mode {
        bail!("the mode `{mode}` is shown; switch to another first");
    }
    transition(ui, |ui| ui.screens.stacks.remove(mode).unwrap_or_default())
}

/// Gives `screen` the class of the widest and of the tallest breakpoint that fits the terminal.
pub(crate) fn apply_breakpoints(ui: &mut Ui, screen: NodeId) {
    let size = ui.app.size;
    for (setting, length) in
        [("horizontal_breakpoints", size.width), ("vertical_breakpoints", size.height)]
    {
        let own: Option<Vec<Table>> = ui.setting(screen, setting);
        let breakpoints = own.or_else(|| ui.app_setting(setting)).unwrap_or_default();
        let pairs: Vec<(f64, Value)> = (breakpoints.iter().map(|pair| pair.items()))
            .filter_map(|pair| Some((pair.first()?.as_number()?, pair.get(1)?.clone())))
            .collect();
        let fitting = pairs.iter().filter(|(least, _)| *least <= f64::from(length));
        let chosen = fitting.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, name)| name);
        for (_, name) in &pairs {
            ui.view.set_class(screen, name.to_string().as_str(), Some(name) == chosen);
        }
    }
}

/// Whether `id` may have a screen to itself.
pub fn allows_maximize(ui: &Ui, id: NodeId) -> bool {
    ui.setting::<Option<bool>>(id, "allow_maximize").unwrap_or_else(|| ui.setting(id, "can_focus"))
}

/// Gives `screen` to `widget` alone, or with `container` to its nearest ancestor that allows that.
pub fn maximize(ui: &mut Ui, screen: NodeId, widget: NodeId, container: bool) -> Result<bool> {
    if !allows_maximize(ui, widget) {
        return Ok(false);
    }
    let above = ui.view.lineage(widget).skip(1).take_while(|id| container && *id != screen);
    let node = { above }.find(|id| allows_maximize(ui, *id)).unwrap_or(widget);
    let own: Option<String> = ui.setting(screen, "allow_in_maximized_view");
    let allowed = own.unwrap_or_else(|| ui.app_setting("allow_in_maximized_view"));
    let allowed = if allowed.is_empty() { None } else { Some(Selector::parse(&allowed)?) };
    let stays = |id: &NodeId| {
        *id != node
            && (ui.view.has_class(*id, tree::SYSTEM_CLASS)
                || allowed.as_ref().is_some_and(|it| it.matches(ui, *id)))
    };
    let companions = query::descendants(ui, screen).filter(stays).collect();
    set_maximized(ui, screen, Some(Maximized { node, companions }));
    Ok(true)
}

/// Gives `screen` back to all its widgets.
pub fn minimize(ui: &mut Ui, screen: NodeId) {
    set_maximized(ui, screen, None);
}

fn set_maximized(ui: &mut Ui, screen: NodeId, maximized: Option<Maximized>) {
    if let Some(old) = ui.view.maximized(screen).map(|old| old.node) {
        ui.view.set_class(old, "-maximized", false);
    }
    if let Some(new) = &maximized {
        ui.view.set_class(new.node, "-maximized", true);
    }
    ui.view.set_class(screen, "-maximized-view", maximized.is_some());
    ui.view.set_maximized(screen, maximized);
    bindings::refresh(ui);
}

/// Minimizes, if a widget is maximized and Escape is allowed to, and says whether it did.
pub(crate) fn minimize_on_escape(ui: &mut Ui, screen: NodeId) -> bool {
    let own: Option<bool> = ui.setting(screen, "escape_to_minimize");
    let applies = ui.view.maximized(screen).is_some()
        && own.unwrap_or_else(|| ui.app_setting("escape_to_minimize"));
    if applies {
        minimize(ui, screen);
    }
    applies
}
