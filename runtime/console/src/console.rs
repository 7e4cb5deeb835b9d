//! The console: where lines go, and the settings with which they are made.

mod actions;
mod detect;
mod log;
mod print;
mod record;
mod script;

use std::cell::RefCell;
use std::rc::Rc;

pub(crate) use log::locals_panel;
pub use print::PrintOptions;
use tuirun_text::StyleSpec;
use tuirun_value::{Error, Function, Result};

use crate::output::Mode;
use crate::{Encoder, Environment, Lines, Options, Output, Theme};

/// Where a console's text goes.
#[derive(Clone)]
enum Target {
    Stream(Output),
    /// A script's function that takes each piece of text.
    Script(Function),
}

/// What all handles of one console share.
struct State {
    environment: Environment,
    target: Target,
    /// The size that a script or the environment set. What is `None` follows the terminal.
    fixed_size: (Option<usize>, Option<usize>),
    /// The colours that it could show, even if they are turned off.
    abilities: Option<tuirun_text::ColorSystem>,
    is_interactive: bool,
    quiet: bool,
    soft_wrap: bool,
    style: StyleSpec,
    /// The themes that `pop_theme` goes back to.
    earlier_themes: Vec<Theme>,
    /// What is being held back, innermost capture last.
    captures: Vec<Lines>,
    /// Everything printed so far, if it is recording.
    record: Option<Lines>,
    log: log::LogSettings,
}

impl State {
    fn new(environment: Environment) -> Self {
        Self {
            fixed_size: (Some(environment.width), Some(environment.height)),
            abilities: environment.color_system,
            environment,
            target: Target::Stream(Output::Stdout),
            is_interactive: false,
            quiet: false,
            soft_wrap: false,
            style: StyleSpec::NONE,
            earlier_themes: Vec::new(),
            captures: Vec::new(),
            record: None,
            log: Default::default(),
        }
    }
}

/// A handle to a console. Clones print to the same place.
///
/// No borrow of its state is held while anything is drawn, as drawing may call a script that
/// uses the same console.
#[derive(Clone)]
pub struct Console {
    state: Rc<RefCell<State>>,
    /// What `console:with` chose for this handle.
    print_options: PrintOptions,
    /// How many renderables deep the hook is that was given this handle.
    depth: u8,
}

impl Console {
    fn from_state(state: State) -> Self {
        Self { state: Rc::new(RefCell::new(state)), print_options: Default::default(), depth: 0 }
    }

    /// The console of `rich.print`, on standard output.
    pub fn global() -> Self {
        thread_local! {
            static GLOBAL: Console = Console::from_state(detect::Wishes::default().into_state());
        }
        GLOBAL.with(Self::clone)
    }

    /// A console on standard error, with what it detects there.
    pub fn stderr() -> Self {
        let target = Some(Target::Stream(Output::Stderr));
        Self::from_state(detect::Wishes { target, ..Default::default() }.into_state())
    }

    /// The console that `__render` and `__measure` are given.
    pub(crate) fn for_hook(options: &Options) -> Self {
        let stand_in = || Self::from_state(State::new(options.environment.clone()));
        let console = options.console.cloned().unwrap_or_else(stand_in);
        Self { depth: options.depth, print_options: PrintOptions::default(), ..console }
    }

    /// Its settings, with the terminal's size as it is now.
    pub fn environment(&self) -> Environment {
        let state = self.state.borrow();
        let (width, height) = detect::size(state.fixed_size);
        Environment { width, height, ..state.environment.clone() }
    }

    /// Options for the whole width of `environment`, which should be this console's.
    pub fn options<'a>(&'a self, environment: &'a Environment) -> Options<'a> {
        Options { console: Some(self), depth: self.depth, ..Options::new(environment) }
    }

    /// What turns its lines into bytes.
    pub fn encoder(&self) -> Encoder {
        Encoder(self.state.borrow().environment.color_system)
    }

    /// Its stream, if it is one on which a display can be redrawn in place.
    pub fn interactive_output(&self) -> Option<Output> {
        let state = self.state.borrow();
        let is_watched = state.is_interactive && !state.quiet && state.captures.is_empty();
        match state.target {
            Target::Stream(output) if is_watched => Some(output),
            _ => None,
        }
    }

    /// Prints finished lines: into the innermost capture, or else to the record and the target.
    pub fn emit(&self, lines: Lines) -> Result {
        if let Some(capture) = self.state.borrow_mut().captures.last_mut() {
            capture.append(lines);
            return Ok(());
        }
        let text = self.encoder().encode_lines(&lines);
        self.record(lines);
        self.send(&text, Output::write)
    }

    /// Keeps printed lines for export, if it is recording.
    pub(crate) fn record(&self, lines: Lines) {
        if let Some(record) = &mut self.state.borrow_mut().record {
            record.append(lines);
        }
    }

    /// Sends control codes, if it is a terminal that understands them.
    pub fn control(&self, codes: &str) -> Result {
        if self.takes_codes() { self.send(codes, Output::control) } else { Ok(()) }
    }

    /// Sets or unsets a mode, which is unset at the latest when the program ends.
    fn set_mode(&self, mode: Mode, is_on: bool) -> Result {
        let set = |output: Output, _: &str| output.set_mode(mode, is_on);
        if self.takes_codes() { self.send(mode.code(is_on), set) } else { Ok(()) }
    }

    fn takes_codes(&self) -> bool {
        self.state.borrow().environment.is_terminal && !detect::is_dumb()
    }

    fn send(&self, text: &str, write: impl Fn(Output, &str) -> std::io::Result<()>) -> Result {
        let target = self.state.borrow().target.clone();
        match target {
            _ if self.state.borrow().quiet => Ok(()),
            Target::Script(function) => function.call(&[text.into()]).map(drop),
            Target::Stream(output) => {
                write(output, text).map_err(|why| Error::new(format_args!("cannot print: {why}")))
            }
        }
    }
}
