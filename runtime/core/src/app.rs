//! Starting, feeding and stopping the app.

use std::time::Duration;

use rustc_hash::FxHashMap;
use tuirun_css::PseudoClasses;
use tuirun_text::input::Input;
use tuirun_text::{Offset, Size};
use tuirun_value::{FromValue, NodeId, Result, Value, bail};

use crate::node::Life;
use crate::{
    Binding, Message, Ui, animation, bindings, classes, dispatch, events, focus, frame, keyboard,
    pointer, screens, timers, tree, work,
};

/// Something for the driver to do at the terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    /// Ring the bell.
    Bell,
    /// Put text on the clipboard.
    Copy(String),
    /// Give the mouse pointer the shape with this CSS name.
    Pointer(&'static str),
    /// Stop the process, as ctrl+z does in a shell.
    StopProcess,
}

/// How the app asked to end.
#[derive(Clone, Debug, Default)]
pub struct Exit {
    /// What `run` gives.
    pub result: Value,
    /// The process's exit status.
    pub return_code: u8,
    /// What to print once the terminal is restored.
    pub message: Value,
}

/// Where and how an app runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct Surroundings {
    /// The terminal's size.
    pub size: Size,
    /// Whether it is drawn below the prompt.
    pub is_inline: bool,
    /// Whether there is no terminal, so that time is virtual and carets do not blink.
    pub is_headless: bool,
}

/// The running app's own state.
#[derive(Default)]
pub struct AppState {
    /// The terminal's size.
    pub size: Size,
    /// Whether it is drawn below the prompt.
    pub is_inline: bool,
    /// Whether there is no terminal, so that time is virtual and carets do not blink.
    pub is_headless: bool,
    /// When it started, by the clock of [`Ui::now`].
    pub started: Duration,
    /// Set once it has asked to end.
    pub exit: Option<Exit>,
    /// What the driver has yet to do.
    pub requests: Vec<Request>,
    /// The text that was copied last.
    pub clipboard: String,
    /// Where a caret or a script last put the terminal's cursor.
    pub(crate) cursor: Option<Offset>,
    /// Other keys for the bindings with these ids.
    pub(crate) keymap: FxHashMap<String, String>,
    is_blurred: bool,
}

impl AppState {
    /// Whether the terminal's window has the focus.
    pub fn has_focus(&self) -> bool {
        !self.is_blurred
    }

    /// Puts `text` on the clipboard.
    pub fn copy(&mut self, text: &str) {
        text.clone_into(&mut self.clipboard);
        self.requests.push(Request::Copy(text.to_owned()));
    }
}

impl Ui {
    /// A setting of the running app.
    pub fn app_setting<T: FromValue + Default>(&self, name: &str) -> T {
        self.view.root().map(|root| self.setting(root, name)).unwrap_or_default()
    }
}

/// Whether an app is running.
pub fn is_running(ui: &Ui) -> bool {
    ui.view.root().is_some_and(|root| ui.is_mounted(root))
}

/// Makes `app` the running app: loads its stylesheets, and composes and mounts its first screen.
pub fn start(ui: &mut Ui, app: NodeId, surroundings: Surroundings) -> Result {
    if ui.life(app) != Life::Draft {
        bail!("this app has run already; make a new one");
    }
    let Surroundings { size, is_inline, is_headless } = surroundings;
    let keymap = std::mem::take(&mut ui.app.keymap);
    *ui.app =
        AppState { size, is_inline, is_headless, keymap, started: ui.now, ..AppState::default() };
    ui.classes.forget_styles();
    let (class, css_paths) = (ui.node(app)?.class, ui.setting::<Vec<String>>(app, "css_path"));
    ui.classes.give_css_paths(class, &css_paths);
    ui.view.set_root(app);
    ui.view.set_state(app, PseudoClasses::FOCUS, true);
    crate::themes::start(ui, app)?;
    ui.set_life(app, Life::Composed);
    let styled = classes::install_css(ui, app);
    ui.report(styled);
    // The app's first styles are no change to animate.
    ui.view.take_transitions();
    bind_palette(ui, app)?;
    dispatch::deliver(ui, app, &mut Message::new(&events::LOAD, Vec::new()));
    let mode: String = ui.setting(app, "default_mode");
    let Value::Node(screen) = ui.call_script(app, "get_mode_screen", &[mode.as_str().into()])
    else {
        return Ok(());
    };
    screens::switch_mode(ui, &mode, Some(screen))?;
    let composed =
        tree::compose(ui, app).and_then(|children| tree::mount(ui, screen, &children, usize::MAX));
    let composed =
        composed.map_err(|error| error.prefixed(format_args!("{}:compose: ", ui.label(app))));
    ui.report(composed);
    tree::announce(ui, app);
    announce_start(ui, app);
    Ok(())
}

/// Sends the events that follow the app's Mount.
pub(crate) fn announce_start(ui: &mut Ui, app: NodeId) {
    announce_size(ui, app);
    ui.at(app).after_refresh(|cx| {
        cx.post(&events::READY, []);
        Ok(())
    });
}

fn bind_palette(ui: &mut Ui, app: NodeId) -> Result {
    let opens_palette = |binding: &Binding| binding.action.ends_with("command_palette");
    if !ui.setting::<bool>(app, "enable_command_palette")
        || bindings::of_node(ui, app).iter().any(opens_palette)
    {
        return Ok(());
    }
    let binding = Binding::new(
        &ui.setting::<String>(app, "command_palette_binding"),
        "command_palette",
        "palette",
    );
    let key_display = ui.setting(app, "command_palette_display");
    bindings::bind(
        ui,
        app,
        Binding { key_display, ..binding.priority().tooltip("Open the command palette") },
    )
}

fn announce_size(ui: &mut Ui, app: NodeId) {
    let size = ui.app.size;
    dispatch::post_event(ui, app, &events::RESIZE, [size.into(), size.into(), size.into()]);
}

/// Handles one thing that the user did, with all the messages that follow from it.
pub fn feed(ui: &mut Ui, input: Input) {
    let Some(app) = ui.view.root().filter(|_| is_running(ui) && ui.app.exit.is_none()) else {
        return;
    };
    match input {
        Input::Key(key) => {
            set_window_focus(ui, app, true);
            let pressed = keyboard::press(ui, key);
            ui.report(pressed);
        }
        Input::Paste(text) => keyboard::paste(ui, text),
        Input::Mouse(mouse) => {
            if mouse.action == tuirun_text::input::MouseAction::Down {
                set_window_focus(ui, app, true);
            }
            pointer::handle(ui, mouse);
        }
        Input::Resize(size) => resize(ui, size),
        Input::Focus(has_focus) => set_window_focus(ui, app, has_focus),
    }
    dispatch::drain(ui);
}

/// Gives the app another size.
pub fn resize(ui: &mut Ui, size: Size) {
    if let Some(app) = ui.view.root().filter(|_| size != ui.app.size) {
        ui.app.size = size;
        for screen in screens::stack(ui).to_vec() {
            screens::apply_breakpoints(ui, screen);
        }
        announce_size(ui, app);
    }
}

fn set_window_focus(ui: &mut Ui, app: NodeId, has_focus: bool) {
    if ui.app.has_focus() != has_focus {
        ui.app.is_blurred = !has_focus;
        ui.view.set_state(app, PseudoClasses::FOCUS, has_focus);
        dispatch::post_event(
            ui,
            app,
            if has_focus { &events::APP_FOCUS } else { &events::APP_BLUR },
            [],
        );
        focus::follow_window(ui, has_focus);
    }
}

/// Does all that is due at [`Ui::now`], and lays out the result.
pub fn turn(ui: &mut Ui) {
    work::collect(ui);
    timers::run_due(ui);
    animation::advance(ui);
    frame::settle(ui);
    if ui.queue.awaits_refresh() {
        ui.queue.release_after_refresh();
        frame::settle(ui);
    }
    if ui.queue.is_empty() {
        tree::free_removed(ui);
    }
}

/// When the next turn is needed, if nothing else happens first.
pub fn next_turn(ui: &Ui) -> Option<Duration> {
    if ui.queue.is_empty() && !ui.queue.awaits_refresh() {
        timers::next_due(ui).into_iter().chain(animation::next_due(ui)).min()
    } else {
        Some(ui.now)
    }
}

/// Unmounts the running app. Its own fields stay readable.
pub fn stop(ui: &mut Ui) -> Result {
    let Some(app) = ui.view.root().filter(|_| is_running(ui)) else { return Ok(()) };
    let screens = ui.view.children(app).to_vec();
    tree::remove(ui, &screens)?;
    ui.set_life(app, Life::Leaving);
    dispatch::deliver(ui, app, &mut Message::new(&events::UNMOUNT, Vec::new()));
    ui.hook("stop", &[app.into()]);
    ui.set_life(app, Life::Removed);
    tree::free_removed(ui);
    dispatch::clear(ui);
    ui.app.keymap.clear();
    (ui.notifications, ui.tooltip) = Default::default();
    (ui.screens, ui.focus, ui.pointer, ui.timers, ui.animator) = Default::default();
    Ok(())
}
