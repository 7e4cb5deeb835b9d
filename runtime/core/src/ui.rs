//! The state of every part, and how it is shared with scripts.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use slotmap::SecondaryMap;
use tuirun_value::{Error, NodeId, Result, Table, Value};
use tuirun_view::View;

use crate::node::{Life, Node};
use crate::{app, classes, dispatch, focus, observe, pointer, screens, timers, tree, work};

/// Everything that an app consists of. The large parts are boxed, since [`Ui::lend`] moves it twice
/// for each call of a script.
#[derive(Default)]
pub struct Ui {
    /// The tree, with its styles, geometry and cells.
    pub view: Box<View>,
    /// The time of the turn that is being handled.
    pub now: Duration,
    /// The app's own state.
    pub app: Box<app::AppState>,
    /// The classes met so far.
    pub classes: Box<classes::Classes>,
    pub(crate) nodes: SecondaryMap<NodeId, Node>,
    pub(crate) tree: tree::TreeState,
    pub(crate) queue: dispatch::Queue,
    pub(crate) focus: focus::FocusState,
    pub(crate) pointer: Box<pointer::PointerState>,
    pub(crate) screens: Box<screens::Screens>,
    pub(crate) scroll: crate::scroll::ScrollState,
    pub(crate) selection: crate::selection::SelectionState,
    pub(crate) notifications: crate::notifications::Notifications,
    pub(crate) tooltip: crate::tooltips::TooltipState,
    pub(crate) animator: crate::animation::Animator,
    pub(crate) timers: timers::Timers,
    pub(crate) observations: observe::Observations,
    pub(crate) work: work::Work,
    /// Rows that were painted for a screenshot, and that the terminal has yet to hear of.
    pub(crate) rows_painted_early: Vec<i32>,
    /// How many widgets are out of their nodes, running their own code.
    pub(crate) borrowed_widgets: usize,
    /// Set by an action that turns out not to apply, so that its key goes on to the next binding.
    pub(crate) action_skipped: bool,
    hooks: Option<Table>,
    failures: Vec<Error>,
    home: Option<UiHandle>,
}

/// Where a [`Ui`] rests while no Rust code is using it.
#[derive(Clone, Default)]
pub struct UiHandle(Rc<Home>);

#[derive(Default)]
struct Home {
    resting: Cell<Option<Box<Ui>>>,
    /// Empty shells, which stand in for a lent `Ui` in the frames below a script's call.
    #[allow(clippy::vec_box)]
    spares: RefCell<Vec<Box<Ui>>>,
    users: Cell<usize>,
}

impl UiHandle {
    /// The home of a new, empty `Ui`.
    pub fn new() -> Self {
        let handle = Self::default();
        handle.0.resting.set(Some(Box::default()));
        handle
    }

    /// Runs `use_ui` on the `Ui`. It fails inside a callback that the `Ui` was not lent to.
    pub fn with<T>(&self, use_ui: impl FnOnce(&mut Ui) -> Result<T>) -> Result<T> {
        let taken = self.0.resting.take();
        let mut ui =
            taken.ok_or_else(|| Error::new("widgets cannot be used from this function"))?;
        // Set only meanwhile, since a resting `Ui` that held its home would never be freed.
        let outer = ui.home.replace(self.clone());
        self.0.users.set(self.0.users.get() + 1);
        let result = use_ui(&mut ui);
        self.0.users.set(self.0.users.get() - 1);
        ui.home = outer;
        self.0.resting.set(Some(ui));
        result
    }

    /// Whether Rust code is in the middle of something, so that the event loop may not run.
    pub fn is_in_use(&self) -> bool {
        self.0.users.get() > 0
    }
}

impl Ui {
    /// A handle for objects that scripts keep, such as the nodes of a Tree.
    pub fn handle(&self) -> UiHandle {
        self.home.clone().unwrap_or_default()
    }

    /// Runs `script`, which may use the `Ui` through its handle, with no borrow held.
    pub fn lend<T>(&mut self, script: impl FnOnce() -> T) -> T {
        let Some(UiHandle(home)) = self.home.clone() else { return script() };
        let mut shell = home.spares.borrow_mut().pop().unwrap_or_default();
        std::mem::swap(self, &mut shell);
        home.resting.set(Some(shell));
        let result = script();
        if let Some(mut shell) = home.resting.take() {
            std::mem::swap(self, &mut shell);
            home.spares.borrow_mut().push(shell);
        }
        result
    }

    /// Gives the functions through which scripts' classes have their say.
    pub fn set_hooks(&mut self, hooks: Table) {
        self.hooks = Some(hooks);
    }

    /// Calls one of those functions. A failure is kept for [`Ui::take_failures`].
    pub fn hook(&mut self, name: &str, arguments: &[Value]) -> Value {
        let Some(Value::Function(hook)) = self.hooks.as_ref().map(|hooks| hooks.get(name)) else {
            return Value::Nil;
        };
        let result = self.lend(|| hook.call(arguments));
        self.report(result).unwrap_or_default()
    }

    /// Calls the method `name` of a node's script class. It may not wait.
    pub fn call_script(&mut self, id: NodeId, name: &str, arguments: &[Value]) -> Value {
        self.hook("call", &[&[id.into(), name.into()], arguments].concat())
    }

    /// Whether a node's script class has its own method `name`. Never while the node is being made.
    pub fn script_defines(&mut self, id: NodeId, name: &str) -> bool {
        self.class_of(id).is_ok_and(|class| class.is_scripted)
            && self.life(id) != Life::Building
            && self.hook("defines", &[id.into(), name.into()]).is_truthy()
    }

    /// Runs a script's function as a task of `owner`, so that it may wait.
    pub fn spawn(&mut self, owner: NodeId, function: Value, arguments: &[Value]) {
        self.hook("spawn", &[&[owner.into(), function], arguments].concat());
    }

    /// Keeps the error of something that has no caller to return it to.
    pub fn report<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.failures.push(error)).ok()
    }

    /// The errors kept since the last call.
    pub fn take_failures(&mut self) -> Vec<Error> {
        std::mem::take(&mut self.failures)
    }
}
